// Turns a node into its row number and back without listing the rows.
//
// A node's *span* is the rows that it takes: its own and, if open, those below it. Each branch
// knows how many rows are below it, and its children's spans are summed in a Fenwick tree whose
// cells belong to the children. So expanding or a look-up costs the logarithm of the width at each
// level. The cells hold the span less one, which is zero, and so takes no memory, for leaves.

import { Column } from '../../tree/column'
import { moreOf } from '../../tree/more'
import type { Node } from '../../tree/node'
import type { NodeIndex } from '../../tree/node-index'

/** Decides which nodes are rows. */
export interface Visibility<T> {
  isOpen(node: Node<T>): boolean
  /** False for what a filter leaves out. */
  passes(node: Node<T>): boolean
}

/** Adjusting for one node costs about as much, per level, as recounting this many. */
const RECOUNTS_PER_LEVEL = 4

/** The sum over a parent's first children. */
function sumBefore<T>(sums: Column, { children }: Node<T>, count: number): number {
  let sum = 0
  for (let cell = count; cell > 0; cell -= cell & -cell) sum += sums.get(children[cell - 1]!)
  return sum
}

function addFrom<T>(sums: Column, { children }: Node<T>, position: number, amount: number): void {
  for (let cell = position + 1; cell <= children.length; cell += cell & -cell) {
    sums.add(children[cell - 1]!, amount)
  }
}

export class RowIndex<T> {
  readonly #index: NodeIndex<T>
  readonly view: Visibility<T>
  readonly #below: Column
  readonly #sums: Column
  /** Dividers and nodes that are filtered out: a second Fenwick tree, and each branch's total. */
  readonly #skippedSums: Column
  readonly #skippedChildren: Column

  #mark: object | undefined

  constructor(index: NodeIndex<T>, view: Visibility<T>, original?: RowIndex<T>) {
    this.#index = index
    this.view = view
    this.#below = new Column(original && original.#below)
    this.#sums = new Column(original && original.#sums)
    this.#skippedSums = new Column(original && original.#skippedSums)
    this.#skippedChildren = new Column(original && original.#skippedChildren)
  }

  get count(): number {
    return this.#below.get(this.#index.top)
  }

