// The check state of every node, at the cost of a node's depth for each tick, even of a root.
//
// Upward, each branch counts its checked and its mixed children, so a tick adjusts one count per
// ancestor. Downward nothing happens at once: a ticked branch keeps a *sweep*, the state and the
// time of the tick. Each node knows when it was last brought up to date, and when it is next
// looked at, it takes over its parent's sweep if that is later.

import { Column } from './column'
import type { Node } from './node'
import type { NodeIndex } from './node-index'
import { markAncestors, walk } from './walk'

export const UNCHECKED = 0
export const CHECKED = 1
export const MIXED = 2

// A stamp is a time and a state in one integer.
const stamp = (time: number, state: number): number => (time << 2) | state
const timeOf = (stamp: number): number => stamp >> 2
const stateIn = (stamp: number): number => stamp & 3

/** Each changed subtree costs a copy of the value; past this many, listing it afresh is as quick. */
const MAX_CHANGED = 8

export class Cascade<T> {
  readonly #index: NodeIndex<T>
  /** False for `cascade: false`, where every node stands alone. */
  readonly linked: boolean
  readonly #stamps: Column
  readonly #sweeps: Column
  readonly #checkedChildren: Column
  readonly #mixedChildren: Column
  /** Leads to checks that their ancestors' state does not show: at or below a barrier. */
  readonly #trail: Column
  #clock: number
  /** The last sweep of the whole tree, which reaches the nodes that have no parent to follow. */
  #sweepOfAll: number
  /** Set it to a list to collect the subtrees that change. It is dropped when they are many. */
  changed: Node<T>[] | undefined

  constructor(index: NodeIndex<T>, linked: boolean, original?: Cascade<T>) {
    this.#index = index
    this.linked = linked
    this.#stamps = new Column(original && original.#stamps)
    this.#sweeps = new Column(original && original.#sweeps)
    this.#checkedChildren = new Column(original && original.#checkedChildren)
    this.#mixedChildren = new Column(original && original.#mixedChildren)
    this.#trail = new Column(original && original.#trail)
    this.#clock = original ? original.#clock : 0
    this.#sweepOfAll = original ? original.#sweepOfAll : 0
  }

  canTick(node: Node<T>): boolean {
    return node.counts && (this.linked || !node.isGroup)
  }

  /** Whether a node's state comes from its children. If not, it is checked like a leaf. */
  follows(node: Node<T>): boolean {
    return this.linked && !node.isLeaf && !node.disabled && this.#index.counting.get(node) > 0
  }

  /** The parent that this node's state counts for. */
  parentOf(node: Node<T>): Node<T> | null {
    return this.linked && node.counts && !node.parent?.disabled ? node.parent : null
  }

