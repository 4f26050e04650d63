import { resolveAccessors, type Accessors, type TreeOptions } from './accessors'
import { Column } from './column'
import { MAX_NODES, duplicateError } from './data-errors'
import type { Key } from './keys'
import { GROUP, HOLLOW, Node } from './node'
import { NodeTable } from './node-table'
import { readItems, type Reading } from './read-items'
import { withDescendants } from './walk'

/** The nodes of one tree, by key. Loads and edits change it in place; new data makes a new one. */
export class NodeIndex<T> {
  readonly accessors: Accessors<T>
  readonly nodes = new NodeTable<T>()
  /** Stands above the roots, so that they can be counted like any other children. */
  readonly top = new Node<T>('', undefined as T, '', GROUP, null, 0)
  /** How many of a node's children count in the cascade. */
  readonly counting = new Column()
  /** Goes up whenever the tree changes. */
  version = 0
  #branches: Node<T>[] | undefined
  #dividers = 0

  constructor(data: unknown, options: TreeOptions<T>, getLoaded?: Reading<T>['getLoaded']) {
    this.accessors = resolveAccessors(options)
    const { children, branches } = readItems(this, null, data ?? [], {
      room: MAX_NODES,
      getLoaded,
      add: (node) => {
        const first = this.nodes.add(node)
        if (first) throw duplicateError(first, node)
      },
    })
    this.top.children = children
    this.recount(branches)
    this.#branches = branches
  }

  /** Every branch and group, each after those below it. */
  get branches(): readonly Node<T>[] {
    return (this.#branches ??= withDescendants(this.top.children)
      .filter((node) => !node.isLeaf)
      .reverse())
  }

  remove(node: Node<T>): void {
    this.counting.set(node, 0)
    this.nodes.remove(node)
  }

  /** Takes in the new children of these nodes, each of which comes after those below it. */
  recount(parents: readonly Node<T>[]): void {
    for (const parent of parents) {
      let count = 0
      const { children } = parent
      for (let at = 0; at < children.length; at++) if (children[at]!.counts) count++
      this.counting.set(parent, count)
      parent.setFlag(HOLLOW, parent.isGroup && count === 0)
    }
    this.#branches = undefined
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
