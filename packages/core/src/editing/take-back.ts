import type { StoreContext } from '../store/context'
import { withDescendants } from '../tree/walk'
import type { Edit } from './edit'
import type { Manner, Part, Parts } from './parts'
import { removedBy, type Recording } from './recorder'
import { Replay } from './replay'
import type { Turn } from './timeline'

/**
 * Takes the first of the pending turns out of the tree, with the later ones that need it, and gives
 * those. All are undone and the rest are redone, so that state comes and goes as it does with undo.
 */
export function takeBack<T>(
  context: StoreContext<T>,
  parts: Parts<T>,
  turns: readonly (Turn<T> & { fixed?: Edit<T>[] })[],
  manner: Manner<T>,
): Set<Turn<T>> {
  const restoreRequests = context.requests.checkpoint()
  const focusedKey = context.state.focus.key
  const replay = new Replay<T>()
  const undone = new Map<Part<T>, Part<T>>()
  /** The user has moved on, so focus does not go back to where it was at the time. */
  const withoutFocus = (part: Part<T>): Part<T> => ({
    ...part,
    receipts: { ...part.receipts, focus: undefined },
  })
  /** For a part whose undo is pending too, the state that its nodes have had since that. */
  const latest = new Map<Recording<T> | undefined, Part<T>['receipts']>()
  for (const part of turns.flatMap((turn) => turn.parts).reverse()) {
    const recorder = parts.recorder(manner, part)
    replay.unwind(recorder, part)
    const receipts = latest.get(part) ?? part.receipts
    const change = replay.hasUnloaded(part) ? { values: 'keep' as const } : undefined
    const back = parts.apply(recorder, withoutFocus({ ...part, receipts }), change)
    undone.set(part, back)
    latest.set(part.of, back.receipts)
  }

  /** Tells whether it still does what the user saw it do. If not, it is left undone. */
  function redo(turn: Turn<T>): boolean {
    const redone: Part<T>[] = []
    for (const part of turn.parts) {
      const reverses = withoutFocus(undone.get(part)!)
      const draft = parts.draft(manner.withChildren, { reverses })
      const recording = replay.redo(draft, part)
      if (recording.misses > part.misses || removesMore(recording, part)) break
      redone.push(parts.apply({ draft, recording }, reverses))
    }
    const doesAnything = redone.some(({ reverse }) => reverse.length > 0)
    if (redone.length < turn.parts.length || !doesAnything) {
      for (const part of redone.reverse()) parts.reverse(withoutFocus(part), manner)
      for (const part of turn.parts) replay.forget(part)
      return false
    }
    turn.parts.forEach((part, at) => {
      const { items, originals, receipts, removedKeys } = redone[at]!
      const { focus } = part.receipts
      Object.assign(part, { items, originals, removedKeys, receipts: { ...receipts, focus } })
    })
    return true
  }

  const refused = new Set(turns.slice(0, 1))
  const refusedSteps = new Set([turns[0]!.step])
  for (const turn of turns.slice(1)) {
    if (!refusedSteps.has(turn.step) && !namesInserted(turn.fixed, refused) && redo(turn)) continue
    refused.add(turn)
    refusedSteps.add(turn.step)
  }
  replay.commit()

  // Nodes that have only been away for a moment keep their requests and the focus.
  const { model, requests, state } = context
  restoreRequests()
  for (const { removedKeys } of [...undone].flat()) {
    for (const key of removedKeys) if (!model.nodeOf(key)) requests.drop(key)
  }
  if (focusedKey !== state.focus.key && model.nodeOf(focusedKey)) state.focus.moveTo(focusedKey)
  context.afterAction()
  return refused
}

/** A folder whose contents were moved out, by a step that has been refused, must not be removed. */
function removesMore<T>(now: Recording<T>, before: Recording<T>): boolean {
  const keys = new Set(removedBy(before).map(({ key }) => key))
  return removedBy(now).some(({ key, ignored }) => !ignored && !keys.has(key))
}

/** Edits that cannot be described again must not name a node that the server never got. */
function namesInserted<T>(edits: Edit<T>[] | undefined, refused: Iterable<Turn<T>>): boolean {
  if (!edits) return false
  const inserted = [...refused]
    .flatMap(({ parts }) => parts.flatMap(({ forward }) => forward))
    .flatMap((operation) => (operation.type === 'insert' ? operation.earlier! : []))
  const keys = new Set<unknown>(withDescendants(inserted).map(({ key }) => key))
  return edits.some(
    (edit) =>
      'index' in edit &&
      [edit.parentKey, edit.afterKey, edit.beforeKey].some((key) => keys.has(key)),
  )
}