  stateOf(node: Node<T>): number {
    if (this.#isBehind(node)) {
      const path = [node]
      for (let above = this.parentOf(node); above && this.#isBehind(above);) {
        path.push(above)
        above = this.parentOf(above)
      }
      for (let next; (next = path.pop());) {
        this.#stamps.set(next, stamp(this.#clock, this.#catchUp(next)))
      }
    }
    return stateIn(this.#stamps.get(node))
  }

  /** Ticks or unticks nodes with all below them, and tells whether any changed. */
  set(nodes: readonly Node<T>[], state: number): boolean {
    const targets = nodes.filter((node) => this.canTick(node) && this.stateOf(node) !== state)
    if (targets.length === 0) return false
    const sweep = this.#startSweep(state)
    for (let node of targets) {
      let before = stateIn(this.#stamps.get(node))
      let after = state
      let highest = node
      this.#fill(node, sweep)
      while (before !== after) {
        highest = node
        const parent = this.parentOf(node)
        if (!parent) markAncestors(this.#trail, node)
        if (!parent || this.#sweeps.get(parent) === sweep) break
        this.#checkedChildren.add(parent, +(after === CHECKED) - +(before === CHECKED))
        this.#mixedChildren.add(parent, +(after === MIXED) - +(before === MIXED))
        before = stateIn(this.#stamps.get(parent))
        after = this.#stateFromCounts(parent)
        this.#stamps.add(parent, after - before)
        node = parent
      }
      if (this.changed && this.changed.push(highest) > MAX_CHANGED) this.changed = undefined
    }
    return true
  }

  /** Ticks or unticks every node that can be, behind barriers too. */
  setAll(state: number): boolean {
    let differs = false
    walk(this.#index.top.children, (node) => {
      differs ||= this.canTick(node) && this.#catchUp(node) !== state
      return !differs
    })
    if (!differs) return false
    this.#sweepOfAll = this.#startSweep(state)
    this.changed = undefined
    return true
  }

  /**
   * Works out a node afresh from its children, which must be up to date, and leaves its parent
   * alone. `checked` is its state if it does not follow them.
   */
  rework(node: Node<T>, checked: boolean): void {
    const counts = [0, 0, 0]
    this.changed = undefined
    this.#trail.set(node, 0)
    for (const child of node.children) {
      const state = stateIn(this.#stamps.get(child))
      const isLinked = this.parentOf(child)
      if (isLinked) counts[state]!++
      if (this.#trail.get(child) || (state && !isLinked)) markAncestors(this.#trail, child)
    }
    this.#sweeps.set(node, 0)
    this.#checkedChildren.set(node, counts[CHECKED]!)
    this.#mixedChildren.set(node, counts[MIXED]!)
    const state = this.follows(node) ? this.#stateFromCounts(node) : +(checked && node.isChoice)
    this.#stamps.set(node, stamp(this.#clock, state))
  }

  /** Checks the children that a checked branch has just been given. */
  handDown(branch: Node<T>): void {
    this.#fill(branch, this.#startSweep(CHECKED))
  }

  /** Checks a disabled node alone, which only a value can do. */
  checkAlone(node: Node<T>): void {
    this.#stamps.set(node, stamp(this.#clock, CHECKED))
    this.changed = undefined
    markAncestors(this.#trail, node)
  }

  /** Visits checked and mixed nodes in row order; `visit` says whether those below it matter. */
  forEach(roots: readonly Node<T>[], visit: (node: Node<T>, state: number) => boolean): void {
    const mayBeAnywhere = stateIn(this.#sweepOfAll) === CHECKED
    walk(roots, (node) => {
      const state = this.#catchUp(node)
      const goesOn = state !== UNCHECKED && visit(node, state)
      return !node.isLeaf && (goesOn || mayBeAnywhere || this.#trail.get(node))
    })
  }

  #isBehind(node: Node<T>): boolean {
    return timeOf(this.#stamps.get(node)) < this.#clock
  }

  /** The clock moves on past the sweep, so that every node is behind until it is looked at. */
  #startSweep(state: number): number {
    this.#clock += 2
    return stamp(this.#clock - 1, state)
  }

  /** Gives the state of a node whose parent is up to date. */
  #catchUp(node: Node<T>): number {
    const own = this.#stamps.get(node)
    const parent = this.parentOf(node)
    const sweep = parent ? this.#sweeps.get(parent) : this.#sweepOfAll
    if (timeOf(sweep) <= timeOf(own) || !this.canTick(node)) return stateIn(own)
    this.#fill(node, sweep)
    return stateIn(sweep)
  }

  #fill(node: Node<T>, sweep: number): void {
    this.#stamps.set(node, sweep)
    if (node.isLeaf) return
    this.#sweeps.set(node, sweep)
    this.#checkedChildren.set(node, stateIn(sweep) === CHECKED ? this.#index.counting.get(node) : 0)
    this.#mixedChildren.set(node, 0)
  }

  #stateFromCounts(node: Node<T>): number {
    const checked = this.#checkedChildren.get(node)
    if (checked === this.#index.counting.get(node)) return CHECKED
    return checked || this.#mixedChildren.get(node) ? MIXED : UNCHECKED
  }
}
