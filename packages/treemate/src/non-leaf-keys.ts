import type { GetNonLeafKeysOptions, Key, TreeNode } from './interface'
import { walk } from './walk'

/** The keys of the branches in row order, including those that are not loaded yet. */
export function getNonLeafKeys(roots: TreeNode[], options?: GetNonLeafKeysOptions): Key[] {
  const keys: Key[] = []
  walk(roots, (node) => {
    if (node.isLeaf) return false
    if (!node.isGroup || options?.preserveGroup) keys.push(node.key)
    return true
  })
  return keys
}
