import type { Key, TreeNode } from './interface'

/** Makes a function that gives a key's position in `treeNodes`, or null if it is not there. */
export function createIndexGetter<R, G, I>(
  treeNodes: Array<TreeNode<R, G, I>>,
): (key: Key) => number | null {
  const positions = new Map<Key, number>()
  treeNodes.forEach((node, position) => positions.set(node.key, position))
  return (key) => positions.get(key) ?? null
}
