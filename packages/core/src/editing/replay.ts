// When something turns out to have happened before edits that are already shown, they are unwound,
// and then done again on top of it. Each is recorded afresh, so that it can be reversed exactly, and
// gives places as the server will find them.

import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { DraftTree } from './draft-tree'
import { asSent, type Recorded } from './operations'
import { Recorder, type Recording } from './recorder'

export class Replay<T> {
  /** The inserted nodes as they were when they were unwound, with what they had gained since. */
  readonly #departed = new Map<Recording<T>, Map<Key, Node<T> | undefined>>()
  readonly #results = new Map<Recording<T>, Recording<T>>()

  /** Reverses a recording, leaving out the operations that `fits` turns down. */
  unwind(
    recorder: Recorder<T>,
    recording: Recording<T>,
    fits?: (operation: Recorded<T>) => boolean,
  ): void {
    const departed = new Map<Key, Node<T> | undefined>()
    const { reverse } = recorder.recording
    for (const operation of recording.reverse.toReversed()) {
      const { length } = reverse
      if (fits?.(operation) !== false) {
        recorder.repeat(fits ? operation : reviving(recorder.draft, operation))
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
  }

  /** Does a recording again. It stays as it is until `commit`. */
  redo(draft: DraftTree<T>, recording: Recording<T>): Recording<T> {
    const recorder = new Recorder(draft, true)
    // An undo reverses what its step does now, and not what that did at first.
    const reversed = recording.of && this.#results.get(recording.of)
    const departed = reversed ? undefined : this.#departed.get(recording)
    for (const operation of reversed?.reverse.map(asSent).reverse() ?? recording.forward) {
      if (operation.type === 'insert' && departed) {
        const earlier = operation.earlier!.map((node) => departed.get(node.key))
        recorder.repeat({
          ...operation,
          items: operation.items.map((item, at) => earlier[at]?.data ?? item),
          earlier: operation.earlier!.map((node, at) => earlier[at] ?? node),
        })
      } else recorder.repeat(operation)
    }
    this.#results.set(recording, recorder.recording)
    return recorder.recording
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

/** A reload may have dropped a node from where it was moved to. It still has to go back. */
function reviving<T>(draft: DraftTree<T>, operation: Recorded<T>): Recorded<T> {
  if (operation.type !== 'move' || draft.get(operation.keys[0]!)) return operation
  const { place, earlier } = operation
  return { type: 'insert', items: [earlier![0]!.data], place, earlier: earlier! }
}
