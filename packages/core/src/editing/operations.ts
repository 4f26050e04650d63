import type { Keys } from '../tree/create-tree'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { withDescendants } from '../tree/walk'
import { fieldsChangedSince } from './compare-items'
import { copyWith } from './copy-item'
import type { DraftTree } from './draft-tree'
import { nodeOf, topmostOf } from './links'
import { findDestination, type Destination, type EditPlace } from './place'
import { readIntoDraft } from './read-into-draft'
import { sameItems } from '../tree/same-items'

/** An edit, in terms of keys, so that it still applies when the items have been copied. */
export type Operation<T> =
  | { type: 'insert'; items: readonly T[]; place: EditPlace; earlier?: Node<T> }
  | { type: 'move'; keys: Keys; place: EditPlace }
  | { type: 'remove'; keys: Keys }
  | { type: 'update'; key: Key; item: T; earlier?: Node<T>; reverses?: Update<T> }

/** What an update did, so that reversing it leaves alone what has changed since by other means. */
interface Update<T> {
  /** The fields of the item that it left. */
  left: T
  keptChildren: boolean
}

type Of<T, Type> = Extract<Operation<T>, { type: Type }>

/** Gives the operations that reverse it, the last to come first. If it throws, nothing has changed. */
export function perform<T>(draft: DraftTree<T>, operation: Operation<T>): Operation<T>[] {
  switch (operation.type) {
    case 'insert':
      return insert(draft, operation)
    case 'move':
      return move(draft, operation)
    case 'remove':
      return remove(draft, operation)
    case 'update':
      return update(draft, operation)
  }
}

function insert<T>(
  draft: DraftTree<T>,
  { items, place, earlier }: Of<T, 'insert'>,
): Operation<T>[] {
  const destination = resolve(draft, place, new Set())
  if (items.length === 0) return []
  const { parent, sibling, isAfter } = destination
  const end = Math.min(destination.position, draft.siblingsIn(parent).length)
  const position = sibling ? sibling.index + +isAfter : end
  const above = parent === draft.top ? null : parent
  const nodes = readIntoDraft(draft, { parent: above, items, position, earlier })
  link(draft, nodes, parent, keyBefore(draft, destination, new Set()))
  draft.touch(parent)
  return nodes.map(({ key }) => ({ type: 'remove', keys: [key] }))
}

function move<T>(draft: DraftTree<T>, { keys, place }: Of<T, 'move'>): Operation<T>[] {
  const moving = nodesOf(draft, keys)
  const destination = resolve(draft, place, moving)
  const { parent, sibling } = destination
  const nodes = [...moving]
  const origins = nodes.map((node) => ({
    parent: draft.parentOf(node),
    place: placeOf(draft, node),
  }))
  const before = nodes.map((node, at) => draft.siblingsIn(origins[at]!.parent).keyBefore(node))
  const beside = sibling && keyBefore(draft, destination, moving)
  nodes.forEach((node, at) => draft.siblingsIn(origins[at]!.parent).remove(node))
  const after = beside === undefined ? keyBefore(draft, destination, moving) : beside
  link(draft, nodes, parent, after)

  const isWhereItWas = (at: number): boolean =>
    (origins[at]!.parent ?? draft.top) === parent && before[at] === (nodes[at - 1]?.key ?? after)
  if (nodes.every((_, at) => isWhereItWas(at))) return []
  for (const origin of origins) draft.touch(origin.parent)
  draft.touch(parent)
  // Each goes back after the one that was before it, so the first has to go back first.
  return nodes
    .map(({ key }, at): Operation<T> => ({ type: 'move', keys: [key], place: origins[at]!.place }))
    .reverse()
}

function remove<T>(draft: DraftTree<T>, { keys }: Of<T, 'remove'>): Operation<T>[] {
  const nodes = [...nodesOf(draft, keys)].map((node) => draft.refresh(node))
  return nodes.map((node) => {
    const parent = draft.parentOf(node)
    const place = placeOf(draft, node)
    draft.siblingsIn(parent).remove(node)
    draft.touch(parent)
    for (const each of withDescendants([node])) draft.delete(each)
    return { type: 'insert', items: [node.data], place, earlier: node }
  })
}

function update<T>(draft: DraftTree<T>, operation: Of<T, 'update'>): Operation<T>[] {
  const { key, earlier } = operation
  const node = draft.refresh(nodeOf(draft, key))
  const { reverses } = operation
  const since = reverses && fieldsChangedSince(reverses.left, node.data, draft.index.accessors)
  const merged = since ? copyWith(operation.item, since) : operation.item
  const item = reverses?.keptChildren ? draft.withChildrenOf(node, merged) : merged
  const parent = draft.parentOf(node)
  const newKey = item == null ? key : draft.index.accessors.getKey(item, node.index, parent)
  if (newKey !== key && !(node.ignored && newKey == null)) {
    throw new TreeError(
      'invalid-data',
      `The new item for ${describe(key)} has the key ${describe(newKey)}. ` +
        'To change a key, remove the node and insert another.',
    )
  }
  if (item === node.data) return []
  readIntoDraft(draft, { parent, items: [item], position: node.index, replaces: node, earlier })
  draft.touch(parent)
  const keptChildren = sameItems(draft.ownChildren(item), draft.ownChildren(node.data))
  return [
    {
      type: 'update',
      key,
      item: node.data,
      earlier: node,
      reverses: { left: { ...item }, keptChildren },
    },
  ]
}

function nodesOf<T>(draft: DraftTree<T>, keys: Keys): Set<Node<T>> {
  if (keys === 'all') return new Set(draft.childrenOf(draft.top))
  return topmostOf(
    draft,
    keys.map((key) => nodeOf(draft, key)),
  )
}

function resolve<T>(draft: DraftTree<T>, place: EditPlace, moving: Set<Node<T>>): Destination<T> {
  const destination = findDestination(draft, place, moving)
  if (typeof destination === 'string') throw new TreeError('invalid-move', destination)
  return destination
}

function placeOf<T>(draft: DraftTree<T>, node: Node<T>): EditPlace {
  const parent = draft.parentOf(node)
  const after = draft.siblingsIn(parent).keyBefore(node)
  return after === null ? { into: draft.keyOf(parent), index: 0 } : { after }
}

/** The sibling that comes before a destination and is not moving, or null if there is none. */
function keyBefore<T>(
  draft: DraftTree<T>,
  { parent, sibling, isAfter, position }: Destination<T>,
  moving: ReadonlySet<Node<T>>,
): Key | null {
  const siblings = draft.siblingsIn(parent)
  if (!sibling) return siblings.keyBeforePosition(position)
  let key = isAfter ? sibling.key : siblings.keyBefore(sibling)
  while (key !== null && moving.has(draft.get(key)!)) key = siblings.keyBefore(draft.get(key)!)
  return key
}

function link<T>(draft: DraftTree<T>, nodes: Node<T>[], parent: Node<T>, after: Key | null): void {
  draft.siblingsIn(parent).insert(nodes, after === null ? null : draft.get(after)!)
  for (const node of nodes) draft.setParent(node, parent)
}
