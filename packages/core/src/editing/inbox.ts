import type { StoreContext } from '../store/context'
import type { Key } from '../tree/keys'
import type { AnswerWatches } from './answer-watches'
import type { ReceivedEdit } from './edit'
import type { History } from './history'
import type { Ledger } from './ledger'
import type { Outbox } from './outbox'
import type { Manner, Parts } from './parts'
import { readReceived } from './received'
import { Recorder, type Recording } from './recorder'
import { Rekeying } from './rekey'
import type { Step } from './timeline'

/** So many old keys are still understood, in edits that were under way when they changed. */
const MAX_OLD_KEYS = 1000

interface Collaborators<T> {
  readonly parts: Parts<T>
  readonly history: History<T>
  readonly outbox: Outbox<T>
  readonly ledger: Ledger<T>
  readonly watches: AnswerWatches<T>
}

/** Takes in edits from elsewhere. */
export class Inbox<T> {
  readonly #context: StoreContext<T>
  readonly #with: Collaborators<T>
  readonly #newKeys = new Map<Key, { key: Key; item: T }>()
  /** They hear of the keys that have changed. */
  readonly rekeyListeners: ((keyOf: (key: Key) => Key) => void)[] = []

  constructor(context: StoreContext<T>, collaborators: Collaborators<T>) {
    this.#context = context
    this.#with = collaborators
  }

  /** To be called in a batch. Edits of one kind that follow each other make one patch. */
  receive(given: unknown, manner: Manner<T>): void {
    const edits = readReceived<T>(given, this.#context.model.index.accessors)
    for (let start = 0, end = 0; start < edits.length; start = end) {
      const brought = new Set<unknown>()
      const kind = this.#kindOf(edits[start]!, brought)
      for (end++; end < edits.length && this.#kindOf(edits[end]!, brought) === kind;) end++
      const run = edits.slice(start, end)
      if (kind === 'rekey') this.#rekey(run as Update<T>[], manner)
      this.#apply(run, manner, kind === 'departure')
    }
  }

  /** `brought` has the keys that earlier edits of the run have named. */
  #kindOf(
    edit: ReceivedEdit<T>,
    brought: Set<unknown>,
  ): 'rekey' | 'departure' | 'plain' | undefined {
    const { nodes } = this.#context.model.index
    if (edit.type === 'update') {
      const key = this.#keyOf(edit.item)
      const isChained = brought.has(key) || brought.has(edit.key)
      if (key === edit.key) return 'plain'
      brought.add(key).add(edit.key)
      return isChained ? undefined : 'rekey'
    }
    if (edit.type === 'insert') brought.add(INSERTED)
    if (edit.type !== 'move' || edit.parentKey === null || brought.has(INSERTED)) return 'plain'
    return nodes.get(edit.parentKey)?.loaded ? 'plain' : 'departure'
  }

  #keyOf(item: T): Key {
    return this.#context.model.index.accessors.getKey(item, 0, null) as Key
  }

  #apply(run: ReceivedEdit<T>[], manner: Manner<T>, isDeparture: boolean): void {
    const { parts, ledger, outbox, history, watches } = this.#with
    const edits = this.#withNewKeys(run, parts, manner)
    watches.note(edits)
    ledger.receive(edits, outbox.turns, manner, isDeparture)
    history.timeline.cut(replacesChildren)
    for (const turn of outbox.turns) outbox.mark(turn)
  }

  #withNewKeys(run: ReceivedEdit<T>[], parts: Parts<T>, manner: Manner<T>): ReceivedEdit<T>[] {
    const { nodes } = this.#context.model.index
    const newKeys = this.#newKeys
    for (const key of newKeys.keys()) {
      if (nodes.has(key) || newKeys.size > MAX_OLD_KEYS) newKeys.delete(key)
    }
    const rekeying = new Rekeying(newKeys, parts.draft(manner.withChildren))
    return run.map((edit) => {
      // An old key is free, unless this is the late echo of the insert that brought it.
      for (const item of edit.type === 'insert' ? edit.items : []) {
        const key = this.#keyOf(item)
        const { ledger, outbox } = this.#with
        if (newKeys.has(key) && !ledger.awaitsInsert(rekeying.key(key), outbox.turns[0]?.sent)) {
          newKeys.delete(key)
        }
      }
      const current = newKeys.size > 0 ? rekeying.edit(edit) : edit
      return current.type === 'update' ? { ...current, key: this.#keyOf(current.item) } : current
    })
  }

  #rekey(updates: Update<T>[], manner: Manner<T>): void {
    const { parts, history, outbox, ledger, watches } = this.#with
    const newKeys = new Map(updates.map(({ key, item }) => [key, { key: this.#keyOf(item), item }]))
    const draft = parts.draft(manner.withChildren, { keepsState: true })
    const recorder = new Recorder(draft, false)
    const rekeying = new Rekeying(newKeys, draft)
    const rekeyed = rekeying.perform(recorder)
    watches.rekey(newKeys)
    parts.apply(recorder, undefined, { rekeyed })

    const { past, future } = history.timeline
    const steps = [...past, ...future, ...outbox.turns.flatMap(({ before }) => before!.flat())]
    const recordings = new Set<Recording<T>>([
      ...[...steps, ...outbox.turns, ...ledger.entries].flatMap(({ parts }) => parts),
      ...outbox.turns.flatMap(({ reversed }) => reversed),
    ])
    for (const recording of recordings) rekeying.recording(recording)
    for (const turn of outbox.turns) {
      turn.sent &&= turn.sent.map((edit) => rekeying.edit(edit))
      turn.fixed &&= turn.fixed.map((edit) => rekeying.edit(edit))
    }
    ledger.rekey(rekeying)
    for (const [key, entry] of newKeys) this.#newKeys.set(key, entry)
    for (const listener of this.rekeyListeners) listener(rekeying.key)
  }
}

type Update<T> = Extract<ReceivedEdit<T>, { type: 'update' }>

const INSERTED = Symbol()

/** Undoing such a step would put back a list of children that others have changed since. */
export function replacesChildren<T>({ parts }: Step<T>): boolean {
  return parts.some(({ reverse }) =>
    reverse.some((operation) => operation.type === 'update' && !operation.base!.keepsChildren),
  )
}
