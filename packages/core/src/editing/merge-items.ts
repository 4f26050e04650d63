import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { fieldsChangedSince } from './compare-items'
import type { DraftTree } from './draft-tree'
import { withChildrenOf } from './keep-children'
import { fitPlace, loosePlaceOf, type KeptPlace } from './loose-place'
import type { Operation, Recorded } from './operations'

interface Performer<T> {
  readonly draft: DraftTree<T>
  perform(operation: Operation<T>): void
  repeat(operation: Recorded<T>): boolean
}

/**
 * Brings items into a draft whose keys may be there already, by inserts, moves and updates.
 * Without a place, the items are there and stay where they are. `'exactly'` also removes the
 * children that they do not list.
 */
export function mergeItems<T>(
  performer: Performer<T>,
  items: readonly T[],
  place: KeptPlace | undefined,
  manner?: 'exactly',
): void {
  const { draft } = performer
  const { getKey, getChildren, getIsLeaf } = draft.index.accessors
  const listed = new Set<Key>()
  /** The nodes that were there, or came without their children, with the items for them. */
  const merged: [Key, T][] = []

  function find(item: T, at: number, parent: Node<T> | null): Node<T> | undefined {
    const key = getKey(item, at, parent) as Key | undefined
    if (key != null) return draft.get(key)
    const siblings = draft.childrenOf(parent ?? draft.top)
    return siblings.find((node) => node.data === item && !listed.has(node.key))
  }

  /** Gives its key, unless there is no room for it. */
  function bring(item: T, at: number, place: KeptPlace, wanted: Set<unknown>): Key | undefined {
    const parent = place.parentKey === null ? null : draft.get(place.parentKey)!
    const node = find(item, at, parent)
    if (node) {
      const { key } = node
      const isInPlace = manner && follows(node, parent, place.afterKey, wanted)
      if (!isInPlace && !performer.repeat({ type: 'move', keys: [key], place })) return
      if (node.data !== item) merged.push([key, item])
      return key
    }
    const fitted = fitPlace(draft, place)!
    try {
      performer.perform({ type: 'insert', items: [item], place: fitted })
    } catch (error) {
      if ((error as { code?: string })?.code !== 'duplicate-key') throw error
      performer.perform({ type: 'insert', items: [draft.withChildren(item, [])], place: fitted })
      merged.push([getKey(item, at, parent) as Key, item])
    }
    return draft.siblingsIn(parent).lastInserted
  }

  /** Whether a node is after a sibling already, but for others that are about to leave. */
  function follows(node: Node<T>, parent: Node<T> | null, afterKey: unknown, wanted: Set<unknown>) {
    if (draft.keyOf(draft.parentOf(node)) !== draft.keyOf(parent)) return false
    const siblings = draft.siblingsIn(parent)
    let key = siblings.keyBefore(node)
    while (key !== null && !wanted.has(key) && !listed.has(key)) {
      key = siblings.keyBefore(draft.get(key)!)
    }
    return key === afterKey
  }

  function bringAll(items: readonly T[], first: KeptPlace): void {
    const { parentKey } = first
    if (!fitPlace(draft, first)) return
    const parent = parentKey === null ? null : draft.get(parentKey)!
    const wanted = new Set(items.map((item, at) => getKey(item, at, parent)))
    let place = first
    const keys = manner ? [] : ([...wanted] as Key[]).filter((key) => draft.get(key))
    // A position counts only the siblings that stay where they are.
    if (items.length > 1 && keys.length > 0 && performer.repeat({ type: 'move', keys, place })) {
      const node = keys
        .map((key) => draft.get(key)!)
        .find((node) => draft.keyOf(draft.parentOf(node)) === parentKey)!
      place = { ...loosePlaceOf(draft, node), beforeKey: null }
    }
    items.forEach((item, at) => {
      const key = bring(item, at, place, wanted)
      if (key === undefined) return
      listed.add(key)
      place = { parentKey, afterKey: key }
    })
  }

  if (place) bringAll(items, place)
  else for (const item of items) merged.push([getKey(item, 0, null) as Key, item])
  for (const [parentKey, item] of merged) {
    bringAll(draft.ownChildren(item), { parentKey, afterKey: null })
  }
  for (const [key, item] of manner ? merged : []) {
    const isLazy = getChildren(item) == null && getIsLeaf(item) === false
    const children = isLazy ? [] : draft.childrenOf(draft.get(key)!)
    const keys = children.map(({ key }) => key).filter((key) => !listed.has(key))
    if (keys.length > 0) performer.perform({ type: 'remove', keys })
  }
  for (const [key, item] of merged.reverse()) {
    const { data } = draft.refresh(draft.get(key)!)
    if (
      !fieldsChangedSince(
        data,
        withChildrenOf(draft, draft.get(key)!, item, true),
        draft.index.accessors,
      )
    ) {
      continue
    }
    performer.perform({ type: 'update', key, item, base: { keepsChildren: true } })
  }
}
