import { Column } from '../tree/column'
import type { Key } from '../tree/keys'
import { canExpand, type Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import { markAncestors, walk } from '../tree/walk'
import { type Expansion } from './expansion'
import { RowIndex, type Visibility } from './row-index'

const MATCH = 1
const BELOW_MATCH = 2

/** The result of one search, and the rows that it leaves. */
export class Filter<T> implements Visibility<T> {
  readonly #expansion: Expansion<T>
  readonly #found = new Column()
  readonly #aboveMatch = new Column()
  /** What was opened or closed during this search. It is forgotten with it. */
  readonly folds: Map<Key, boolean>
  /** The branches that were opened during it and are not loaded. */
  readonly waiting = new Set<Key>()
  readonly rows: RowIndex<T>
  matchCount = 0

  constructor(
    index: NodeIndex<T>,
    expansion: Expansion<T>,
    matches: (node: Node<T>) => unknown,
    folds?: Map<Key, boolean>,
  ) {
    this.#expansion = expansion
    this.folds = new Map(folds)
    for (const node of index.find(this.folds.keys())) this.#fold(node, this.folds.get(node.key)!)
    // In row order, the nodes below a match are those that follow it at a deeper level.
    let matchLevel = Infinity
    walk(index.top.children, (node) => {
      if (node.level <= matchLevel) matchLevel = Infinity
      if (!node.ignored && matches(node)) {
        this.matchCount++
        this.#found.set(node, MATCH)
        markAncestors(this.#aboveMatch, node)
        matchLevel = Math.min(matchLevel, node.level)
      } else if (node.level > matchLevel) this.#found.set(node, BELOW_MATCH)
      return true
    })
    this.rows = new RowIndex(index, this)
    this.rows.recountAll()
  }

  isMatch(node: Node<T>): boolean {
    return this.#found.get(node) === MATCH
  }

  /** Whether it is a match or below one. */
  isOnMatch(node: Node<T>): boolean {
    return this.#found.get(node) > 0
  }

  passes(node: Node<T>): boolean {
    return this.isOnMatch(node) || this.#aboveMatch.get(node) > 0
  }

  isOpen(node: Node<T>): boolean {
    const fold = this.folds.size > 0 && canExpand(node) ? this.folds.get(node.key) : undefined
    return fold ?? (this.#aboveMatch.get(node) > 0 || this.#expansion.isOpen(node))
  }

  /** Opens or closes nodes for as long as the search lasts, and tells whether any changed. */
  set(nodes: readonly Node<T>[], open: boolean): boolean {
    const targets = nodes.filter(
      (node) => canExpand(node) && this.passes(node) && this.isOpen(node) !== open,
    )
    this.rows.fold(targets, (node) => this.#fold(node, open))
    return targets.length > 0
  }

  #fold(node: Node<T>, open: boolean): void {
    this.folds.set(node.key, open)
    if (open && !node.loaded) this.waiting.add(node.key)
    else this.waiting.delete(node.key)
  }
}
