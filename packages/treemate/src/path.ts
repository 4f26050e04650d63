import type { GetPathOptions, MergedPath, RawNode, TreeNode } from './interface'

/** The way from a root down to `treeNode`. */
export function getPath(
  treeNode: TreeNode | null,
  { includeGroup = false, includeSelf = true }: GetPathOptions<boolean> = {},
): MergedPath<RawNode> {
  const treeNodePath: TreeNode[] = []
  for (let node = treeNode; node; node = node.parent) {
    if (!node.ignored && (includeGroup || !node.isGroup)) treeNodePath.push(node)
  }
  treeNodePath.reverse()
  // As in treemate, this drops the last step even when the node is a group that was left out.
  if (!includeSelf) treeNodePath.pop()
  return { keyPath: treeNodePath.map((node) => node.key), treeNodePath, treeNode }
}
