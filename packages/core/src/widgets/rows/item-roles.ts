import type { Model } from '../../store/model'
import type { Row } from '../../store/row'
import type { Node } from '../../tree/node'
import { rowId } from '../dom/row-id'
import { ariaChecked, type RowProps } from './widget-row'

/** Groups have a check box only when ticking them does something. */
export function hasCheckbox<T>(node: Node<T>, { parts }: Model<T>): boolean {
  return parts.checkable && (node.isChoice || parts.checks.shown.cascade.canTick(node))
}

/** What, besides its row, the attributes of an item depend on. */
export function itemInputs<T>(node: Node<T>, model: Model<T>): unknown[] {
  return [
    hasCheckbox(node, model),
    model.parts.selectionMode,
    node.parent?.isGroup && node.parent.key,
  ]
}

/** The DOM is flat, so each item says where in the tree it is. */
export function treeItem<T>(
  row: Row<T>,
  node: Node<T>,
  model: Model<T>,
  widgetId: string,
): Partial<RowProps> {
  if (row.ignored) return { 'aria-hidden': true }
  const isSelectable = model.parts.selectionMode !== 'none' && !row.isGroup
  return {
    role: 'treeitem',
    'aria-level': row.level + 1,
    'aria-posinset': row.posInSet,
    'aria-setsize': row.setSize,
    'aria-expanded': row.isLeaf || row.isGroup ? undefined : row.expanded,
    'aria-checked': hasCheckbox(node, model) ? ariaChecked(row) : undefined,
    'aria-selected': isSelectable ? row.selected : undefined,
    'aria-describedby': node.parent?.isGroup ? rowId(widgetId, node.parent.key) : undefined,
  }
}

/** A row of a listbox. What makes a heading a group is added by `groupLinks`. */
export function optionItem<T>(row: Row<T>, { parts }: Model<T>): Partial<RowProps> {
  if (row.ignored) return { 'aria-hidden': true }
  if (row.isGroup) return {}
  return {
    role: 'option',
    'aria-posinset': row.posInSet,
    'aria-setsize': row.setSize,
    'aria-checked': parts.checkable ? ariaChecked(row) : undefined,
    'aria-selected': parts.checkable ? undefined : row.selected,
  }
}

export function isMultiple<T>({ parts }: Model<T>): boolean {
  return parts.checkable || parts.selectionMode === 'multiple'
}
