import type { Accessors } from './accessors'
import {
  MAX_LEVELS,
  MAX_PATH_TEXT,
  assertList,
  cycleError,
  placeOf,
  tooLargeError,
} from './data-errors'
import { describe } from './describe'
import { TreeError } from './errors'
import { keyAdvice, warnOfDivider, warnOfLabel } from './item-advice'
import { isKey, type Key } from './keys'
import { withFewer, type LoadedByNode, type LoadedChildren } from './loaded-children'
import {
  CHECK_DISABLED,
  DISABLED,
  GROUP,
  HOLLOW,
  IGNORED,
  LEAF,
  NO_CHECKBOX,
  Node,
  PARTIAL,
  UNLOADED,
  UNSELECTABLE,
} from './node'

/** What new nodes take over from earlier ones, because no item says it. */
export interface Inheritance<T> {
  /** `own` is what the item has as children. */
  loadedFor(key: Key, own: unknown): LoadedChildren<T> | undefined
  /** The key that was made up for a divider in this place. */
  dividerAt(parent: Node<T> | null, position: number): Key | undefined
}

/** What each of a store's trees hands on to the next. */
export interface Registry<T> {
  readonly loaded: LoadedByNode<T>
  /** The branches whose items may list children that have moved away. */
  readonly outdated: Set<Key>
  /** How many keys have been made up for dividers. */
  dividers: number
  /** Whether any node has ever had a rest. */
  hasRest?: boolean
  /** Runs code that reads items after the tree is built, in sight of a reactive framework. */
  track?<R>(read: () => R): R
}

export interface Reading<T> {
  accessors: Accessors<T>
  registry: Registry<T>
  /** How many nodes may be added. */
  room: number
  inheritance?: Inheritance<T>
  /** The position of the first item among its siblings. Default: 0. */
  offset?: number
  /** Takes each new node, after its parent. */
  add(node: Node<T>): void
  /** Whether a key has been given a place. Children from an earlier load give way to that. */
  has(key: Key): boolean
  /** Gives a node that already stands for this item and everything below it. */
  reuse?(item: T, position: number, parent: Node<T> | null): Node<T> | undefined
}

export const DIVIDER_PREFIX = 'espalier-divider-'

/** A branch whose children are being read. */
interface Frame<T> {
  parent: Node<T> | null
  items: readonly T[]
  children: Node<T>[]
  next: number
  /** The length of the keys from the root down to it. */
  pathText: number
}

/**
 * Turns items into nodes, checking them on the way, and leaves `parent` as it is.
 * Gives its new children, and the new branches with each one after those below it.
 */
