// When something turns out to have happened before edits that are already shown, they are unwound,
// and then done again on top of it. Each is recorded afresh, so that it can be reversed exactly, and
// gives places as the server will find them.

import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { DraftTree } from './draft-tree'
import { asSent, type Recorded } from './operations'
import { Recorder, type Recording } from './recorder'

type Departed<T> = Map<Key, Node<T> | undefined>

export class Replay<T> {
  /** The inserted nodes as they were when they were unwound, with what they had gained since. */
  readonly #departed = new Map<Recording<T>, Departed<T>>()
  /** For each recording whose undo has been unwound, that undo. */
  readonly #undos = new Map<Recording<T>, Recording<T>>()
  /** The moved nodes that could not go back, since the branch they came from is no longer loaded. */
  readonly #homeless = new Map<Recording<T>, Departed<T>>()
  readonly #results = new Map<Recording<T>, Recording<T>>()

  /** Reverses a recording, leaving out the operations that `fits` turns down. */
  unwind(
    recorder: Recorder<T>,
    recording: Recording<T>,
    fits?: (operation: Recorded<T>) => boolean,
  ): void {
    const departed: Departed<T> = new Map()
    const { reverse } = recorder.recording
    const returning = this.#departed.get(this.#undos.get(recording)!)
    for (const operation of recording.reverse.toReversed()) {
      const { length } = reverse
      const stray = !fits && homelessIn(recorder.draft, operation)
      if (stray) {
        this.#homeless.set(
          recording,
          (this.#homeless.get(recording) ?? new Map()).set(stray.key, stray),
        )
        recorder.repeat({ type: 'remove', keys: [stray.key] })
      } else if (fits?.(operation) !== false) {
        const latest = withNodes(operation, returning)
        recorder.repeat(fits ? latest : reviving(recorder.draft, latest))
      }
      if (operation.type !== 'remove') continue
      const [key, back] = [operation.keys[0]!, reverse[length]]
      // A key that was inserted twice may have stood for two items.
      departed.set(
        key,
        back?.type === 'insert' && !departed.has(key) ? back.earlier![0] : undefined,
      )
    }
    this.#departed.set(recording, departed)
    if (recording.of) this.#undos.set(recording.of, recording)
  }

  /** Does a recording again. It stays as it is until `commit`. */
  redo(draft: DraftTree<T>, recording: Recording<T>): Recording<T> {
    const recorder = new Recorder(draft, true)
    // An undo reverses what its step does now, and not what that did at first.
    const reversed = recording.of && this.#results.get(recording.of)
    const homeless = this.#homeless.get(recording)
    const departed = reversed ? undefined : this.#departed.get(recording)
    for (const operation of reversed?.reverse.map(asSent).reverse() ?? recording.forward) {
      if (operation.type === 'move') {
        const earlier = operation.keys.flatMap(
          (key) => (!draft.get(key) && homeless?.get(key)) || [],
        )
        const items = earlier.map(({ data }) => data)
        if (items.length > 0) {
          recorder.repeat({ type: 'insert', items, place: operation.place, earlier })
        }
      }
      recorder.repeat(withNodes(operation, departed))
    }
    // To the server it is still a move.
    const { misses } = recorder.recording
    const result = homeless ? { ...recording, misses } : recorder.recording
    this.#results.set(recording, result)
    return result
  }

  /** Whether unwinding it has taken nodes out of the tree that the server still has. */
  hasUnloaded(recording: Recording<T>): boolean {
    return this.#homeless.has(recording)
  }

  forget(recording: Recording<T>): void {
    this.#results.delete(recording)
  }

  /** One that has not fitted keeps its operations, since it may fit again. */
  commit(): void {
    for (const [recording, { reverse, misses, forward, edits }] of this.#results) {
      Object.assign(recording, { reverse, misses }, misses === 0 && { forward, edits })
    }
  }
}

/** Has an insert bring back nodes as they were when they left. */
function withNodes<T>(operation: Recorded<T>, departed: Departed<T> | undefined): Recorded<T> {
  if (operation.type !== 'insert' || !departed) return operation
  const latest = operation.earlier!.map(({ key }) => departed.get(key))
  return {
    ...operation,
    items: operation.items.map((item, at) => latest[at]?.data ?? item),
    earlier: operation.earlier!.map((node, at) => latest[at] ?? node),
  }
}

/** A reload may have dropped a node from where it was moved to. It still has to go back. */
function reviving<T>(draft: DraftTree<T>, operation: Recorded<T>): Recorded<T> {
  if (operation.type !== 'move' || draft.get(operation.keys[0]!)) return operation
  const { place, earlier } = operation
  return { type: 'insert', items: [earlier![0]!.data], place, earlier: earlier! }
}

function homelessIn<T>(draft: DraftTree<T>, operation: Recorded<T>): Node<T> | undefined {
  if (operation.type !== 'move') return
  const { parentKey } = operation.place
  const node = draft.get(operation.keys[0]!)
  if (node && parentKey !== null && !draft.get(parentKey)?.loaded) return draft.refresh(node)
}
