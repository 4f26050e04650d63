import type { Node } from '../../tree/node'
import type { Model } from '../model'

/** Where `moveFocus` goes. */
export type FocusMove = 'next' | 'prev' | 'parent' | 'child' | 'first' | 'last'

/** The first row that takes focus, going from one row in one direction. */
export function focusableFrom<T>(model: Model<T>, row: number, step: 1 | -1): Node<T> | undefined {
  for (let node; (node = model.rows.at(row)); row += step) if (model.canFocus(node)) return node
}

/** The node itself if it is a row that takes focus, or else the nearest such ancestor. */
export function focusableAbove<T>(model: Model<T>, node: Node<T> | null): Node<T> | undefined {
  const { view } = model.rows
  let found: Node<T> | undefined
  for (; node; node = node.parent) {
    if (found && !view.isOpen(node)) found = undefined
    if (!found && view.passes(node) && model.canFocus(node)) found = node
  }
  return found
}

export function focusTarget<T>(model: Model<T>, move: FocusMove): Node<T> | undefined {
  const { rows, focusedKey } = model
  const node = focusedKey === null ? undefined : model.nodeOf(focusedKey)
  if (move === 'last' || (move === 'prev' && !node)) return focusableFrom(model, rows.count - 1, -1)
  if (move === 'first' || !node) return focusableFrom(model, 0, 1)
  if (move === 'parent') return focusableAbove(model, node.parent)
  const step = move === 'prev' ? -1 : 1
  const target = focusableFrom(model, rows.indexOf(node) + step, step)
  if (move !== 'child') return target
  for (let above = target?.parent; above; above = above.parent) if (above === node) return target
}
