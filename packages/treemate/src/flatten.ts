import type { Key, TreeNode } from './interface'
import { walk } from './walk'

/**
 * Lists `treeNodes` and what shows below them, in row order, as a new array. Groups are always
 * open; without `expandedKeys`, so is every branch.
 */
export function flatten<R, G, I>(
  treeNodes: Array<TreeNode<R, G, I>>,
  expandedKeys?: Key[],
): Array<TreeNode<R, G, I>> {
  const expanded = expandedKeys ? new Set(expandedKeys) : null
  const rows: Array<TreeNode<R, G, I>> = []
  walk(treeNodes, (node) => {
    rows.push(node)
    if (!node.children || node.isLeaf || node.ignored) return false
    return !expanded || node.isGroup || expanded.has(node.key)
  })
  return rows
}
