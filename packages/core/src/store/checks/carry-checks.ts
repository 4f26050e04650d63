// Through an edit, checks stay with their nodes: new nodes are unchecked, and ancestors follow.

import { CHECKED, MIXED, UNCHECKED } from '../../tree/cascade'
import type { Checks } from '../../tree/checks'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { Patch } from '../../tree/patch'
import type { Finish } from '../change'
import type { Followed } from '../values/key-state'
import { catchUp } from './catch-up'
import { ListingWatch } from './listing-watch'

/** What an edit did to the checks. */
export interface ChecksReceipt {
  /** The removed nodes that were checked or undecided. */
  removed: Map<Key, number>
  /** Keys that were in the value before their nodes came, with the state that those came in. */
  awaited: Map<Key, number>
  /** The state of each reshaped node before and after. */
  reshaped: Map<Key, [before: number, after: number]>
  /** The branches that ceased to be undecided: a check came below them, or no key is unknown now. */
  dropped: Key[]
}

export function carryChecks<T>(
  checks: Checks<T>,
  patch: Patch<T>,
  reverses: ChecksReceipt | undefined,
): Finish<Followed> {
  const { cascade, unknownKeys, index } = checks
  const receipt: ChecksReceipt = {
    removed: new Map(),
    awaited: new Map(),
    reshaped: new Map(),
    dropped: [],
  }
  catchUp(cascade, patch)
  const watch = new ListingWatch(checks, patch)
  const hadUnknown = unknownKeys.size > 0
  const awaited = patch.added.filter(({ key }) => unknownKeys.has(key))
  /** A state that is not worked out from the children: checked, or undecided. */
  const ownStateOf = (node: Node<T>): number =>
    cascade.isUndecided(node) ? MIXED : cascade.stateOf(node) === CHECKED ? CHECKED : UNCHECKED
  const own = new Map(reverses?.removed)
  const wereUndecided = hadUnknown
    ? watch.ancestors.filter((node) => cascade.isUndecided(node))
    : []

  for (const node of patch.removed) {
    const state = ownStateOf(node)
    if (state) receipt.removed.set(node.key, state)
    // The key waits for its node again, unless that has been unchecked since.
    const arrival = reverses?.awaited.get(node.key)
    if (arrival === UNCHECKED || (arrival && cascade.stateOf(node))) unknownKeys.add(node.key)
  }
  for (const node of patch.reshaped) {
    const old = patch.oldNodeOf(node)
    if (index.nodes.inSlotOf(old) !== old) continue
    const state = ownStateOf(old)
    const [before, after] = reverses?.reshaped.get(old.key) ?? []
    // An emptied branch stays checked only if that does not put a new key in the value.
    const isLost = checks.strategy === 'child' && cascade.followsChildren(old)
    own.set(old.key, cascade.stateOf(old) === after ? before! : isLost ? UNCHECKED : state)
    receipt.reshaped.set(old.key, [state, state])
  }
  // Under 'parent', whether a checked node is listed depends on what is above it.
  const mayRelist =
    checks.strategy === 'parent' &&
    [...patch.moved, ...patch.ofAnotherKind()].some((node) =>
      cascade.stateOf(patch.oldNodeOf(node)),
    )

  return () => {
    const leaves = patch.added.filter((node) => node.isLeaf)
    for (const node of [...leaves, ...patch.reshapedUpward()]) {
      if (node === index.top) continue
      cascade.recompute(node, own.get(node.key) ?? UNCHECKED, !patch.isParentReshaped(node))
    }
    for (const { key } of awaited) unknownKeys.delete(key)
    checks.readNodes(awaited)
    const undecided = index.find(reverses?.dropped ?? [])
    for (const node of undecided) {
      if (cascade.canBeUndecided(node) && !cascade.stateOf(node)) cascade.setAlone(node, MIXED)
    }
    if (hadUnknown || undecided.length > 0 || [...own.values()].includes(MIXED)) {
      receipt.dropped = checks.dropUndecided().map(({ key }) => key)
    }
    for (const node of index.find(wereUndecided.map(({ key }) => key))) {
      if (!cascade.isUndecided(node)) receipt.dropped.push(node.key)
    }
    for (const [key, states] of receipt.reshaped) states[1] = cascade.stateOf(index.nodes.get(key)!)
    for (const node of awaited) receipt.awaited.set(node.key, cascade.stateOf(node))
    const hasDropped = undecided.length + receipt.dropped.length > 0
    return { isAltered: mayRelist || hasDropped || watch.isAltered, receipt }
  }
}
