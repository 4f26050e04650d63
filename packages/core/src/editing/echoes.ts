// Tells whether an edit from elsewhere is one of our own, coming back.

import type { Accessors } from '../tree/accessors'
import type { Key } from '../tree/keys'
import { changedFields, sameContent } from './compare-items'
import type { Edit, LoosePlace, ReceivedEdit } from './edit'

/** What an edit does to one node. A server may report each node in an edit of its own. */
export interface Effect<T, E = ReceivedEdit<T>> {
  readonly key: Key
  readonly edit: E
  /** Among the nodes of its edit. */
  readonly position: number
}

export function effectsOf<T, E extends ReceivedEdit<T>>(
  edits: readonly E[],
  { getKey }: Accessors<T>,
): Effect<T, E>[] {
  return edits.flatMap((edit) => {
    const keys =
      edit.type === 'insert'
        ? edit.items.map((item) => getKey(item, 0, null) as Key)
        : edit.type === 'update'
          ? [edit.key]
          : edit.keys
    return keys.map((key, position) => ({ key, edit, position }))
  })
}

/**
 * How an effect from elsewhere bears on one of ours on the same node: it is the same, or it is
 * another answer to the same question, such as a name that the server has tidied.
 */
export function compareEffects<T>(
  ours: Effect<T, Edit<T>>,
  theirs: Effect<T>,
  accessors: Accessors<T>,
): 'same' | 'rival' | undefined {
  const [a, b] = [ours.edit, theirs.edit]
  if (a.type === 'update' && b.type === 'update') {
    const names = changedFields(a.previous, a.item, accessors) as (keyof T)[]
    const agreesWith = (item: T) => names.every((name) => sameContent(item[name], b.item[name]))
    return agreesWith(a.item) ? 'same' : agreesWith(a.previous) ? undefined : 'rival'
  }
  if (a.type === 'move' && (b.type === 'move' || b.type === 'insert')) {
    const isSame =
      ours.position + theirs.position === 0 ? samePlace(a, b) : a.parentKey === b.parentKey
    return isSame ? 'same' : 'rival'
  }
  return a.type === b.type ? 'same' : undefined
}

function samePlace(ours: LoosePlace, theirs: LoosePlace): boolean {
  const given = (['afterKey', 'beforeKey', 'index'] as const).filter(
    (name) => theirs[name] !== undefined,
  )
  const agrees = given.length === 0 || given.some((name) => ours[name] === theirs[name])
  return agrees && ours.parentKey === theirs.parentKey
}
