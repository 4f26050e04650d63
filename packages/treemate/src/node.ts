import type { Accessors } from './accessors'
import type { GetPrevNextOptions, Key, RawNode, TreeNode } from './interface'
import { findChild, findNeighbour, findParent } from './navigate'

/** What all the nodes of one tree share. Frozen, which keeps Vue from wrapping it in a proxy. */
export interface NodeContext extends Accessors {
  getFlatIndex(id: number): number
}

// Symbols, because private fields cannot be read through a Vue proxy, and string keys would show
// among the fields that treemate's nodes have.
const CONTEXT = Symbol('context')

/** The field that numbers the nodes of a tree, from 0 and without gaps. */
export const ID = Symbol('id')

/** A node. Whatever comes from the item is read on each use, so that Vue can track it. */
export class ItemNode implements TreeNode {
  declare rawNode: RawNode
  declare siblings: ItemNode[]
  declare level: number
  declare index: number
  declare isFirstChild: boolean
  declare isLastChild: boolean
  declare parent: ItemNode | null
  declare children?: ItemNode[]
  declare readonly [ID]: number
  declare private readonly [CONTEXT]: NodeContext

  constructor(
    item: RawNode,
    parent: ItemNode | null,
    siblings: ItemNode[],
    index: number,
    id: number,
    context: NodeContext,
  ) {
    this.rawNode = item
    this.siblings = siblings
    this.level = parent ? parent.level + 1 : 0
    this.index = index
    this.isFirstChild = index === 0
    this.isLastChild = false
    this.parent = parent
    this[ID] = id
    this[CONTEXT] = context
  }

  get key(): Key {
    return this[CONTEXT].getKey(this.rawNode)
  }

  get disabled(): boolean {
    return this[CONTEXT].getDisabled(this.rawNode)
  }

  get isGroup(): boolean {
    return this[CONTEXT].getIsGroup(this.rawNode)
  }

  get ignored(): boolean {
    return this[CONTEXT].getIgnored(this.rawNode)
  }

  get isLeaf(): boolean {
    const { isLeaf } = this.rawNode
    return isLeaf === undefined ? !this[CONTEXT].getChildren(this.rawNode) : isLeaf
  }

  get shallowLoaded(): boolean {
    return this.rawNode.isLeaf !== false || Array.isArray(this[CONTEXT].getChildren(this.rawNode))
  }

  get fIndex(): number {
    return this[CONTEXT].getFlatIndex(this[ID])
  }

  getPrev(options?: GetPrevNextOptions): TreeNode | null {
    return findNeighbour(this, -1, options)
  }

  getNext(options?: GetPrevNextOptions): TreeNode | null {
    return findNeighbour(this, 1, options)
  }

  getParent(): TreeNode | null {
    return findParent(this)
  }

  getChild(): TreeNode | null {
    return findChild(this)
  }

  // By key, so that a node of a filtered copy of the tree counts too.
  contains(other: Parameters<TreeNode['contains']>[0]): boolean {
    const { key } = this
    for (let node = other; node; node = node.parent) {
      if (node.key === key) return true
    }
    return false
  }
}
