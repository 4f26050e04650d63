import { CHECKED, MIXED, UNCHECKED } from '../../tree/cascade'
import type { Checks } from '../../tree/checks'
import { walk } from '../../tree/walk'

/** The state that a parent of all the roots would have. Without the cascade, every node counts. */
export function stateOfTree<T>({ cascade, index: { top } }: Checks<T>): number {
  let hasChecked = false
  let hasUnchecked = top.isPartial
  walk(top.children, (node) => {
    if (hasChecked && hasUnchecked) return false
    hasUnchecked ||= node.passesOnRest
    if (!cascade.canCheck(node)) return true
    const state = cascade.stateOf(node)
    hasChecked ||= state !== UNCHECKED
    hasUnchecked ||= state !== CHECKED
    return !cascade.linked
  })
  return hasChecked ? (hasUnchecked ? MIXED : CHECKED) : UNCHECKED
}
