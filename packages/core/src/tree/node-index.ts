import { resolveAccessors, type Accessors, type TreeOptions } from './accessors'
import { Column } from './column'
import { MAX_NODES, duplicateError } from './data-errors'
import type { Key } from './keys'
import { GROUP, HOLLOW, Node } from './node'
import { readItems, type Reading } from './read-items'

/** The nodes of one tree, by key. Loads and edits change it in place; new data makes a new one. */
export class NodeIndex<T> {
  readonly accessors: Accessors<T>
  readonly nodes = new Map<Key, Node<T>>()
  /** Stands above the roots, so that they can be counted like any other children. */
  readonly top = new Node<T>('', undefined as T, '', GROUP, null, 0)
  /** How many of a node's children count in the cascade. */
  readonly counting = new Column()
  /** Worked out when asked for, and forgotten when the tree changes. */
  maxLevel: number | undefined
  /** Goes up whenever the tree changes. */
  version = 0
  /** The next unused slot and the freed ones: for branches (even) and for leaves (odd). */
  readonly #nextSlot = [2, 1]
  readonly #freeSlots: number[][] = [[], []]
  #dividers = 0

  constructor(data: unknown, options: TreeOptions<T>, getLoaded?: Reading<T>['getLoaded']) {
    this.accessors = resolveAccessors(options)
    const { children, branches } = readItems(this, null, data ?? [], {
      room: MAX_NODES,
      getLoaded,
      add: (node) => {
        const first = this.nodes.get(node.key)
        if (first) throw duplicateError(first, node)
        this.add(node)
      },
    })
    this.top.children = children
    this.recount(branches)
  }

  add(node: Node<T>): void {
    const kind = node.isLeaf ? 1 : 0
    node.slot = this.#freeSlots[kind]!.pop() ?? (this.#nextSlot[kind]! += 2) - 2
    this.nodes.set(node.key, node)
  }

  remove(node: Node<T>): void {
    this.#freeSlots[node.slot & 1]!.push(node.slot)
    this.counting.set(node, 0)
    this.nodes.delete(node.key)
  }

  /** Takes in the new children of these nodes, each of which comes after those below it. */
  recount(parents: readonly Node<T>[]): void {
    for (const parent of parents) {
      let count = 0
      for (const child of parent.children) if (child.counts) count++
      this.counting.set(parent, count)
      parent.setFlag(HOLLOW, parent.isGroup && count === 0)
    }
    this.maxLevel = undefined
    this.version++
  }

  /** The nodes of those keys that are in the tree. */
  find(keys: Iterable<Key>): Node<T>[] {
    const found: Node<T>[] = []
    for (const key of keys) {
      const node = this.nodes.get(key)
      if (node) found.push(node)
    }
    return found
  }

  dividerKey(): Key {
    return `espalier-divider-${this.#dividers++}`
  }
}
