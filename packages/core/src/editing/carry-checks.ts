import { CHECKED, UNCHECKED } from '../tree/cascade'
import type { Checks } from '../tree/checks'
import type { Key } from '../tree/keys'
import type { Plan } from './plan-edit'

/** What an edit did to the checks. */
export interface ChecksMemo {
  /** The checked nodes that it removed. */
  removed: Set<Key>
  /** Keys that were in the value before their nodes came, with the state that those came in. */
  awaited: Map<Key, number>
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
  const memo: ChecksMemo = { removed: new Set(), awaited: new Map(), changed: new Map() }
  /** The nodes that are checked, should they have no children to follow. */
  const own = new Set(undo?.removed)

  // Brought up to date under the parent that they had, so that a new one has nothing to hand down.
  for (const node of plan.kept) cascade.stateOf(node)
  for (const node of plan.removed) {
    const state = cascade.stateOf(node)
    const arrival = undo?.awaited.get(node.key)
    if (state === CHECKED) memo.removed.add(node.key)
    // The key waits for its node again, unless that has been unticked since.
    if (arrival === UNCHECKED || (arrival && state)) strays.add(node.key)
  }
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
    const awaited = new Set(plan.added.filter((key) => strays.delete(key)))
    checks.read([...awaited])
    for (const node of plan.fresh) {
      const states = memo.changed.get(node.key)
      if (states) states[1] = cascade.stateOf(node)
      if (awaited.has(node.key)) memo.awaited.set(node.key, cascade.stateOf(node))
    }
    return memo
  }
}
