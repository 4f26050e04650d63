import type { Model } from '../../store/internal'
import type { Row } from '../../store/rows/row'
import type { Node } from '../../tree/node'
import { rowId } from '../dom/row-id'
import { ariaChecked, isCoveredRest, type RowProps } from './widget-row'

/** Groups have a check box only when ticking them does something. */
export function hasCheckbox<T>(node: Node<T>, model: Model<T>): boolean {
  return model.checkable && (node.isChoice || model.canCheck(node))
}

const groupOf = <T>({ parent }: Node<T>): Node<T> | undefined =>
  parent?.isGroup ? parent : undefined

/** What, besides its row, the attributes of an item depend on. */
export function itemInputs<T>(node: Node<T>, model: Model<T>, isWindowed: boolean): unknown[] {
  const group = groupOf(node)
  return [hasCheckbox(node, model), model.selectionMode, group?.key, group?.label, isWindowed]
}

/** The DOM is flat, so each item says where in the tree it is. */
export function treeItem<T>(
  row: Row<T>,
  node: Node<T>,
  model: Model<T>,
  widgetId: string,
  isWindowed: boolean,
): Partial<RowProps> {
  if (row.ignored) return { 'aria-hidden': true }
  const group = groupOf(node)
  const isSelectable = model.selectionMode !== 'none' && node.isChoice
  return {
    role: 'treeitem',
    'aria-level': row.level + 1,
    'aria-posinset': row.posInSet,
    'aria-setsize': row.setSize,
    'aria-expanded': row.isLeaf ? undefined : row.expanded,
    'aria-checked': hasCheckbox(node, model) || isCoveredRest(row) ? ariaChecked(row) : undefined,
    'aria-selected': isSelectable ? row.selected : undefined,
    // In a virtualised list the heading may not be there to refer to.
    'aria-describedby': group && !isWindowed ? rowId(widgetId, group.key) : undefined,
    'aria-description': isWindowed ? group?.label : undefined,
  }
}

/** A row of a listbox. What makes a heading a group is added by `groupLinks`. */
export function optionItem<T>(row: Row<T>, model: Model<T>): Partial<RowProps> {
  if (row.ignored) return { 'aria-hidden': true }
  if (row.isGroup) return {}
  return {
    role: 'option',
    'aria-posinset': row.posInSet,
    'aria-setsize': row.setSize,
    'aria-checked':
      model.checkable && (!row.isMore || isCoveredRest(row)) ? ariaChecked(row) : undefined,
    // Orca adds "not selected" to every option that is not, even a checked one.
    'aria-selected': model.checkable ? row.checkState === 'checked' : row.selected,
  }
}

/** For a list whose rows a source is about to replace. */
export function isBusy<T>({ sourceState }: Model<T>): true | undefined {
  return sourceState?.loading || sourceState?.searching || undefined
}

export function isMultiple<T>(model: Model<T>): boolean {
  return model.checkable || model.selectionMode === 'multiple'
}
