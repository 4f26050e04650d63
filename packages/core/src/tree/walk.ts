import type { Column } from './column'
import type { Node } from './node'

/** Visits nodes in the data's order, or another, going below those for which `visit` returns true. */
export function walk<T>(
  nodes: readonly Node<T>[],
  visit: (node: Node<T>) => unknown,
  order?: { childrenOf(node: Node<T>): readonly Node<T>[] },
): void {
  const lists: (readonly Node<T>[])[] = []
  const positions: number[] = []
  let position = 0
  for (;;) {
    if (position < nodes.length) {
      const node = nodes[position++]!
      if (visit(node) && node.children.length > 0) {
        lists.push(nodes)
        positions.push(position)
        nodes = order ? order.childrenOf(node) : node.children
        position = 0
      }
    } else if (lists.length > 0) {
      nodes = lists.pop()!
      position = positions.pop()!
    } else return
  }
}

/** These nodes and all below them, in row order. */
export function withDescendants<T>(nodes: readonly Node<T>[]): Node<T>[] {
  const all: Node<T>[] = []
  walk(nodes, (node) => all.push(node))
  return all
}

/** The nodes from the root down to this one. */
export function pathTo<T>(node: Node<T> | null | undefined): Node<T>[] {
  const path: Node<T>[] = []
  for (; node; node = node.parent) path.push(node)
  return path.reverse()
}

/** Marks the way to a node, so that a walk can find it without looking everywhere. */
export function markAncestors<T>(marks: Column, node: Node<T>): void {
  for (let above = node.parent; above && !marks.get(above); above = above.parent) {
    marks.set(above, 1)
  }
}

/** Whether a node has one of these above it. */
export function isBelowAny<T>(node: Node<T>, others: ReadonlySet<Node<T>>): boolean {
  for (let above = node.parent; above; above = above.parent) if (others.has(above)) return true
  return false
}
