// Through an edit, checks stay with their nodes: new nodes are unchecked, and ancestors follow.

import { CHECKED, MIXED, UNCHECKED } from '../../tree/cascade'
import type { Checks } from '../../tree/checks'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { Change, Finish, Followed } from '../change'
import { catchUp } from './catch-up'
import { keepCover, type Covered } from './keep-cover'
import { ListingWatch } from './listing-watch'

/** What an edit did to the checks. A node's *own* state is one that no child gives it. */
export interface ChecksReceipt {
  /** The own state of each removed node that had one. */
  removed: Map<Key, number>
  /** Keys that were in the value before their nodes came, with the state that those came in. */
  awaited: Map<Key, number>
  /** For each node that stayed and may have lost its own state: that, and the state that it got. */
  changed: Map<Key, [own: number, after: number]>
  covered?: Covered
}

export function carryChecks<T>(
  checks: Checks<T>,
  { patch, reverses, rekeyed }: Change<T, ChecksReceipt>,
): Finish<Followed> {
  const { cascade, unknownKeys, index } = checks
  const receipt: ChecksReceipt = { removed: new Map(), awaited: new Map(), changed: new Map() }
  catchUp(cascade, patch)
  const watch = new ListingWatch(checks, patch)
  const hadUnknown = unknownKeys.size > 0
  const awaited = patch.added.filter(({ key }) => unknownKeys.has(key))
  const ownStateOf = (node: Node<T>): number =>
    cascade.isUndecided(node) ? MIXED : cascade.stateOf(node) === CHECKED ? CHECKED : UNCHECKED

  for (const node of patch.removed) {
    const state = ownStateOf(node)
    if (state) receipt.removed.set(node.key, state)
    // The key waits for its node again, unless that has been unchecked since.
    const arrival = reverses?.awaited.get(node.key)
    if (arrival === UNCHECKED || (arrival && cascade.stateOf(node))) unknownKeys.add(node.key)
  }

  /** The state that each node is to have, should it have no children to follow. */
  const own = new Map<Key, number>()
  for (const node of watch.ancestors) {
    const state = ownStateOf(node)
    // An emptied branch stays checked only if that does not put a new key in the value.
    const isLost = checks.strategy === 'child' && cascade.followsChildren(node) && !node.hasRest
    if (state && !isLost) own.set(node.key, state)
    receipt.changed.set(node.key, [state, state])
  }
  for (const [key, [before, after]] of reverses?.changed ?? []) {
    const node = index.nodes.get(key)
    if (node && cascade.stateOf(node) === after) own.set(key, before)
  }
  for (const { key } of patch.added) own.set(key, reverses?.removed.get(key) ?? UNCHECKED)
  for (const [from, to] of rekeyed ?? []) own.set(to, receipt.removed.get(from) ?? UNCHECKED)

  // Under 'parent', or in a branch with a rest, whether a node is listed depends on what is above it.
  const mayRelist =
    (checks.strategy === 'parent' || index.registry.hasRest) &&
    [...patch.moved, ...patch.ofAnotherKind()].some((node) =>
      cascade.stateOf(patch.oldNodeOf(node)),
    )

  /** Gives the branches that have become undecided again, or have ceased to be, far from the edit. */
  function settleUndecided(): Node<T>[] {
    const wanted = [...own].filter(([, state]) => state === MIXED).map(([key]) => key)
    const restored = index.find(wanted).filter((node) => !cascade.stateOf(node))
    for (const node of restored) {
      if (!cascade.canBeUndecided(node)) continue
      if (!receipt.changed.has(node.key)) receipt.changed.set(node.key, [UNCHECKED, MIXED])
      cascade.setAlone(node, MIXED)
    }
    const dropped = hadUnknown || wanted.length > 0 ? checks.dropUndecided() : []
    for (const { key } of dropped) {
      if (!receipt.changed.has(key)) receipt.changed.set(key, [MIXED, UNCHECKED])
    }
    return [...restored, ...dropped]
  }

  return () => {
    const leaves = patch.added.filter((node) => node.isLeaf)
    for (const node of [...leaves, ...patch.reshapedUpward()]) {
      if (node === index.top) continue
      cascade.recompute(node, own.get(node.key) ?? UNCHECKED, !patch.isParentReshaped(node))
    }
    if (index.registry.hasRest) {
      const covering = index
        .find(own.keys())
        .filter((node) => node.hasRest && own.get(node.key) === CHECKED)
      receipt.covered = keepCover(cascade, patch, covering, reverses?.covered)
    }
    for (const { key } of awaited) unknownKeys.delete(key)
    checks.readNodes(awaited)
    const hasSettled = checks.listsMixed && settleUndecided().length > 0
    for (const node of index.find(receipt.changed.keys())) {
      receipt.changed.get(node.key)![1] = cascade.stateOf(node)
    }
    for (const node of awaited) receipt.awaited.set(node.key, cascade.stateOf(node))
    const hasCovered = !!(receipt.covered?.size || reverses?.covered?.size)
    return { isAltered: mayRelist || hasSettled || hasCovered || watch.isAltered, receipt }
  }
}
