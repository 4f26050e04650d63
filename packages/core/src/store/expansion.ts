import { Column } from '../tree/column'
import type { Key } from '../tree/keys'
import { canExpand, type Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import { markAncestors, walk } from '../tree/walk'
import { RowIndex, type Visibility } from './row-index'

/** The branches that `expand('all')` opens. */
export function loadedBranches<T>(index: NodeIndex<T>): Node<T>[] {
  return index.branches.filter((node) => !node.isGroup && node.loaded)
}

/** Which branches are open, and the rows that this gives when there is no filter. */
export class Expansion<T> implements Visibility<T> {
  readonly #index: NodeIndex<T>
  readonly #open: Column
  /** Leads to the open nodes, so that listing them passes by the rest. */
  readonly #trail: Column
  /** Keys of the value that are not in the tree. */
  readonly strays: Set<Key>
  /** The open branches that are not loaded. */
  readonly waiting: Set<Key>
  readonly rows: RowIndex<T>

  constructor(index: NodeIndex<T>, original?: Expansion<T>) {
    this.#index = index
    this.#open = new Column(original && original.#open)
    this.#trail = new Column(original && original.#trail)
    this.strays = new Set(original?.strays)
    this.waiting = new Set(original?.waiting)
    this.rows = new RowIndex(index, this, original?.rows)
  }

  fork(): Expansion<T> {
    return new Expansion(this.#index, this)
  }

  read(keys: readonly Key[] | 'all'): this {
    if (keys === 'all') for (const node of loadedBranches(this.#index)) this.#flag(node, true)
    else {
      for (const key of keys) {
        const node = this.#index.nodes.get(key)
        if (node) this.#flag(node, true)
        else this.strays.add(key)
      }
    }
    this.rows.recountAll()
    return this
  }

  /** Whether the node's key is in the value. It stays there while the node is a leaf. */
  has(node: Node<T>): boolean {
    return this.#open.get(node) === 1
  }

  isOpen(node: Node<T>): boolean {
    return !node.isLeaf && (this.has(node) || node.isGroup)
  }

  passes(): boolean {
    return true
  }

  /** Opens or closes nodes, and tells whether any changed. */
  set(nodes: readonly Node<T>[], open: boolean): boolean {
    const targets = nodes.filter((node) => this.has(node) !== open && (!open || canExpand(node)))
    this.rows.fold(targets, (node) => this.#flag(node, open))
    return targets.length > 0
  }

  /** Takes note of a node that is leaving the tree: its key becomes a stray. */
  release(node: Node<T>): void {
    if (this.has(node)) this.strays.add(node.key)
    this.#flag(node, false)
    this.#trail.set(node, 0)
  }

  /** Takes note of a node that is new, changed or moved. The rows are still to be recounted. */
  admit(node: Node<T>): void {
    this.#flag(node, this.strays.delete(node.key) || this.has(node))
    if (this.#trail.get(node)) markAncestors(this.#trail, node)
  }

  /** The value, in row order, followed by the keys that are not in the tree. */
  keys(): Key[] {
    const keys: Key[] = []
    walk(this.#index.top.children, (node) => {
      if (this.has(node)) keys.push(node.key)
      return this.#trail.get(node)
    })
    for (const key of this.strays) keys.push(key)
    return keys
  }

  #flag(node: Node<T>, open: boolean): void {
    this.#open.set(node, +open)
    if (open) markAncestors(this.#trail, node)
    if (open && !node.loaded) this.waiting.add(node.key)
    else if (this.waiting.size > 0) this.waiting.delete(node.key)
  }
}
