// After new data or a load, the checks are what reading the value again would give. Only the
// subtrees where that can differ are read: the *regions*. They are cleared, and then get the
// value's keys that are in them, and the check of any ancestor that stands for all below it.

import { CHECKED, MIXED, UNCHECKED, type Cascade } from '../../tree/cascade'
import type { Checks } from '../../tree/checks'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { Patch } from '../../tree/patch'
import { isBelowAny, walk, withDescendants } from '../../tree/walk'
import type { Finish, Followed } from '../change'
import { catchUp } from './catch-up'
import { ListingWatch } from './listing-watch'

export interface ValueReading {
  has(key: Key): boolean
  readonly wholeBranches: ReadonlySet<Key>
}

/** Whether no key below a branch can stand for all of it, so that only its own does. */
export const isEnd = <T>(cascade: Cascade<T>, node: Node<T>): boolean =>
  node.hasRest || (!node.isLeaf && !cascade.followsChildren(node))

/** Without `given`, the value is what the checks list. Gives nothing if all must be read again. */
export function rereadChecks<T>(
  checks: Checks<T>,
  patch: Patch<T>,
  given: ValueReading | undefined,
  absentEnds: ReadonlySet<Key>,
): Finish<Followed> | undefined {
  const { cascade, unknownKeys, listsMixed } = checks
  const { top, nodes } = patch.index
  catchUp(cascade, patch)
  const watch = new ListingWatch(checks, patch)
  const isInValue = (node: Node<T>): boolean =>
    given ? given.has(node.key) : watch.wasListed(node)

  const leaving = patch.removed.filter(isInValue)
  const arriving = patch.added.filter(({ key }) => unknownKeys.has(key))
  const willHaveUnknown = unknownKeys.size + leaving.length > arriving.length
  // Whether any key is unknown decides what branches all over the tree mean.
  if (listsMixed && willHaveUnknown !== unknownKeys.size > 0) return

  const cutShort = patch.refills
    .filter(({ node, after }) => after.loaded?.paging?.isPartial && node.loaded && !node.isPartial)
    .map(({ node }) => node)
    .filter((node) => node !== top)
  const changed = [...patch.moved, ...patch.ofAnotherKind(), ...cutShort]
  const regions = new Set([...patch.added, ...changed])
  const ownWholeBranches = new Set(
    arriving.map(({ key }) => key).filter((key) => absentEnds.has(key)),
  )
  const wholeBranches = given?.wholeBranches ?? ownWholeBranches
  const seen = new Set<Key>(patch.added.map(({ key }) => key))
  function remember(node: Node<T>): boolean {
    if (seen.has(node.key)) return true
    seen.add(node.key)
    if (watch.wasListed(node) && isEnd(cascade, node) && cascade.stateOf(node) === CHECKED) {
      ownWholeBranches.add(node.key)
    }
    return true
  }
  const paged = [...patch.reshaped].find((node) => node !== top && patch.startOf(node) > 0)
  const tally =
    paged && cascade.linked && !paged.isLocked && cascade.tallyBefore(paged, patch.startOf(paged))
  /** A further page changes nothing for a branch that the cascade does not go through. */
  const isAffected = (node: Node<T>): boolean => node !== top && (node !== paged || !!tally)
  watch.covering.forEach(remember)
  for (const node of patch.reshaped) {
    const old = patch.oldNodeOf(node)
    if (nodes.inSlotOf(old) !== old || !isAffected(node)) continue
    remember(old)
    if (!cascade.followsChildren(old) || cascade.isUndecided(old)) regions.add(node)
  }
  const oldChanged = new Set(changed.map((node) => patch.oldNodeOf(node)))
  walk(
    [...oldChanged].filter((old) => !isBelowAny(old, oldChanged)),
    remember,
  )

  /** A branch's key stands for all below it only while the value has none of those. */
  function addAffectedAncestors(): void {
    const mayHaveLost = leaving.length + changed.length > 0
    if (!mayHaveLost && arriving.length === 0) return
    const climbed = new Set<Node<T>>([top])
    for (let node of patch.reshaped) {
      while (!climbed.has(node) && climbed.add(node) && !isInValue(node)) node = node.parent ?? top
      if (node === top || regions.has(node) || !isInValue(node)) continue
      const hadKeyBelow = cascade.stateOf(node) === MIXED && !cascade.isUndecided(node)
      if (mayHaveLost || !hadKeyBelow) regions.add(node)
    }
  }

  function standsForAll(branch: Node<T>): boolean {
    if (!listsMixed || wholeBranches.has(branch.key)) return true
    if (cascade.stateOf(branch) !== CHECKED || (unknownKeys.size > 0 && branch.isListable)) {
      return false
    }
    if (arriving.length + changed.length === 0 && watch.covering.includes(branch)) return true
    let hasKeyBelow = false
    for (const child of branch.children) {
      walk([child], (node) => !(hasKeyBelow ||= !node.ignored && isInValue(node)))
      if (hasKeyBelow) return false
    }
    return true
  }

  const covers = new Map<Node<T>, boolean>()
  function isCovered(node: Node<T>): boolean {
    const parent = cascade.parentOf(node)
    if (!parent) return false
    if (!covers.has(parent)) {
      let above: Node<T> | null = parent
      while (above && !(isInValue(above) && standsForAll(above))) above = cascade.parentOf(above)
      covers.set(parent, !!above)
    }
    return covers.get(parent)!
  }

  return () => {
    const reshaped = patch.reshapedUpward().filter(isAffected)
    for (const node of reshaped) if (!cascade.followsChildren(node)) regions.add(node)
    if (listsMixed) addAffectedAncestors()
    const roots = [...regions].filter((node) => !isBelowAny(node, regions))
    const inside = withDescendants(roots)
    inside.forEach(remember)
    const named = inside.filter(isInValue)
    const covered = roots.filter(isCovered)
    // Working a branch out again gives up the rest of it, and of those above it.
    for (const node of patch.index.find(watch.checked.map(({ key }) => key))) {
      if (!node.hasRest) continue
      if (isCovered(node) || (isInValue(node) && standsForAll(node))) covered.push(node)
    }

    for (const { key } of arriving) unknownKeys.delete(key)
    for (const { key } of leaving) unknownKeys.add(key)
    const isRoot = new Set(roots)
    for (const node of inside.reverse()) {
      cascade.recompute(node, UNCHECKED, isRoot.has(node) && !patch.isParentReshaped(node))
    }
    for (const node of reshaped) {
      if (regions.has(node) || isBelowAny(node, regions)) continue
      const known = (node === paged && tally) || undefined
      cascade.recompute(node, UNCHECKED, !patch.isParentReshaped(node), known)
    }
    cascade.set(covered, CHECKED)
    checks.readNodes(named, wholeBranches)
    return { isAltered: watch.isAltered }
  }
}
