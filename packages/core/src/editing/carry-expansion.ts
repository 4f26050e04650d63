import type { Expansion } from '../store/expansion'
import type { Value } from '../store/value'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { Plan } from './plan-edit'

/** What an edit did to the expansion. */
export interface ExpansionMemo {
  /** The open nodes that it removed. */
  removed: Key[]
  /** Keys that were in the value before their nodes came, and so stay when those go again. */
  awaited: Set<Key>
}

/** Takes the expansion through a plan: call it before that is carried out, and the result after. */
export function carryExpansion<T>(
  value: Value<Expansion<T>>,
  plan: Plan<T>,
  undo: ExpansionMemo | undefined,
): (top: Node<T>) => ExpansionMemo {
  const next = value.writable()
  // What a controlled value shows follows the tree too, but keeps its keys.
  const states = new Set([next, value.shown])
  const memo: ExpansionMemo = {
    removed: [],
    awaited: new Set(plan.added.filter((key) => next.strays.has(key))),
  }
  for (const node of plan.removed) {
    for (const state of states) state.release(node)
    if (!undo?.awaited.has(node.key) && next.strays.delete(node.key)) memo.removed.push(node.key)
  }
  for (const key of undo?.removed ?? []) next.strays.add(key)

  return (top) => {
    for (const state of states) {
      for (const node of plan.kept) if (!node.isLeaf || state.has(node)) state.admit(node)
      for (const node of plan.fresh) state.admit(node)
      for (const node of plan.fresh) if (!node.isLeaf) state.rows.recount(node)
      state.rows.recount(top)
    }
    return memo
  }
}
