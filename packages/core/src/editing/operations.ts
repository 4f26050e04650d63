import type { Keys } from '../tree/create-tree'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { withDescendants } from '../tree/walk'
import { fieldsChangedSince } from './compare-items'
import { copyWith } from './copy-item'
import type { DraftTree } from './draft-tree'
import { withChildrenOf } from './keep-children'
import { nodeOf, topmostOf } from './links'
import { loosePlaceOf, type FittedPlace, type KeptPlace } from './loose-place'
import { findDestination, type Destination, type EditPlace } from './place'
import { readIntoDraft } from './read-into-draft'
import { sameItems } from '../tree/same-items'

type Operations<T, Where, Which> =
  | { type: 'insert'; items: readonly T[]; place: Where; earlier?: readonly Node<T>[] }
  | { type: 'move'; keys: Which; place: Where; keepsOrder?: boolean; earlier?: readonly Node<T>[] }
  | { type: 'remove'; keys: Which; holds?: readonly Key[] | undefined }
  | { type: 'update'; key: Key; item: T; earlier?: Node<T>; base?: Base<T> }

/**
 * An edit, in terms of keys, so that it still applies when the items have been copied. `earlier`
 * has the nodes that its items had before, and `holds` the keys that came with an inserted branch.
 */
export type Operation<T> = Operations<T, FittedPlace, Keys>

/** An operation that is kept for later, when the tree may have changed. */
export type Recorded<T> = Operations<T, KeptPlace, readonly Key[]>
export type RecordedAs<T, Type> = Extract<Recorded<T>, { type: Type }>

/** What an update expects to find, so that it leaves alone what has changed by other means. */
interface Base<T> {
  /** Without them, every field is replaced. */
  fields?: T
  /** The fields that it sets whatever has become of them. */
  sets?: readonly string[]
  keepsChildren: boolean
}

type Of<T, Type> = Extract<Operation<T>, { type: Type }>

/** Gives the operations that reverse it, the last to come first. If it throws, nothing has changed. */
export function perform<T>(draft: DraftTree<T>, operation: Operation<T>): Recorded<T>[] {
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

function insert<T>(draft: DraftTree<T>, { items, place, earlier }: Of<T, 'insert'>): Recorded<T>[] {
  const destination = resolve(draft, place, new Set())
  if (items.length === 0) return []
  const { parent, sibling, isAfter } = destination
  const end = Math.min(destination.position, draft.siblingsIn(parent).length)
  const position = sibling ? sibling.index + +isAfter : end
  const above = parent === draft.top ? null : parent
  const nodes = readIntoDraft(draft, { parent: above, items, position, earlier })
  const after = keyBefore(draft, destination, new Set())
  link(draft, nodes, parent, after)
  noteListing(draft, nodes, parent, after, place)
  draft.touch(parent)
  return nodes.map((node) => {
    const below = withDescendants([node])
    const holds = below.every(({ loaded }) => loaded) ? below.map(({ key }) => key) : undefined
    return { type: 'remove', keys: [node.key], holds }
  })
}

function move<T>(draft: DraftTree<T>, operation: Of<T, 'move'>): Recorded<T>[] {
  const { keys, place, keepsOrder } = operation
  const moving = nodesOf(draft, keys)
  const destination = resolve(draft, place, moving)
  const { parent, sibling } = destination
  const nodes = [...moving]
  const origins = nodes.map((node) => ({
    parent: draft.parentOf(node),
    place: loosePlaceOf(draft, node),
  }))
  const given = keepsOrder && new Set((keys as Key[]).map((key) => draft.get(key)!))
  const arriving = given ? [...given].filter((node) => moving.has(node)) : nodes
  const beside = sibling && keyBefore(draft, destination, moving)
  nodes.forEach((node, at) => draft.siblingsIn(origins[at]!.parent).remove(node))
  const after = beside === undefined ? keyBefore(draft, destination, moving) : beside
  link(draft, arriving, parent, after)

  const isWhereItWas = (at: number): boolean =>
    arriving[at] === nodes[at] &&
    (origins[at]!.parent ?? draft.top) === parent &&
    origins[at]!.place.afterKey === (nodes[at - 1]?.key ?? after)
  const staysListed = !place.isUnlisted || origins.every(({ place }) => place.isUnlisted)
  if (staysListed && nodes.every((_, at) => isWhereItWas(at))) return []
  noteListing(draft, nodes, parent, after, place)
  for (const origin of origins) draft.touch(origin.parent)
  draft.touch(parent)
  // Each goes back after the one that was before it, so the first has to go back first.
  return nodes
    .map((node, at): Recorded<T> => ({
      type: 'move',
      keys: [node.key],
      place: origins[at]!.place,
      earlier: [node],
    }))
    .reverse()
}

function remove<T>(draft: DraftTree<T>, { keys }: Of<T, 'remove'>): Recorded<T>[] {
  const nodes = [...nodesOf(draft, keys)].map((node) => draft.refresh(node))
  return nodes.map((node) => {
    const parent = draft.parentOf(node)
    const place = loosePlaceOf(draft, node)
    draft.siblingsIn(parent).remove(node)
    draft.touch(parent)
    for (const each of withDescendants([node])) draft.delete(each)
    return { type: 'insert', items: [node.data], place, earlier: [node] }
  })
}

function update<T>(draft: DraftTree<T>, operation: Of<T, 'update'>): Recorded<T>[] {
  const { key, base } = operation
  const node = draft.refresh(nodeOf(draft, key))
  const { accessors } = draft.index
  const since = base?.fields && fieldsChangedSince(base.fields, node.data, accessors, base.sets)
  const merged = since ? copyWith(operation.item, since) : operation.item
  const isCopy = !!base?.keepsChildren
  const item = base?.keepsChildren ? withChildrenOf(draft, node, merged, !base.fields) : merged
  const parent = draft.parentOf(node)
  const newKey = item == null ? key : accessors.getKey(item, node.index, parent)
  if (newKey !== key && !(node.ignored && newKey == null)) {
    throw new TreeError(
      'invalid-data',
      `The new item for ${describe(key)} has the key ${describe(newKey)}. ` +
        'To change a key, remove the node and insert another.',
    )
  }
  if (item === node.data) return []
  // Children that stay are the present ones, with any that have been loaded since.
  const earlier =
    operation.earlier && !(isCopy && node.loaded && !node.isLeaf) ? [operation.earlier] : undefined
  const position = node.index
  readIntoDraft(draft, { parent, items: [item], position, replaces: node, earlier, isCopy })
  draft.touch(parent)
  const keepsChildren = isCopy || sameItems(draft.ownChildren(item), draft.ownChildren(node.data))
  return [
    {
      type: 'update',
      key,
      item: node.data,
      earlier: node,
      base: { fields: { ...item }, keepsChildren },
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

function noteListing<T>(
  draft: DraftTree<T>,
  nodes: Node<T>[],
  parent: Node<T>,
  after: Key | null,
  place: FittedPlace,
): void {
  const isUnlisted = !!place.isUnlisted || (after !== null && draft.unlisted.in(parent).has(after))
  draft.unlisted.set(parent, nodes, isUnlisted)
}

/** An undo that is sent to the server puts a node exactly where it says, known before or not. */
export function asSent<T>(operation: Recorded<T>): Recorded<T> {
  return 'place' in operation
    ? { ...operation, place: { ...operation.place, isUnlisted: false } }
    : operation
}
