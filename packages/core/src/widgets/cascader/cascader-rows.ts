import type { Model } from '../../store/internal'
import type { Node } from '../../tree/node'
import { rowId } from '../dom/row-id'
import { panelNodes } from '../popup/panels'
import { labelsTo } from '../field/value'
import { groupLinks } from '../rows/groups'
import { hasCheckbox, optionItem } from '../rows/item-roles'
import { createRowMemo, widgetRow } from '../rows/widget-row'
import type { CascaderOptions, CascaderRow } from './options'
import { isEmptyBranch, joinPath, searchResults } from './path-search'

/** Gives the rows of one column: a branch's children, or the results of a search. */
export function createCascaderRows<T>(
  widgetId: string,
): (model: Model<T>, options: CascaderOptions<T>, owner: Node<T> | null) => CascaderRow<T>[] {
  const memo = createRowMemo<T, CascaderRow<T>>()
  return (model, options, owner) => {
    const { filter } = model
    const nodes = filter ? searchResults(model, options) : panelNodes(model, owner)
    const rows = model.getRowsOf(nodes)
    const linksOf = groupLinks(rows, model, widgetId)
    return rows.map((row, position) => {
      const node = nodes[position]!
      const text = filter ? joinPath(labelsTo(node)) : row.label
      const tabIndex = row.focused && !options.disabled ? 0 : -1
      const aria = {
        ...optionItem(row, model),
        ...(filter ? { 'aria-posinset': position + 1, 'aria-setsize': rows.length } : linksOf(row)),
        tabIndex: options.inline && node.isChoice ? tabIndex : undefined,
      }
      const isTickable = hasCheckbox(node, model)
      const isEnd = isEmptyBranch(node)
      return memo(row, [text, isTickable, isEnd, ...Object.values(aria)], () => ({
        ...widgetRow(
          isEnd ? { ...row, isLeaf: true, expanded: false } : row,
          rowId(widgetId, row.key),
          isTickable,
          aria,
        ),
        text,
      }))
    })
  }
}
