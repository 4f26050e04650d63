// An edit, an undo and a redo are all the same thing here: a step to new data that shares its
// untouched branches with the old. Only the items that differ are read, so the cost is that of the
// paths to them and their siblings. Nothing changes until the whole plan is known to be sound.

import { loadedItems, type Loaded, type Source } from '../store/source'
import { Column } from '../tree/column'
import { MAX_LEVELS, MAX_NODES, duplicateError, tooLargeError } from '../tree/data-errors'
import type { Key } from '../tree/keys'
import { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import { readItems } from '../tree/read-items'
import { walk } from '../tree/walk'

export interface Plan<T> {
  roots: Node<T>[]
  /** The nodes of new and changed items, each after those below it. */
  fresh: Node<T>[]
  /** The keys of the new items. */
  added: Key[]
  /** The old nodes of changed items, by key. */
  replaced: Map<Key, Node<T>>
  /** Untouched subtrees, directly below a fresh node or the top, where they may have moved. */
  kept: Node<T>[]
  removed: Node<T>[]
}

const KEPT = 1
const REPLACED = 2
/** Its old place is given up, so it is free to be somewhere else. */
const VACATED = 3

export function planEdit<T>(
  source: Source<T>,
  data: readonly T[],
  restored: ReadonlyMap<Key, Loaded<T>> | undefined,
): Plan<T> {
  const { index } = source
  const { nodes, top } = index
  const claims = new Column()
  const fresh = new Map<Key, Node<T>>()
  const replaced = new Map<Key, Node<T>>()
  /** How far the last kept node has shifted, which is a good guess for the next one. */
  let shift = 0

  const { children: roots } = readItems(index, null, data, {
    room: MAX_NODES,
    getLoaded: (key, own) => loadedItems(restored?.get(key) ?? source.loaded.get(key), own),
    reuse(item, position, parent) {
      const isFree = (node: Node<T> | undefined): boolean =>
        !!node && node.data === item && !claims.get(node)
      const siblings = (parent ? replaced.get(parent.key) : top)?.children ?? []
      let node = siblings[position + shift]
      if (!isFree(node) && item != null) {
        const key = index.accessors.getKey(item, position, parent)
        node = key == null ? siblings.find(isFree) : nodes.get(key as Key)
      }
      if (!node || !isFree(node)) return
      shift = node.index - position
      claims.set(node, KEPT)
      return node
    },
    add(node) {
      const old = nodes.get(node.key)
      const first = fresh.get(node.key) ?? (old && claims.get(old) ? old : undefined)
      if (first) throw duplicateError(first, node)
      fresh.set(node.key, node)
      if (!old) return
      replaced.set(node.key, old)
      claims.set(old, REPLACED)
    },
  })

  const plan: Plan<T> = {
    roots,
    fresh: [...fresh.values()].reverse(),
    added: [...fresh.keys()].filter((key) => !replaced.has(key)),
    replaced,
    kept: [],
    removed: [],
  }
  walk(top.children, (node) => {
    const claim = claims.get(node)
    if (claim === KEPT) plan.kept.push(node)
    else if (!claim) plan.removed.push(node)
    claims.set(node, VACATED)
    return claim !== KEPT
  })

  for (const parent of [null, ...plan.fresh]) {
    for (const child of parent?.children ?? roots) {
      const isFresh = child.slot === 0
      const old = isFresh ? replaced.get(child.key) : child
      if (old && claims.get(old) !== VACATED) {
        throw duplicateError(old, new Node(child.key, child.data, '', 0, parent, 0))
      }
      if (!isFresh) assertDepth(child, parent)
    }
  }
  if (nodes.size + fresh.size - replaced.size - plan.removed.length > MAX_NODES) {
    throw tooLargeError(null)
  }
  return plan
}

const levelBelow = <T>(parent: Node<T> | null): number => (parent ? parent.level + 1 : 0)

function assertDepth<T>(node: Node<T>, parent: Node<T> | null): void {
  const sink = levelBelow(parent) - node.level
  if (sink <= 0) return
  walk([node], ({ level }) => {
    if (level + sink >= MAX_LEVELS) throw tooLargeError(parent)
    return true
  })
}

/** Relinks the nodes as planned. A changed item's node takes over the slot, and so the state. */
export function carryOut<T>(index: NodeIndex<T>, plan: Plan<T>): void {
  for (const node of plan.removed) index.remove(node)
  for (const node of plan.fresh) {
    const old = plan.replaced.get(node.key)
    if (old) {
      node.slot = old.slot
      index.nodes.replace(node)
    } else index.nodes.add(node)
  }
  index.top.children = plan.roots
  for (const parent of [null, ...plan.fresh]) {
    ;(parent ?? index.top).children.forEach((child, position) => {
      child.parent = parent
      child.index = position
      const sink = levelBelow(parent) - child.level
      if (sink === 0) return
      walk([child], (node) => {
        node.level += sink
        return true
      })
    })
  }
  index.recount(plan.fresh)
}
