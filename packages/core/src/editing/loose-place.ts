// A loose place names a parent and the neighbours on both sides, so it still means something when
// one of them has gone. The history and waiting steps keep their places in this form.

import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { DraftTree } from './draft-tree'
import type { LoosePlace, Place } from './edit'
import type { EditPlace } from './place'

/** Where a run of siblings is, without counting the siblings before it. */
export function loosePlaceOf<T>(draft: DraftTree<T>, first: Node<T>, last = first): Place {
  const parent = draft.parentOf(first)
  const siblings = draft.siblingsIn(parent)
  const afterKey = siblings.keyBefore(first)
  const index = afterKey === null ? 0 : -1
  return { parentKey: draft.keyOf(parent), index, afterKey, beforeKey: siblings.keyAfter(last) }
}

/** Where a run of siblings is, as a server is told. */
export function fullPlaceOf<T>(draft: DraftTree<T>, first: Node<T>, last: Node<T>): Place {
  const index = draft.siblingsIn(draft.parentOf(first)).positionOf(first)
  return { ...loosePlaceOf(draft, first, last), index }
}

/** What a loose place means in a draft. Nothing, if the parent is missing, not loaded or moving. */
export function fitPlace<T>(
  draft: DraftTree<T>,
  { parentKey, index = -1, afterKey, beforeKey }: LoosePlace,
  movingKeys: readonly Key[] = [],
): EditPlace | undefined {
  const moving = new Set(movingKeys)
  const parent = parentKey === null ? draft.top : draft.get(parentKey)
  if (!parent?.loaded || parent.ignored) return
  for (let above = parentKey === null ? null : parent; above; above = draft.parentOf(above)) {
    if (moving.has(above.key)) return
  }
  function isSibling(key: Key | null | undefined): key is Key {
    const node = key == null || moving.has(key) ? undefined : draft.get(key)
    return !!node && draft.keyOf(draft.parentOf(node)) === parentKey
  }

  if (isSibling(afterKey)) return { after: afterKey }
  if (isSibling(beforeKey) && !(afterKey === null && index === 0)) return { before: beforeKey }
  if (index >= 0) return { into: parentKey, index }
  return afterKey === null ? { into: parentKey, index: 0 } : { into: parentKey }
}