export function readItems<T>(
  parent: Node<T> | null,
  items: unknown,
  reading: Reading<T>,
): { children: Node<T>[]; branches: Node<T>[] } {
  const { accessors, registry, inheritance, offset = 0 } = reading
  const frames: Frame<T>[] = []
  const branches: Node<T>[] = []
  /** Children from earlier loads are read last, when it is known which keys have moved away. */
  const postponed: [Node<T>, readonly T[]][] = []
  let isReadingLoaded = false
  let { room } = reading
  /** Only the first item without a label is looked into, since a tree may have millions. */
  let checksLabel = true
  const hasRules = !!(
    accessors.getCheckable ??
    accessors.getCheckDisabled ??
    accessors.getSelectable
  )

  function withoutMoved(parent: Node<T>, items: T[]): T[] {
    const staying = items.filter(
      (item, position) =>
        item == null || !reading.has(accessors.getKey(item, position, parent) as Key),
    )
    if (staying.length === items.length) return items
    registry.loaded.set(parent, withFewer(registry, parent, staying, accessors))
    return staying
  }

  function enter(parent: Node<T> | null, given: unknown): Node<T>[] {
    assertList<T>(given, parent)
    // To a reactive framework, a copy is one read of the array, and not one for each item.
    const items = isReadingLoaded
      ? withoutMoved(parent!, given)
      : reading.reuse
        ? [...given]
        : given
    const key = parent?.key
    const pathText = (frames.at(-1)?.pathText ?? 0) + (typeof key === 'string' ? key.length : 0)
    const isTooDeep = (parent && parent.level + 1 >= MAX_LEVELS) || pathText > MAX_PATH_TEXT
    room -= items.length
    if (room < 0 || (isTooDeep && items.length > 0)) throw tooLargeError(parent)
    // Brent's method: on an endless path, the item at the last power of two comes round again.
    const landmark = frames[(1 << (31 - Math.clz32(frames.length))) - 1]?.parent
    if (landmark && landmark.data === parent?.data) throw cycleError(parent)
    const children = new Array<Node<T>>(items.length)
    frames.push({ parent, items, children, next: 0, pathText })
    return children
  }

  function dividerKey(parent: Node<T> | null, position: number): Key {
    const key = inheritance?.dividerAt(parent, position)
    return key === undefined || reading.has(key) ? DIVIDER_PREFIX + registry.dividers++ : key
  }

  function read(item: T, position: number, parent: Node<T> | null): Node<T> {
    if (item == null) {
      const place = placeOf(parent, position)
      throw new TreeError('invalid-data', `Expected an item at ${place}, not ${item}.`)
    }
    const ignored = accessors.getIgnored(item)
    const key =
      accessors.getKey(item, position, parent) ?? (ignored ? dividerKey(parent, position) : null)
    if (!isKey(key)) {
      throw new TreeError(
        key === null ? 'missing-key' : 'invalid-data',
        `The key at ${placeOf(parent, position)} is ${key === null ? 'missing' : describe(key)}. ` +
          'Give each item a string or number as its key or id, or pass getKey.' +
          (process.env.NODE_ENV !== 'production' && key === null ? keyAdvice(item) : ''),
      )
    }

    let flags = accessors.getDisabled(item) ? DISABLED : 0
    const own = ignored ? null : accessors.getChildren(item)
    let isFolder = false
    if (ignored) flags |= IGNORED | LEAF
    else if (accessors.getIsGroup(item)) flags |= GROUP
    else isFolder = accessors.getIsLeaf(item) === false
    const loaded = isFolder || own || flags & GROUP ? inheritance?.loadedFor(key, own) : undefined
    const hasLoaded = loaded !== undefined && loaded.items !== own
    if (!hasLoaded && !(flags & (IGNORED | GROUP))) {
      if (own == null) flags |= isFolder ? UNLOADED : LEAF
      else if (!isFolder && (own as T[]).length === 0) flags |= LEAF
    }

    if (loaded?.paging?.isPartial && !(flags & LEAF)) flags |= PARTIAL
    if (hasRules && !ignored) flags |= rulesOf(item, accessors, flags)

    const label = toText(accessors.getLabel(item), ignored)
    const node = new Node(key, item, label, flags, parent, position)
    reading.add(node)
    if (ignored && process.env.NODE_ENV !== 'production') warnOfDivider(node, accessors, registry)
    if (checksLabel && label === undefined) {
      checksLabel = false
      if (process.env.NODE_ENV !== 'production') warnOfLabel(node, accessors, registry)
    }
    if (loaded) registry.loaded.set(node, { ...loaded, isInItem: !hasLoaded })
    if (node.isLeaf) return node
    if (hasLoaded) postponed.push([node, loaded.items])
    else if (own == null) branches.push(node)
    else node.children = enter(node, own)
    return node
  }

  function readFrames(): void {
    for (let frame; (frame = frames[frames.length - 1]);) {
      const at = frame.next++
      const isFirst = frame.parent === parent
      if (at < frame.children.length) {
        const item = frame.items[at]!
        const position = isFirst ? at + offset : at
        frame.children[at] =
          reading.reuse?.(item, position, frame.parent) ?? read(item, position, frame.parent)
      } else {
        frames.pop()
        if (!isFirst) branches.push(frame.parent!)
      }
    }
  }

  const children = enter(parent, items)
  readFrames()
  isReadingLoaded = true
  for (const [branch, loaded] of postponed) {
    branch.children = enter(branch, loaded)
    readFrames()
  }
  if (postponed.length > 0) branches.sort((a, b) => b.level - a.level)
  return { children, branches }
}

/** The flags for what a row allows. An accessor that gives nothing leaves it allowed. */
function rulesOf<T>(item: T, accessors: Accessors<T>, flags: number): number {
  const boxless = flags & LEAF ? NO_CHECKBOX | HOLLOW : NO_CHECKBOX
  return (
    ((accessors.getCheckable?.(item) ?? true) ? 0 : boxless) |
    (accessors.getCheckDisabled?.(item) ? CHECK_DISABLED : 0) |
    ((accessors.getSelectable?.(item) ?? true) ? 0 : UNSELECTABLE)
  )
}

/** A label that is not text (an element, say) is no use for searching, so the key stands in. */
function toText(label: unknown, isDivider: unknown): string | undefined {
  return isKey(label) ? String(label) : isDivider ? '' : undefined
}
