// Every change to a tree is a patch: new data, a load, an edit, an undo. A patch is worked out and
// checked while the tree is untouched, so whatever is wrong with it changes nothing.

import type { Accessors } from './accessors'
import type { LoadedChildren } from './loaded-children'
import type { Node } from './node'
import type { NodeIndex } from './node-index'

/** What is below a node. */
export interface Contents<T> {
  readonly children: readonly Node<T>[]
  readonly loaded: LoadedChildren<T> | undefined
  readonly isLoaded: boolean
}

/** A node that stays the same object, and gets other children. */
export interface Refill<T> {
  readonly node: Node<T>
  /** The children ahead of this position stay, and are in neither of the contents. */
  readonly start: number
  readonly before: Contents<T>
  readonly after: Contents<T>
}

export class Patch<T> {
  /** The tree that it leads to. */
  readonly index: NodeIndex<T>
  /** Whether that is a new one, in place of the old as a whole. Nothing is listed then. */
  readonly isWhole: boolean
  readonly baseVersion: number
  readonly baseAccessors: Accessors<T>
  readonly accessors: Accessors<T>

  /** Each comes after its parent. */
  readonly added: Node<T>[] = []
  readonly removed: Node<T>[] = []
  /** The nodes of changed items, each with the one whose slot, and so state, it takes over. */
  readonly replaced = new Map<Node<T>, Node<T>>()
  /** The nodes that are below another parent. */
  readonly moved: Node<T>[] = []
  readonly refills: Refill<T>[] = []
  /**
   * The nodes whose sums over their children have to be worked out again, the top included: those
   * that are of another kind, or whose children are. A new label reshapes nothing.
   */
  readonly reshaped = new Set<Node<T>>()

  constructor(index: NodeIndex<T>, isWhole: boolean, accessors = index.accessors) {
    this.index = index
    this.isWhole = isWhole
    this.baseVersion = index.version
    this.baseAccessors = index.accessors
    this.accessors = accessors
  }

  get isEmpty(): boolean {
    return !this.isWhole && this.reshaped.size + this.replaced.size === 0
  }

  /** The node that stood for the same key before. */
  oldNodeOf(node: Node<T>): Node<T> {
    return this.replaced.get(node) ?? node
  }

  /** How many of a reshaped node's first children are untouched, as they are by a further page. */
  startOf(node: Node<T>): number {
    return this.refills[0]?.node === node ? this.refills[0].start : 0
  }

  /** The nodes that have become disabled, a leaf or the like, or have ceased to be. */
  ofAnotherKind(): Node<T>[] {
    return [...this.reshaped].filter((node) => node.kind !== this.oldNodeOf(node).kind)
  }

  /** The reshaped nodes, each after those below it. Only for a tree that has the patch applied. */
  reshapedUpward(): Node<T>[] {
    return [...this.reshaped].sort((a, b) => b.level - a.level)
  }

  /** Whether a node's parent will be worked out again anyway, and so needs no news of it. */
  isParentReshaped(node: Node<T>): boolean {
    return this.reshaped.has(node.parent ?? this.index.top)
  }
}
