import { Column } from '../../tree/column'
import type { Key } from '../../tree/keys'
import { canExpand, type Node } from '../../tree/node'
import type { NodeIndex } from '../../tree/node-index'
import type { Patch } from '../../tree/patch'
import { isBelowAny, walk, withDescendants } from '../../tree/walk'
import { RowIndex, type Visibility } from '../rows/row-index'

const MATCH = 1
const BELOW_MATCH = 2

export type Matcher<T> = (node: Node<T>) => unknown

/** The result of one search, and the rows that it leaves. */
export class Filter<T> implements Visibility<T> {
  readonly #index: NodeIndex<T>
  readonly expansion: Visibility<T>
  readonly #found: Column
  /** How many of a node's children are matches, or have one below them. */
  readonly #leads: Column
  /** What was expanded or collapsed during this search. It is forgotten with it. */
  readonly toggled: Map<Key, boolean>
  /** The branches among those that are not loaded, and that the loader has not seen. */
  readonly toLoad: Set<Key>
  readonly rows: RowIndex<T>
  matchCount: number

  constructor(index: NodeIndex<T>, expansion: Visibility<T>, original?: Filter<T>) {
    this.#index = index
    this.expansion = expansion
    this.#found = new Column(original && original.#found)
    this.#leads = new Column(original && original.#leads)
    this.toggled = new Map(original?.toggled)
    this.toLoad = new Set(original?.toLoad)
    this.rows = new RowIndex(index, this, original?.rows)
    this.matchCount = original?.matchCount ?? 0
  }

  /** Searches the whole tree, with a new filter. */
  run(matches: Matcher<T>, toggled: Iterable<[Key, boolean]> = []): this {
    for (const [key, open] of toggled) this.#toggle(key, open)
    // In row order, the nodes below a match are those that follow it at a deeper level.
    let matchLevel = Infinity
    walk(this.#index.top.children, (node) => {
      if (node.level <= matchLevel) matchLevel = Infinity
      if (!node.ignored && matches(node)) {
        this.matchCount++
        this.#found.set(node, MATCH)
        this.#countForAncestors(node)
        matchLevel = Math.min(matchLevel, node.level)
      } else if (node.level > matchLevel) this.#found.set(node, BELOW_MATCH)
      return true
    })
    this.rows.recountAll()
    return this
  }

  isMatch(node: Node<T>): boolean {
    return this.#found.get(node) === MATCH
  }

  /** Whether it is a match or below one. */
  isOnMatch(node: Node<T>): boolean {
    return this.#found.get(node) > 0
  }

  passes(node: Node<T>): boolean {
    if (this.isOnMatch(node) || this.#leads.get(node) > 0) return true
    return node.isMore && !!node.parent && this.isOnMatch(node.parent)
  }

  isOpen(node: Node<T>): boolean {
    const open = this.toggled.size > 0 && canExpand(node) ? this.toggled.get(node.key) : undefined
    return open ?? (this.#leads.get(node) > 0 || this.expansion.isOpen(node))
  }

  /** Expands or collapses nodes for as long as the search lasts, and tells whether any changed. */
  set(nodes: readonly Node<T>[], open: boolean): boolean {
    const targets = nodes.filter(
      (node) => canExpand(node) && this.passes(node) && this.isOpen(node) !== open,
    )
    this.rows.toggle(targets, (node) => this.#toggle(node.key, open))
    return targets.length > 0
  }

  /** Searches what an applied patch has brought or changed. A match may depend on the path to it. */
  update(patch: Patch<T>, matches: Matcher<T>): void {
    const { top } = this.#index
    const isMatch = (node: Node<T>): boolean => !node.ignored && !!matches(node)
    for (const node of patch.removed) {
      this.#setFound(node, 0)
      this.#leads.set(node, 0)
    }
    const changed = new Set([...patch.added, ...patch.moved])
    for (const node of new Set([...patch.replaced.keys(), ...patch.reshaped])) {
      if (node === top || changed.has(node)) continue
      const isRelabelled = node.label !== patch.oldNodeOf(node).label
      if (isRelabelled || isMatch(node) !== this.isMatch(node)) changed.add(node)
    }
    for (const node of [...changed, ...patch.replaced.keys()]) {
      if (!node.loaded && this.toggled.get(node.key)) this.toLoad.add(node.key)
    }

    for (const root of changed) {
      if (isBelowAny(root, changed)) continue
      const led = this.#leadsToMatch(root)
      const nodes = withDescendants([root])
      for (const node of nodes) {
        const isBelowMatch = node.parent && this.isOnMatch(node.parent)
        this.#setFound(node, isMatch(node) ? MATCH : isBelowMatch ? BELOW_MATCH : 0)
      }
      for (const node of nodes.reverse()) this.#recount(node)
      this.#tellAncestors(root, led, patch)
    }
    for (const node of patch.reshapedUpward()) {
      if (changed.has(node) || isBelowAny(node, changed)) continue
      const led = this.#leadsToMatch(node)
      this.#recount(node)
      if (node !== top) this.#tellAncestors(node, led, patch)
    }
  }

  #leadsToMatch(node: Node<T>): boolean {
    return this.isMatch(node) || this.#leads.get(node) > 0
  }

  #setFound(node: Node<T>, found: number): void {
    this.matchCount += +(found === MATCH) - +this.isMatch(node)
    this.#found.set(node, found)
  }

  #countForAncestors(match: Node<T>): void {
    for (let above = match.parent; above; above = above.parent) {
      const hasCounted = this.#leadsToMatch(above)
      this.#leads.add(above, 1)
      if (hasCounted) return
    }
  }

  #recount(node: Node<T>): void {
    let leads = 0
    for (const child of node.children) if (this.#leadsToMatch(child)) leads++
    this.#leads.set(node, leads)
    if (!node.isLeaf) this.rows.recount(node)
  }

  /** `led` is whether the node led to a match before. A branch that did not pass has no rows yet. */
  #tellAncestors(node: Node<T>, led: boolean, patch: Patch<T>): void {
    while (!patch.isParentReshaped(node)) {
      const { parent } = node
      if (!parent) return this.rows.resize(node)
      const [parentLed, parentPassed] = [this.#leadsToMatch(parent), this.passes(parent)]
      this.#leads.add(parent, +this.#leadsToMatch(node) - +led)
      if (parentPassed) this.rows.resize(node)
      else if (this.passes(parent)) this.rows.recount(parent)
      node = parent
      led = parentLed
    }
  }

  #toggle(key: Key, open: boolean): void {
    this.toggled.set(key, open)
    if (open && this.#index.nodes.get(key)?.loaded === false) this.toLoad.add(key)
  }
}
