import type { Selection } from '../store/selection'
import type { Key } from '../tree/keys'
import type { Plan } from './plan-edit'

/** What an edit did to the selection. */
export interface SelectionMemo {
  dropped: [position: number, key: Key][]
  /** What it left selected, if it dropped anything. */
  left: Set<Key>
  /** Keys that were selected before their nodes came, and so stay when those go again. */
  awaited: Set<Key>
}

/** Drops removed keys, and puts those that `undo` dropped back where they were. */
export function carrySelection<T>(
  selection: Selection,
  isSingle: boolean,
  plan: Plan<T>,
  undo: SelectionMemo | undefined,
): SelectionMemo {
  const awaited = new Set(plan.added.filter((key) => selection.has(key)))
  const gone = new Set(
    plan.removed
      .map(({ key }) => key)
      .filter((key) => selection.has(key) && !undo?.awaited.has(key)),
  )
  let restored = undo?.dropped.filter(([, key]) => !selection.has(key)) ?? []
  if (gone.size === 0 && restored.length === 0) return { dropped: [], left: gone, awaited }

  const before = selection.keys()
  // Where only one row can be selected, a later choice outranks the one that comes back.
  if (isSingle && before.some((key) => !gone.has(key) && !undo?.left.has(key))) restored = []
  const dropped: SelectionMemo['dropped'] = []
  const keys: Key[] = []
  let next = 0
  before.forEach((key, position) => {
    while (restored[next]?.[0] === keys.length) keys.push(restored[next++]![1])
    if (gone.has(key)) dropped.push([position, key])
    else keys.push(key)
  })
  const left = new Set(keys.concat(restored.slice(next).map(([, key]) => key)))
  selection.replace(left)
  return { dropped, left, awaited }
}
