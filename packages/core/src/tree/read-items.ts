import { MAX_LEVELS, assertList, cycleError, placeOf, tooLargeError } from './data-errors'
import { describe } from './describe'
import { TreeError } from './errors'
import { isKey, type Key } from './keys'
import { DISABLED, GROUP, IGNORED, LEAF, Node, UNLOADED } from './node'
import type { NodeIndex } from './node-index'

export interface Reading<T> {
  /** How many nodes may be added. */
  room: number
  /** Takes each new node, in row order. */
  add(node: Node<T>): void
  /** Gives a node that already stands for this item and everything below it. */
  reuse?(item: T, position: number, parent: Node<T> | null): Node<T> | undefined
  /** Gives the children that were loaded for a branch, to use in place of the item's own. */
  getLoaded?(key: Key, own: unknown): readonly T[] | undefined
}

/** A branch whose children are being read. */
interface Frame<T> {
  parent: Node<T> | null
  items: readonly T[]
  children: Node<T>[]
  next: number
}

/**
 * Turns items into nodes, checking them on the way, and leaves `parent` as it is.
 * Gives its new children, and the new branches with each one after those below it.
 */
export function readItems<T>(
  index: NodeIndex<T>,
  parent: Node<T> | null,
  items: unknown,
  reading: Reading<T>,
): { children: Node<T>[]; branches: Node<T>[] } {
  const frames: Frame<T>[] = []
  const branches: Node<T>[] = []
  let { room } = reading

  function enter(parent: Node<T> | null, items: unknown): Node<T>[] {
    assertList(items, parent)
    room -= items.length
    const tooDeep = parent && items.length > 0 && parent.level + 1 >= MAX_LEVELS
    if (room < 0 || tooDeep) throw tooLargeError(parent)
    // Brent's method: on an endless path, the item at the last power of two comes round again.
    const landmark = frames[(1 << (31 - Math.clz32(frames.length))) - 1]?.parent
    if (landmark && landmark.data === parent?.data) throw cycleError(parent)
    const children = new Array<Node<T>>(items.length)
    frames.push({ parent, items, children, next: 0 })
    return children
  }

  function read(item: T, position: number, parent: Node<T> | null): Node<T> {
    if (item == null) {
      const place = placeOf(parent, position)
      throw new TreeError('invalid-data', `Expected an item at ${place}, not ${item}.`)
    }
    const { accessors } = index
    const ignored = accessors.getIgnored(item)
    const key = accessors.getKey(item, position, parent) ?? (ignored ? index.dividerKey() : null)
    if (!isKey(key)) {
      throw new TreeError(
        key === null ? 'missing-key' : 'invalid-data',
        `The key at ${placeOf(parent, position)} is ${key === null ? 'missing' : describe(key)}. ` +
          'Give each item a string or number as its key or id, or pass getKey.',
      )
    }

    let flags = accessors.getDisabled(item) ? DISABLED : 0
    let below = ignored ? null : accessors.getChildren(item)
    if (ignored) flags |= IGNORED | LEAF
    else if (accessors.getIsGroup(item)) flags |= GROUP
    else {
      const isFolder = accessors.getIsLeaf(item) === false
      const loaded = isFolder || below ? reading.getLoaded?.(key, below) : undefined
      if (loaded) below = loaded
      else if (below == null) flags |= isFolder ? UNLOADED : LEAF
      else if (!isFolder && (below as T[]).length === 0) flags |= LEAF
    }

    const node = new Node(
      key,
      item,
      toText(accessors.getLabel(item), ignored),
      flags,
      parent,
      position,
    )
    reading.add(node)
    if (node.isLeaf) return node
    if (below == null) branches.push(node)
    else node.children = enter(node, below)
    return node
  }

  const children = enter(parent, items)
  for (let frame; (frame = frames[frames.length - 1]);) {
    const position = frame.next++
    if (position < frame.children.length) {
      const item = frame.items[position]!
      frame.children[position] =
        reading.reuse?.(item, position, frame.parent) ?? read(item, position, frame.parent)
    } else {
      frames.pop()
      if (frames.length > 0) branches.push(frame.parent!)
    }
  }
  return { children, branches }
}

/** A label that is not text (an element, say) is no use for searching, so the key stands in. */
function toText(label: unknown, isDivider: unknown): string | undefined {
  return isKey(label) ? String(label) : isDivider ? '' : undefined
}
