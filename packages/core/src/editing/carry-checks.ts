import { CHECKED } from '../tree/cascade'
import type { Checks } from '../tree/checks'
import type { Key } from '../tree/keys'
import type { Plan } from './plan-edit'

/** What an edit did to the checks. */
export interface ChecksMemo {
  /** The checked nodes that it removed. */
  removed: Set<Key>
  /** The state of each changed node before and after it. */
  changed: Map<Key, [before: number, after: number]>
}

/**
 * Takes the checks through a plan: call it before the plan is carried out, and the result after.
 * `undo` is what the step that is being reversed gave back.
 */
export function carryChecks<T>(
  checks: Checks<T>,
  plan: Plan<T>,
  undo: ChecksMemo | undefined,
): () => ChecksMemo {
  const { cascade, strays } = checks
  const memo: ChecksMemo = { removed: new Set(), changed: new Map() }
  /** The nodes that are checked, should they have no children to follow. */
  const own = new Set(undo?.removed)

  // Brought up to date under the parent that they had, so that a new one has nothing to hand down.
  for (const node of plan.kept) cascade.stateOf(node)
  for (const node of plan.removed) if (cascade.stateOf(node) === CHECKED) memo.removed.add(node.key)
  for (const [key, node] of plan.replaced) {
    const state = cascade.stateOf(node)
    const [before, after] = undo?.changed.get(key) ?? []
    // An emptied branch stays checked only if that does not put a new key in the value.
    const stays = state === CHECKED && !(checks.strategy === 'child' && cascade.follows(node))
    if (state === after ? before === CHECKED : stays) own.add(key)
    memo.changed.set(key, [state, state])
  }

  return () => {
    for (const node of plan.fresh) cascade.rework(node, own.has(node.key))
    checks.read(plan.fresh.map(({ key }) => key).filter((key) => strays.delete(key)))
    for (const node of plan.fresh) {
      const states = memo.changed.get(node.key)
      if (states) states[1] = cascade.stateOf(node)
    }
    return memo
  }
}
