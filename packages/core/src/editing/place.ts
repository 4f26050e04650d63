import { placeOf } from '../tree/data-errors'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'

/**
 * Where items go. `into: null` is among the roots, and `index` is the position that the first one
 * ends up at: the end, if it is left out.
 */
export type EditPlace = { into: Key | null; index?: number } | { before: Key } | { after: Key }

/** A position among a parent's children, once those that are moving have left. */
export interface Gap<T> {
  parent: Node<T>
  position: number
}

export function nodeOf<T>(index: NodeIndex<T>, key: Key): Node<T> {
  const node = index.nodes.get(key)
  if (node) return node
  throw new TreeError('unknown-key', `There is no node with the key ${describe(key)}.`)
}

/** The gap that a place names, or the reason that nothing can go there. */
export function findGap<T>(
  index: NodeIndex<T>,
  place: EditPlace,
  moving: ReadonlySet<Node<T>>,
): Gap<T> | string {
  const { into, index: wanted, before, after } = (place ?? {}) as Record<string, Key | undefined>
  const named = [into, before, after].filter((key) => key !== undefined)
  if (named.length !== 1 || (wanted !== undefined && !(Number.isInteger(wanted) && +wanted >= 0))) {
    return 'A place is { into, index }, { before } or { after }, where index is a whole number from 0.'
  }

  const target = into === null ? index.top : nodeOf(index, named[0]!)
  const parent = into === undefined ? (target.parent ?? index.top) : target
  if (parent.ignored) return `Nothing can go into the divider at ${placeOf(parent)}.`
  if (!parent.loaded) {
    return `Nothing can go into ${placeOf(parent)} until it is loaded. Wait for store.load first.`
  }
  for (let above: Node<T> | null = parent; above; above = above.parent) {
    if (moving.has(above)) return `Cannot move ${placeOf(above)} into itself.`
  }

  const end = into === undefined ? target.index + +(after !== undefined) : parent.children.length
  let staying = end
  for (const node of moving) {
    if ((node.parent ?? index.top) === parent && node.index < end) staying--
  }
  return { parent, position: into === undefined ? staying : Math.min(+(wanted ?? end), staying) }
}

export function resolvePlace<T>(
  index: NodeIndex<T>,
  place: EditPlace,
  moving: ReadonlySet<Node<T>>,
): Gap<T> {
  const gap = findGap(index, place, moving)
  if (typeof gap === 'string') throw new TreeError('invalid-move', gap)
  return gap
}
