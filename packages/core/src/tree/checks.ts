import { CHECKED, Cascade, MIXED, UNCHECKED } from './cascade'
import { Column } from './column'
import { oneOf } from './describe'
import type { Key } from './keys'
import type { Node } from './node'
import type { NodeIndex } from './node-index'
import { markAncestors } from './walk'

/**
 * Which keys make up the value: every checked node, the topmost ones, the leaves, or checked and
 * mixed nodes alike.
 */
export type CheckStrategy = 'all' | 'parent' | 'child' | 'with-ancestors'

/** How checks spread, and how they are written down. */
export interface CheckOptions {
  /** Whether ticking a node ticks all below it and counts for those above. Default: true. */
  cascade?: boolean
  /** Default: `'all'`. */
  checkStrategy?: CheckStrategy
}

export const STRATEGIES: readonly CheckStrategy[] = ['all', 'parent', 'child', 'with-ancestors']

export function toStrategy(strategy: CheckStrategy | undefined): CheckStrategy {
  return oneOf('checkStrategy', strategy ?? 'all', STRATEGIES)
}

/** The cascade in terms of keys: reads a value, takes ticks, and gives a value back. */
export class Checks<T> {
  readonly index: NodeIndex<T>
  readonly cascade: Cascade<T>
  readonly strategy: CheckStrategy
  /** Keys of the value that are not in the tree. */
  readonly strays: Set<Key>

  constructor(index: NodeIndex<T>, options: CheckOptions, original?: Checks<T>) {
    this.index = index
    this.cascade = new Cascade(index, options.cascade ?? true, original?.cascade)
    this.strategy = toStrategy(options.checkStrategy)
    this.strays = new Set(original?.strays)
  }

  /** Adds the keys of a value. */
  read(keys: readonly Key[]): this {
    let nodes: Node<T>[] = []
    for (const key of keys) {
      const node = this.index.nodes.get(key)
      if (!node) this.strays.add(key)
      else if (!node.ignored) nodes.push(node)
      if (node?.disabled && node.isChoice) this.cascade.checkAlone(node)
    }
    if (this.strategy === 'with-ancestors') {
      const above = new Column()
      for (const node of nodes) markAncestors(above, node)
      nodes = nodes.filter((node) => !(above.get(node) && this.cascade.follows(node)))
    }
    this.cascade.set(nodes, CHECKED)
    return this
  }

  /** Ticks or unticks, and tells whether anything changed. */
  set(keys: readonly Key[] | 'all', checked: boolean): boolean {
    const { cascade, strays } = this
    const state = checked ? CHECKED : UNCHECKED
    const strayCount = strays.size
    if (!checked) for (const key of keys === 'all' ? strays : keys) strays.delete(key)
    const changed =
      keys === 'all' ? cascade.setAll(state) : cascade.set(this.index.find(keys), state)
    return changed || strays.size < strayCount
  }

  /** The value, in row order, followed by the keys that are not in the tree. */
  keys(strategy = this.strategy): Key[] {
    const keys = this.list(this.index.top.children, strategy)
    for (const key of this.strays) keys.push(key)
    return keys
  }

  /** The value's keys in these subtrees, whose parent must be up to date. */
  list(roots: readonly Node<T>[], strategy: CheckStrategy): Key[] {
    const keys: Key[] = []
    this.cascade.forEach(roots, (node, state) => {
      if (node.isGroup) return true
      if (state === MIXED ? strategy === 'with-ancestors' : this.#isListed(node, strategy)) {
        keys.push(node.key)
      }
      return state === MIXED || strategy !== 'parent'
    })
    return keys
  }

  mixedKeys(): Key[] {
    const keys: Key[] = []
    this.cascade.forEach(this.index.top.children, (node, state) => {
      if (state === MIXED && !node.isGroup) keys.push(node.key)
      return state === MIXED
    })
    return keys
  }

  /** Whether a checked node is in the value. */
  #isListed(node: Node<T>, strategy: CheckStrategy): boolean {
    const { cascade } = this
    if (strategy === 'child') return !cascade.follows(node)
    if (strategy !== 'parent') return true
    // A group is never in a value, so it cannot stand for its members.
    let above = cascade.parentOf(node)
    while (above?.isGroup && cascade.stateOf(above) === CHECKED) above = cascade.parentOf(above)
    return !above || cascade.stateOf(above) !== CHECKED
  }
}
