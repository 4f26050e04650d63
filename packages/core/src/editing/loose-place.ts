// A loose place names a parent and the neighbours on both sides, so it still means something when
// one of them has gone. The history and waiting steps keep their places in this form.

import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { DraftTree } from './draft-tree'
import type { LoosePlace, Place } from './edit'
import type { EditPlace } from './place'

export interface KeptPlace extends LoosePlace {
  /** Whether the node was among the unlisted children of a partial branch. */
  isUnlisted?: boolean
  /** Where a page has since shown such a node to have been. */
  found?: LoosePlace
  /** Whether it may lie beyond the pages that have come, as one from elsewhere may. */
  isForeign?: boolean
}

/** A place in a draft, which may make the nodes that go there unlisted. */
export type FittedPlace = EditPlace & { isUnlisted?: boolean; isBeyond?: boolean }

/** Where a run of siblings is, without counting the siblings before it. */
export function loosePlaceOf<T>(
  draft: DraftTree<T>,
  first: Node<T>,
  last = first,
): Place & KeptPlace {
  const parent = draft.parentOf(first)
  const siblings = draft.siblingsIn(parent)
  const afterKey = siblings.keyBefore(first)
  const index = afterKey === null ? 0 : -1
  const place = {
    parentKey: draft.keyOf(parent),
    index,
    afterKey,
    beforeKey: siblings.keyAfter(last),
  }
  return draft.unlisted.in(parent).has(first.key) ? { ...place, isUnlisted: true } : place
}

/** Where a run of siblings is, as a server is told. It names no neighbour that may not be one. */
export function fullPlaceOf<T>(draft: DraftTree<T>, first: Node<T>, last: Node<T>): Place {
  const { parentKey, afterKey, beforeKey, isUnlisted } = loosePlaceOf(draft, first, last)
  const parent = draft.parentOf(first)
  return {
    parentKey,
    index: isUnlisted ? -1 : draft.siblingsIn(parent).positionOf(first),
    afterKey,
    beforeKey: beforeKey !== null && draft.unlisted.in(parent).has(beforeKey) ? null : beforeKey,
  }
}

/** What a loose place means in a draft. Nothing, if the parent is missing, not loaded or moving. */
export function fitPlace<T>(
  draft: DraftTree<T>,
  place: KeptPlace,
  movingKeys: readonly Key[] = [],
): FittedPlace | undefined {
  if (place.isUnlisted && place.found) return fitPlace(draft, place.found, movingKeys)
  const { parentKey, index = -1, afterKey, beforeKey } = place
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
  const unlisted = draft.unlisted.in(parent)
  /** The position of the first unlisted child. */
  const countListed = (): number =>
    draft.childrenOf(parent).filter(({ key }) => !unlisted.has(key) && !moving.has(key)).length

  if (place.isUnlisted && parent.isPartial && !(isSibling(afterKey) && unlisted.has(afterKey))) {
    return { into: parentKey, index: countListed(), isUnlisted: true }
  }
  if (isSibling(afterKey)) return { after: afterKey }
  const isFirst = afterKey === null && index === 0
  if (isSibling(beforeKey) && !isFirst) {
    return { before: beforeKey, isUnlisted: !!place.isForeign && unlisted.has(beforeKey) }
  }
  const position = index >= 0 ? index : afterKey === null ? 0 : Infinity
  const listed = parent.isPartial ? countListed() : Infinity
  const isBeyond = position > listed
  if (isBeyond && place.isForeign) return { into: parentKey, isUnlisted: true, isBeyond }
  const at = Math.min(position, listed)
  return at < Infinity ? { into: parentKey, index: at } : { into: parentKey }
}

/**
 * Where the node at a position of one list belongs in a draft's: after the nearest one before it
 * that is there too, or else first. Nodes are to be put in place from first to last.
 */
export function placeAmong<T>(
  siblings: readonly Node<T>[],
  position: number,
  draft: DraftTree<T>,
  parentKey: Key | null | undefined,
): { afterKey: Key | null } {
  for (let at = position - 1; at >= 0; at--) {
    const node = draft.get(siblings[at]!.key)
    if (node && draft.keyOf(draft.parentOf(node)) === parentKey) return { afterKey: node.key }
  }
  return { afterKey: null }
}
