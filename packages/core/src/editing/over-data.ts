// New data that arrives while turns are pending may have none of them, the first, or, from an
// optimistic cache, all. What it shows of them is unwound, and then they are all done again.

import type { TreeOptions } from '../tree/accessors'
import type { Key } from '../tree/keys'
import { NodeIndex } from '../tree/node-index'
import { inheritFrom } from '../tree/read-changes'
import { withDescendants } from '../tree/walk'
import type { WithChildren } from './copy-item'
import type { DraftTree } from './draft-tree'
import { loosePlaceOf, placeAmong } from './loose-place'
import type { Recorded } from './operations'
import type { Parts } from './parts'
import { Recorder, subjectsOf, type Recording } from './recorder'
import { Replay } from './replay'
import { markAsOutput } from './unproxy'

export interface DataWithEdits<T> {
  readonly items: T[]
  /** To be called if the store takes the items. */
  commit(): void
}

/** Changes nothing. Undefined for data that cannot be read, which the store will report. */
export function applyOverData<T>(
  data: readonly T[],
  pending: readonly Recording<T>[],
  parts: Parts<T>,
  withChildren: WithChildren<T>,
): DataWithEdits<T> | undefined {
  const before = parts.draft(withChildren)
  const unwinder = new Recorder(before, false)
  for (const recording of pending.toReversed()) new Replay<T>().unwind(unwinder, recording)
  const index = readBeside(data, before.index)
  if (!index) return

  const draft = parts.draft(withChildren, { index })
  const recorder = new Recorder(draft, false)
  const replay = new Replay<T>()
  // Data with a step and its undo looks like data with neither, so only the step is looked for.
  const steps = pending.filter(({ of }) => !of || !pending.includes(of))
  /** The parents among whose children the data shows some of the edits. */
  const ahead = parentsWithMoves(draft, steps)
  function fits(operation: Recorded<T>): boolean {
    if (operation.type === 'update') return true
    if (operation.type === 'insert') {
      if (draft.get(operation.earlier![0]!.key)) return false
      // Data lacks the nodes that came and went, whether it has those steps or not.
      if (!withDescendants(operation.earlier!).some(({ key }) => before.get(key))) return false
      ahead.add(operation.place.parentKey)
      return true
    }
    const node = draft.get(operation.keys[0]!)
    if (!node) return false
    const parentKey = draft.keyOf(draft.parentOf(node))
    if (operation.type === 'remove') return !!ahead.add(parentKey)
    return ahead.has(parentKey) && !!ahead.add(operation.place.parentKey)
  }
  for (const recording of steps.toReversed()) replay.unwind(recorder, recording, fits)

  // With only some of the edits there, the neighbours that they name may not have been in place.
  const subjects = new Set(pending.flatMap(subjectsOf))
  for (const parentKey of ahead) {
    const parent = parentKey === null ? before.top : before.get(parentKey)
    const siblings = parent ? before.childrenOf(parent) : []
    siblings.forEach(({ key }, at) => {
      const node = subjects.has(key) && draft.get(key)
      if (!node || draft.keyOf(draft.parentOf(node)) !== parentKey) return
      const place = { parentKey, ...placeAmong(siblings, at, draft, parentKey) }
      recorder.repeat({ type: 'move', keys: [key], place })
    })
  }

  for (const recording of pending) replay.redo(draft, recording)
  const items = markAsOutput(draft.refreshRoots().map(({ data }) => data))
  return { items, commit: () => replay.commit() }
}

/** Reads data as the store would, with the children that it has loaded. */
function readBeside<T>(data: readonly T[], tree: NodeIndex<T>): NodeIndex<T> | undefined {
  const registry = { ...tree.registry, outdated: new Set<Key>() }
  const inheritance = inheritFrom(tree, (key) => (key === null ? tree.top : tree.nodes.get(key)))
  try {
    return new NodeIndex(data, tree.accessors as TreeOptions<T>, registry, inheritance)
  } catch {
    return undefined
  }
}

/** The parents that have a node where one of the moves has put it. */
function parentsWithMoves<T>(
  draft: DraftTree<T>,
  pending: readonly Recording<T>[],
): Set<Key | null> {
  const parents = new Set<Key | null>()
  for (const { forward, reverse } of pending) {
    const origins = new Map<Key, Key | null>()
    for (const back of reverse.toReversed()) {
      if (back.type === 'move') origins.set(back.keys[0]!, back.place.parentKey)
    }
    for (const operation of forward) {
      if (operation.type !== 'move') continue
      const { parentKey, afterKey, beforeKey } = operation.place
      for (const key of operation.keys) {
        const node = draft.get(key)
        const place = node && loosePlaceOf(draft, node)
        if (place?.parentKey !== parentKey) continue
        const isBeside = place.afterKey === afterKey || place.beforeKey === beforeKey
        if (isBeside || origins.get(key) !== parentKey) parents.add(parentKey)
      }
    }
  }
  return parents
}
