// Turns a node into its row number and back without listing the rows.
//
// A node's *span* is the rows that it takes: its own and, if open, those below it. Each branch
// knows how many rows are below it, and its children's spans are summed in a Fenwick tree whose
// cells belong to the children. So a fold or a look-up costs the logarithm of the width at each
// level. The cells hold the span less one, which is zero, and so takes no memory, for leaves.

import { Column } from '../tree/column'
import type { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'

/** Decides which nodes are rows. */
export interface Visibility<T> {
  isOpen(node: Node<T>): boolean
  /** False for what a filter leaves out. */
  passes(node: Node<T>): boolean
}

/** Adjusting for one node costs about as much, per level, as recounting this many. */
const RECOUNTS_PER_LEVEL = 4

export class RowIndex<T> {
  readonly #index: NodeIndex<T>
  readonly view: Visibility<T>
  readonly #below: Column
  readonly #sums: Column
  /** How many earlier siblings, and how many children, are dividers or filtered out. */
  readonly #skippedBefore: Column
  readonly #skippedChildren: Column

  constructor(index: NodeIndex<T>, view: Visibility<T>, original?: RowIndex<T>) {
    this.#index = index
    this.view = view
    this.#below = new Column(original && original.#below)
    this.#sums = new Column(original && original.#sums)
    this.#skippedBefore = new Column(original && original.#skippedBefore)
    this.#skippedChildren = new Column(original && original.#skippedChildren)
  }

  get count(): number {
    return this.#below.get(this.#index.top)
  }

  posInSet(node: Node<T>): number {
    return node.ignored ? 0 : node.index + 1 - this.#skippedBefore.get(node)
  }

  setSize(node: Node<T>): number {
    const parent = this.#parentOf(node)
    return parent.children.length - this.#skippedChildren.get(parent)
  }

  /** -1 for a node that is not a row. */
  indexOf(node: Node<T>): number {
    if (!this.view.passes(node)) return -1
    let row = this.#rowsBefore(node)
    for (let above = node.parent; above; above = above.parent) {
      if (!this.view.isOpen(above)) return -1
      row += this.#rowsBefore(above) + 1
    }
    return row
  }

  at(row: number): Node<T> | undefined {
    return row >= 0 && row < this.count ? this.#seek(this.#index.top, row) : undefined
  }

  /** The rows from `start` up to `end`, both within bounds. */
  slice(start: number, end: number): Node<T>[] {
    const nodes = new Array<Node<T>>(Math.max(0, end - start))
    for (let at = 0; at < nodes.length; at++) {
      nodes[at] = at > 0 ? this.#after(nodes[at - 1]!) : this.#seek(this.#index.top, start)
    }
    return nodes
  }

  recountAll(): void {
    for (const branch of this.#index.branches) if (this.view.passes(branch)) this.recount(branch)
    this.recount(this.#index.top)
  }

  /** Counts a branch's children afresh, leaves its ancestors alone, and gives the rows gained. */
  recount(parent: Node<T>): number {
    const { children } = parent
    let extra = 0
    let skipped = 0
    for (let position = 1; position <= children.length; position++) {
      const child = children[position - 1]!
      const span = this.#spanOf(child)
      let sum = span - 1
      extra += sum
      for (let step = 1; !(position & step); step <<= 1) {
        sum += this.#sums.get(children[position - step - 1]!)
      }
      this.#sums.set(child, sum)
      this.#skippedBefore.set(child, skipped)
      if (span === 0 || child.ignored) skipped++
    }
    const gained = children.length + extra - this.#below.get(parent)
    this.#below.add(parent, gained)
    this.#skippedChildren.set(parent, skipped)
    return gained
  }

  /** Tells a node's ancestors that its span has changed. */
  grow(node: Node<T>, rows: number): void {
    for (let child: Node<T> | null = node; child && rows; child = child.parent) {
      const parent = this.#parentOf(child)
      const { children } = parent
      for (let cell = child.index + 1; cell <= children.length; cell += cell & -cell) {
        this.#sums.add(children[cell - 1]!, rows)
      }
      this.#below.add(parent, rows)
      if (!this.view.isOpen(parent)) return
    }
  }

  /** Follows `flip` as it opens or closes each of these nodes. */
  fold(nodes: readonly Node<T>[], flip: (node: Node<T>) => void): void {
    let levels = 0
    for (const node of nodes) levels += node.level + 1
    if (nodes.length > 1 && levels * RECOUNTS_PER_LEVEL > this.#index.nodes.size) {
      for (const node of nodes) flip(node)
      return this.recountAll()
    }
    for (const node of nodes) {
      const before = this.#spanOf(node)
      flip(node)
      this.grow(node, this.#spanOf(node) - before)
    }
  }

  #parentOf(node: Node<T>): Node<T> {
    return node.parent ?? this.#index.top
  }

  #spanOf(node: Node<T>): number {
    if (!this.view.passes(node)) return 0
    return !node.isLeaf && this.view.isOpen(node) ? 1 + this.#below.get(node) : 1
  }

  /** The rows that a node's earlier siblings take. */
  #rowsBefore(node: Node<T>): number {
    const { children } = this.#parentOf(node)
    let rows = node.index
    for (let cell = node.index; cell > 0; cell -= cell & -cell) {
      rows += this.#sums.get(children[cell - 1]!)
    }
    return rows
  }

  /** Finds a row by its number among the rows below `parent`. */
  #seek(parent: Node<T>, row: number): Node<T> {
    for (; ; row--) {
      const { children } = parent
      let passed = 0
      for (let step = 1 << (31 - Math.clz32(children.length)); step; step >>= 1) {
        const cell = passed + step
        const rows = cell <= children.length ? step + this.#sums.get(children[cell - 1]!) : Infinity
        if (rows > row) continue
        passed = cell
        row -= rows
      }
      parent = children[passed]!
      if (row === 0) return parent
    }
  }

  /** The next row, of which there must be one. */
  #after(node: Node<T>): Node<T> {
    if (this.#spanOf(node) > 1) return this.#seek(node, 0)
    for (; ; node = node.parent!) {
      const parent = this.#parentOf(node)
      const sibling = parent.children[node.index + 1]
      if (!sibling) continue
      if (this.view.passes(sibling)) return sibling
      const row = this.#rowsBefore(sibling)
      if (row < this.#below.get(parent)) return this.#seek(parent, row)
    }
  }
}