  /** Stays the same object for as long as the rows do. */
  get mark(): object {
    return (this.#mark ??= {})
  }

  /** The children of a branch, or with null the roots, in the order of their rows. */
  childrenOf(parent: Node<T> | null): readonly Node<T>[] {
    return (parent ?? this.#index.top).children
  }

  /** Where a node is among those. */
  positionOf(node: Node<T>): number {
    return node.index
  }

  /** Whether a later row has the same parent. */
  hasNextSibling(node: Node<T>): boolean {
    return this.#rowsBefore(node) + this.#spanOf(node) < this.#below.get(this.#parentOf(node))
  }

  posInSet(node: Node<T>): number {
    if (node.ignored) return 0
    const parent = this.#parentOf(node)
    const hasSkipped = this.#skippedChildren.get(parent) > 0
    return node.index + 1 - (hasSkipped ? sumBefore(this.#skippedSums, parent, node.index) : 0)
  }

  /** -1 if only the server knows. */
  setSize(node: Node<T>): number {
    const parent = this.#parentOf(node)
    const shown = parent.children.length - this.#skippedChildren.get(parent)
    if (!this.#moreRowOf(parent)) return shown
    const { missing } = this.#index.registry.loaded.get(parent)!.paging!
    return missing === undefined ? -1 : shown + Math.max(missing, +node.isMore)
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

  /** Counts a branch's children afresh, from `start` on, and leaves its ancestors alone. */
  recount(parent: Node<T>, start = 0): void {
    const { children } = parent
    this.#mark = undefined
    let extra = sumBefore(this.#sums, parent, start)
    let skipped = sumBefore(this.#skippedSums, parent, start)
    for (let position = start + 1; position <= children.length; position++) {
      const child = children[position - 1]!
      const span = this.#spanOf(child)
      let sum = span - 1
      let skips = +(span === 0 || child.ignored)
      extra += sum
      skipped += skips
      for (let step = 1; !(position & step); step <<= 1) {
        const earlier = children[position - step - 1]!
        sum += this.#sums.get(earlier)
        if (skipped > 0) skips += this.#skippedSums.get(earlier)
      }
      this.#sums.set(child, sum)
      this.#skippedSums.set(child, skips)
    }
    this.#below.set(parent, children.length + extra + (this.#moreRowOf(parent) ? 1 : 0))
    this.#skippedChildren.set(parent, skipped)
  }

  /** Tells a node's parent, and no further, of the span that the node has now. */
  resize(node: Node<T>): void {
    const parent = this.#parentOf(node)
    const before =
      1 + sumBefore(this.#sums, parent, node.index + 1) - sumBefore(this.#sums, parent, node.index)
    const after = this.#spanOf(node)
    if (after === before) return
    this.#mark = undefined
    addFrom(this.#sums, parent, node.index, after - before)
    this.#below.add(parent, after - before)
    const skips = node.ignored ? 0 : +(after === 0) - +(before === 0)
    if (skips) addFrom(this.#skippedSums, parent, node.index, skips)
    this.#skippedChildren.add(parent, skips)
  }

  /** Follows `flip` as it expands or collapses each of these nodes. */
  toggle(nodes: readonly Node<T>[], flip: (node: Node<T>) => void): void {
    this.#mark = undefined
    let levels = 0
    for (const node of nodes) levels += node.level + 1
    if (nodes.length > 1 && levels * RECOUNTS_PER_LEVEL > this.#index.nodes.size) {
      for (const node of nodes) flip(node)
      return this.recountAll()
    }
    for (const node of nodes) {
      const before = this.#spanOf(node)
      flip(node)
      this.#grow(node, this.#spanOf(node) - before)
    }
  }

  /** Tells a node's ancestors that its span has changed. */
  #grow(node: Node<T>, rows: number): void {
    for (let child: Node<T> | null = node; child && rows; child = child.parent) {
      const parent = this.#parentOf(child)
      addFrom(this.#sums, parent, child.index, rows)
      this.#below.add(parent, rows)
      if (!this.view.isOpen(parent)) return
    }
  }

  #parentOf(node: Node<T>): Node<T> {
    return node.parent ?? this.#index.top
  }

  #moreRowOf(parent: Node<T>): Node<T> | undefined {
    const more = parent.isPartial ? moreOf(parent) : undefined
    return more && this.view.passes(more) ? more : undefined
  }

  #spanOf(node: Node<T>): number {
    if (!this.view.passes(node)) return 0
    return !node.isLeaf && this.view.isOpen(node) ? 1 + this.#below.get(node) : 1
  }

  /** The rows that a node's earlier siblings take. */
  #rowsBefore(node: Node<T>): number {
    return node.index + sumBefore(this.#sums, this.#parentOf(node), node.index)
  }

  /** Finds a row by its number among the rows below `parent`. */
  #seek(parent: Node<T>, row: number): Node<T> {
    for (; ; row--) {
      const { children } = parent
      let passed = 0
      for (let step = 1 << (31 - Math.clz32(children.length || 1)); step; step >>= 1) {
        const cell = passed + step
        const rows = cell <= children.length ? step + this.#sums.get(children[cell - 1]!) : Infinity
        if (rows > row) continue
        passed = cell
        row -= rows
      }
      parent = children[passed] ?? moreOf(parent)!
      if (row === 0) return parent
    }
  }

  /** The next row, of which there must be one. */
  #after(node: Node<T>): Node<T> {
    if (this.#spanOf(node) > 1) return this.#seek(node, 0)
    for (; ; node = node.parent!) {
      const parent = this.#parentOf(node)
      const sibling = node.isMore
        ? undefined
        : (parent.children[node.index + 1] ?? this.#moreRowOf(parent))
      if (!sibling) continue
      if (this.view.passes(sibling)) return sibling
      const row = this.#rowsBefore(sibling)
      if (row < this.#below.get(parent)) return this.#seek(parent, row)
    }
  }
}
