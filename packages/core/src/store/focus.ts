import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { Model } from './model'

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

/** Where focus on this key belongs, now that rows may have been hidden. */
export function settleFocus<T>(model: Model<T>, key: Key | null): Key | null {
  if (key === null) return null
  const node = model.index.nodes.get(key) ?? null
  return (focusableAbove(model, node) ?? focusableFrom(model, 0, 1))?.key ?? null
}

/**
 * The key that takes over from the focused node, asked while the nodes are still linked as they
 * were: its own if it stays, else the next sibling's, the previous one's or the parent's.
 */
export function heirOfFocus<T>(model: Model<T>, stays: (key: Key) => boolean): Key | null {
  const { focusedKey, index } = model
  if (focusedKey === null || stays(focusedKey)) return focusedKey
  const fits = (node: Node<T>): boolean =>
    stays(node.key) && model.canFocus(node) && model.rows.view.passes(node)
  for (let node = index.nodes.get(focusedKey) ?? null; node; node = node.parent) {
    const siblings = (node.parent ?? index.top).children
    const heir = fits(node)
      ? node
      : (siblings.slice(node.index + 1).find(fits) ?? siblings.findLast(fits))
    if (heir) return heir.key
  }
  return focusedKey
}

export function focusTarget<T>(model: Model<T>, move: FocusMove): Node<T> | undefined {
  const { rows, focusedKey } = model
  const node = focusedKey === null ? undefined : model.index.nodes.get(focusedKey)
  if (move === 'last' || (move === 'prev' && !node)) return focusableFrom(model, rows.count - 1, -1)
  if (move === 'first' || !node) return focusableFrom(model, 0, 1)
  if (move === 'parent') return focusableAbove(model, node.parent)
  const step = move === 'prev' ? -1 : 1
  const target = focusableFrom(model, rows.indexOf(node) + step, step)
  if (move !== 'child') return target
  for (let above = target?.parent; above; above = above.parent) if (above === node) return target
}
