import type { GetPathOptions, MergedPath, RawNode, TreeNode } from './interface'

/** Every node from a root down to `last`. */
export function pathTo(last: TreeNode | null): TreeNode[] {
  const path: TreeNode[] = []
  for (let node = last; node; node = node.parent) path.push(node)
  return path.reverse()
}

/** The way down to `treeNode`, as `getPath` reports it. */
export function getPath(
  treeNode: TreeNode | null,
  { includeGroup = false, includeSelf = true }: GetPathOptions<boolean> = {},
): MergedPath<RawNode> {
  const treeNodePath = pathTo(treeNode).filter(
    (node) => !node.ignored && (includeGroup || !node.isGroup),
  )
  // As in treemate, this drops the last step even when the node is a group that was left out.
  if (!includeSelf) treeNodePath.pop()
  return { keyPath: treeNodePath.map((node) => node.key), treeNodePath, treeNode }
}
