import { toActionKeys } from '../../tree/create-tree'
import { withDescendants } from '../../tree/walk'
import type { StoreContext } from '../context'
import type { TreeStore } from '../tree-store'
import { loneKey } from '../values/details'
import { Range } from './range'
import { canSelect } from './selection'

type SelectionActions<T> = Pick<TreeStore<T>, 'select' | 'toggleSelected' | 'selectRange'>

export function selectionActions<T>(context: StoreContext<T>): SelectionActions<T> {
  const range = new Range<T>()

  const select: SelectionActions<T>['select'] = (given) => {
    const { index, selectionMode } = context.model
    const keys = toActionKeys(given)
    const nodes = keys === 'all' ? withDescendants(index.top.children) : index.find(keys)
    const picked = nodes.filter(canSelect).map((node) => node.key)
    if (selectionMode === 'none' || (picked.length === 0 && keys.length > 0)) return
    const isSingle = selectionMode === 'single'
    if (isSingle && keys === 'all') return
    range.startAt(picked.at(-1))
    context.act('selection', loneKey(keys), (selection) => {
      // A disabled row stays selected, unless that would leave no room for the new one.
      if (isSingle && picked.length > 0) return selection.replace(picked.slice(-1))
      const locked = selection.keys().filter((key) => index.nodes.get(key)?.disabled)
      return selection.replace(locked.concat(picked))
    })
  }

  return {
    select,
    toggleSelected(key) {
      const { index, selectionMode } = context.model
      const node = index.nodes.get(key)
      const selects = !context.state.selection.latest.has(key)
      if (selectionMode === 'none' || (node ? !canSelect(node) : selects)) return
      if (selects && selectionMode === 'single') return select([key])
      range.startAt(key)
      context.act('selection', key, (selection) => selection.set(key, selects))
    },
    selectRange(key) {
      const { model, state } = context
      if (model.selectionMode !== 'multiple') return select([key])
      const to = model.rowIndexOf(key)
      if (to < 0) return
      if (model.rowIndexOf(range.anchor) < 0) {
        const starts = [state.selection.latest.keys().at(-1), model.focusedKey, key]
        range.startAt(starts.find((start) => model.rowIndexOf(start) >= 0)!)
      }
      const named = model.nodeOf(key)!.isMore ? undefined : key
      context.act('selection', named, (selection) => range.extendTo(to, selection, model))
    },
  }
}
