import type { ItemNode } from '../node'
import type { CheckState } from './check-state'

/** Which checked nodes are left out of the answer. With `leafOnly`, both can be set. */
export interface Omissions {
  /** The `'child'` strategy: loaded, enabled branches. */
  branches: boolean
  /** The `'parent'` strategy: the children of a checked branch. */
  covered: boolean
}

/**
 * Makes each branch checked or mixed according to its children, deepest level first.
 *
 * The strategy is applied on the way up and not afterwards, as in treemate. So under `'child'`, a
 * checked branch has been dropped by the time its parent looks, and counts there as unchecked.
 */
export function settleBranches(state: CheckState, omit: Omissions): void {
  const { numbers, checked, mixed } = state
  for (const branch of state.branches) {
    if (!isLoadedBranch(branch)) continue
    const children = branch.children!
    if (omit.branches) {
      for (const child of children) if (isLoadedBranch(child)) drop(state, child)
    }
    if (branch.disabled) continue

    const verdict = judge(state, children)
    if (verdict === 'mixed') {
      mixed.add(numbers.of(branch))
    } else if (verdict === 'checked') {
      if (omit.covered) for (const child of children) drop(state, child)
      checked.add(numbers.of(branch))
    }
    if (omit.branches && branch.level === 0) drop(state, branch)
  }
}

/** What the enabled ones among `children` come to. With none, that is unchecked. */
function judge(
  { numbers, checked, mixed }: CheckState,
  children: ItemNode[],
): 'checked' | 'mixed' | 'unchecked' {
  let some = false
  let all = true
  for (const child of children) {
    if (child.disabled) continue
    const number = numbers.of(child)
    if (checked.has(number)) some = true
    else if (mixed.has(number)) return 'mixed'
    else all = false
    if (some && !all) return 'mixed'
  }
  return some ? 'checked' : 'unchecked'
}

function drop({ numbers, checked }: CheckState, node: ItemNode): void {
  if (!node.disabled) checked.delete(numbers.of(node))
}

function isLoadedBranch(node: ItemNode): boolean {
  return !node.isLeaf && node.shallowLoaded
}
