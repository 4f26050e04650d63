import { TreeError } from '@espalier/core'
import type { Key, RawNode } from './interface'
import { ItemNode, type NodeContext } from './node'

/** Deeper than this, `getChildren` is taken to be making up new items without end. */
const MAX_LEVELS = 100_000

/** An error names this many of the nodes above the trouble, and leaves out the rest. */
const NAMED_LEVELS = 8

/** The nodes of a tree, and the ways to find them. */
export interface NodeIndex {
  roots: ItemNode[]
  byKey: Map<Key, ItemNode>
  byLevel: Map<number, ItemNode[]>
  /** The number of nodes, which duplicate keys make larger than `byKey.size`. */
  size: number
}

/** A list of items, part of the way through being turned into nodes. */
interface Frame {
  parent: ItemNode | null
  items: readonly RawNode[]
  nodes: ItemNode[]
  next: number
}

/**
 * Makes a node for every item. A node is filed after everything below it, as in treemate: that
 * fixes the order of both maps, and which of two nodes with one key is found.
 */
export function indexNodes(data: readonly RawNode[], context: NodeContext): NodeIndex {
  if (!Array.isArray(data)) {
    const found = data === null ? 'null' : typeof data
    throw new TreeError('invalid-data', `createTreeMate needs an array of items, but got ${found}.`)
  }
  const index: NodeIndex = { roots: [], byKey: new Map(), byLevel: new Map(), size: 0 }
  const stack: Frame[] = [{ parent: null, items: data, nodes: index.roots, next: 0 }]
  const itemsAbove = new Set<RawNode>()

  while (stack.length > 0) {
    const frame = stack[stack.length - 1]!
    const { parent, items, nodes } = frame
    if (frame.next >= items.length) {
      stack.pop()
      if (nodes.length > 0) nodes[nodes.length - 1]!.isLastChild = true
      if (parent) {
        itemsAbove.delete(parent.rawNode)
        file(parent, index)
      }
      continue
    }

    const position = frame.next++
    const item = items[position]
    if (item === null || item === undefined) {
      if (position in items) throw emptyItemError(item, position, parent)
      continue // A hole in a sparse array.
    }
    const node = new ItemNode(item, parent, nodes, index.size++, context)
    nodes.push(node)

    const children = context.getIgnored(item) ? null : context.getChildren(item)
    if (Array.isArray(children)) {
      if (children.length > 0) vetBranch(node, itemsAbove)
      itemsAbove.add(item)
      node.children = []
      stack.push({ parent: node, items: children, nodes: node.children, next: 0 })
    } else {
      file(node, index)
    }
  }

  return index
}

function file(node: ItemNode, { byKey, byLevel }: NodeIndex): void {
  const { key, level } = node
  byKey.set(key, node)
  const peers = byLevel.get(level)
  if (peers) peers.push(node)
  else byLevel.set(level, [node])
}

/** Throws if going below this node would never end, and warns if its item contradicts itself. */
function vetBranch(node: ItemNode, itemsAbove: Set<RawNode>): void {
  if (itemsAbove.has(node.rawNode)) {
    throw new TreeError(
      'cycle',
      `The item "${String(node.key)}" contains itself, at ${describePlace(node)}. ` +
        'Remove it from its own descendants, or pass a getChildren that leaves it out.',
    )
  }
  if (node.level + 1 >= MAX_LEVELS) {
    throw new TreeError(
      'too-large',
      `The tree goes past ${MAX_LEVELS} levels, at ${describePlace(node)}. ` +
        'Check that getChildren does not make up new items without end.',
    )
  }
  if (node.rawNode.isLeaf === true && process.env.NODE_ENV !== 'production') {
    console.error(
      `[treemate]: the item at ${describePlace(node)} has both children and isLeaf: true, ` +
        'so its children never show.',
    )
  }
}

function emptyItemError(item: unknown, position: number, parent: ItemNode | null): TreeError {
  const list = parent ? `the children of ${describePlace(parent)}` : 'the roots'
  return new TreeError('invalid-data', `Item ${position} of ${list} is ${item}. Filter it out.`)
}

function describePlace(node: ItemNode): string {
  const keys: string[] = []
  let above: ItemNode | null = node
  for (; above && keys.length < NAMED_LEVELS; above = above.parent) keys.push(String(above.key))
  if (above) keys.push('…')
  return keys.reverse().join(' › ')
}
