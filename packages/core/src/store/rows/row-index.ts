// Turns a node into its row number and back without listing the rows.
//
// A node's *span* is the rows that it takes: its own and, if open, those below it. Each branch
// knows how many rows are below it, and has its children's spans summed. So expanding or a look-up
// costs the logarithm of the width at each level. Under `sort`, a branch gets a second set of sums,
// in that order, when its rows are first looked at.

import { Column } from '../../tree/column'
import { moreOf } from '../../tree/more'
import type { Node } from '../../tree/node'
import type { NodeIndex } from '../../tree/node-index'
import { knownOrderOf, orderOf } from './sibling-order'
import { SpanSums } from './span-sums'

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
  /** How many of a branch's children are dividers, or are filtered out. */
  readonly #skipped: Column
  readonly #sums: SpanSums<T>
  /** With the id of the order that each branch has been summed in. */
  #sorted: { sums: SpanSums<T>; orders: Column } | undefined
  #mark: { version: number } | undefined

  constructor(index: NodeIndex<T>, view: Visibility<T>, original?: RowIndex<T>) {
    this.#index = index
    this.view = view
    this.#below = new Column(original && original.#below)
    this.#skipped = new Column(original && original.#skipped)
    this.#sums = new SpanSums(original && original.#sums)
    const sorted = original && original.#sorted
    this.#sorted = sorted && { sums: new SpanSums(sorted.sums), orders: new Column(sorted.orders) }
  }

  get count(): number {
    return this.#below.get(this.#index.top)
  }

  /** Stays the same object for as long as the rows do. Under `sort`, a new label may move one. */
  get mark(): object {
    const version = this.#index.accessors.sort ? this.#index.version : 0
    return this.#mark?.version === version ? this.#mark : (this.#mark = { version })
  }

  /** The children of a branch, or with null the roots, in the order of their rows. */
  childrenOf(parent: Node<T> | null): readonly Node<T>[] {
    parent ??= this.#index.top
    return orderOf(this.#index, parent)?.nodes ?? parent.children
  }

  /** Where a node is among those. */
  positionOf(node: Node<T>): number {
    return orderOf(this.#index, this.#parentOf(node))?.positions[node.index] ?? node.index
  }

  /** Whether a later row has the same parent. */
  hasNextSibling(node: Node<T>): boolean {
    return this.#rowsBefore(node) + this.spanOf(node) < this.#below.get(this.#parentOf(node))
  }

  posInSet(node: Node<T>): number {
    if (node.ignored) return 0
    const parent = this.#parentOf(node)
    const position = this.positionOf(node)
    if (this.#skipped.get(parent) === 0) return position + 1
    return position + 1 - this.#sumsIn(parent).skippedBefore(this.childrenOf(parent), position)
  }

  /** -1 if only the server knows. */
  setSize(node: Node<T>): number {
    const parent = this.#parentOf(node)
    const shown = parent.children.length - this.#skipped.get(parent)
    if (!this.#moreRowOf(parent)) return shown
    const { missing } = this.#index.registry.loaded.get(parent)!.paging!
    return missing === undefined ? -1 : shown + Math.max(missing, +node.isMore)
  }

  spanOf(node: Node<T>): number {
    if (!this.view.passes(node)) return 0
    return !node.isLeaf && this.view.isOpen(node) ? 1 + this.#below.get(node) : 1
  }

  /** -1 for a node that is not a row. */
  indexOf(node: Node<T>): number {
    if (!this.view.passes(node)) return -1
    for (let above = node.parent; above; above = above.parent)
      if (!this.view.isOpen(above)) return -1
    let row = this.#rowsBefore(node)
    for (let above = node.parent; above; above = above.parent) row += this.#rowsBefore(above) + 1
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
    const sums = this.#sums
    this.#mark = undefined
    this.#sorted?.orders.set(parent, 0)
    sums.fill(children, start, this)
    const more = this.#moreRowOf(parent) ? 1 : 0
    this.#below.set(parent, sums.rowsBefore(children, children.length) + more)
    this.#skipped.set(parent, sums.skippedBefore(children, children.length))
  }

  /** Tells a node's parent, and no further, of the span that the node has now. */
  resize(node: Node<T>): void {
    const { children } = this.#parentOf(node)
    const sums = this.#sums
    const before = sums.rowsBefore(children, node.index + 1) - sums.rowsBefore(children, node.index)
    const after = this.spanOf(node)
    if (after === before) return
    this.#mark = undefined
    this.#tellParent(node, after - before, node.ignored ? 0 : +(after === 0) - +(before === 0))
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
      const before = this.spanOf(node)
      flip(node)
      this.#grow(node, this.spanOf(node) - before)
    }
  }

  /** Tells a node's ancestors that its span has changed. */
  #grow(node: Node<T>, rows: number): void {
    for (let child: Node<T> | null = node; child && rows; child = child.parent) {
      this.#tellParent(child, rows, 0)
      if (!this.view.isOpen(this.#parentOf(child))) return
    }
  }

  #tellParent(node: Node<T>, rows: number, skips: number): void {
    const parent = this.#parentOf(node)
    this.#sums.add(parent.children, node.index, rows, skips)
    this.#below.add(parent, rows)
    this.#skipped.add(parent, skips)
    if (!this.#sorted) return
    const { sums, orders } = this.#sorted
    const order = knownOrderOf(parent)
    if (order?.id !== orders.get(parent)) orders.set(parent, 0)
    else sums.add(order.nodes, order.positions[node.index]!, rows, skips)
  }

  /** The sums that go with `childrenOf`. */
  #sumsIn(parent: Node<T>): SpanSums<T> {
    const order = orderOf(this.#index, parent)
    if (!order) return this.#sums
    const { sums, orders } = (this.#sorted ??= { sums: new SpanSums(), orders: new Column() })
    if (orders.get(parent) !== order.id) sums.fill(order.nodes, 0, this)
    orders.set(parent, order.id)
    return sums
  }

  #parentOf(node: Node<T>): Node<T> {
    return node.parent ?? this.#index.top
  }

  #moreRowOf(parent: Node<T>): Node<T> | undefined {
    const more = parent.isPartial ? moreOf(parent) : undefined
    return more && this.view.passes(more) ? more : undefined
  }

  /** The rows that a node's earlier siblings take. */
  #rowsBefore(node: Node<T>): number {
    const parent = this.#parentOf(node)
    return this.#sumsIn(parent).rowsBefore(this.childrenOf(parent), this.positionOf(node))
  }

  /** Finds a row by its number among the rows below `parent`. */
  #seek(parent: Node<T>, row: number): Node<T> {
    for (; ; row--) {
      const siblings = this.childrenOf(parent)
      const sums = this.#sumsIn(parent)
      const position = sums.positionAt(siblings, row)
      row -= sums.rowsBefore(siblings, position)
      parent = siblings[position] ?? moreOf(parent)!
      if (row === 0) return parent
    }
  }

  /** The next row, of which there must be one. */
  #after(node: Node<T>): Node<T> {
    if (this.spanOf(node) > 1) return this.#seek(node, 0)
    for (; ; node = node.parent!) {
      if (node.isMore) continue
      const parent = this.#parentOf(node)
      const sibling = this.childrenOf(parent)[this.positionOf(node) + 1] ?? this.#moreRowOf(parent)
      if (!sibling) continue
      if (this.view.passes(sibling)) return sibling
      const row = this.#rowsBefore(sibling)
      if (row < this.#below.get(parent)) return this.#seek(parent, row)
    }
  }
}
