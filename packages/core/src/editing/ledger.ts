// What has lately happened to the tree below the pending turns: our own accepted edits, and those
// received. An echo tells where one of ours really came in the server's order. So the entries are
// kept for a while, to be unwound and done again in that order.

import type { StoreContext } from '../store/context'
import type { Key } from '../tree/keys'
import { withDescendants } from '../tree/walk'
import { compareEffects, effectsOf, type Effect } from './echoes'
import type { Edit, ReceivedEdit } from './edit'
import type { Manner, Parts } from './parts'
import { performReceived } from './received'
import { Recorder, type Recording } from './recorder'
import type { Rekeying } from './rekey'
import { Repeats } from './repeats'
import { Replay } from './replay'

/** An echo is given up after so many entries, or so long. */
const MAX_ENTRIES = 100
const MAX_WAIT_MS = 30_000

/** What the ledger knows of a turn. */
export interface Sent<T> {
  readonly parts: Recording<T>[]
  sent?: Edit<T>[]
}

export interface Entry<T> extends Sent<T> {
  readonly time: number
  /** For one of ours, the effects that have not come back, by key. */
  unechoed?: Map<Key, Effect<T, Edit<T>>[]>
  received?: ReceivedEdit<T>[]
}

export class Ledger<T> {
  entries: Entry<T>[] = []
  readonly repeats = new Repeats<T, Entry<T>>()
  /** The entry of the turn that is on its way, once the server is seen to have it. */
  #landed: Entry<T> | undefined
  /** Whether an edit of ours has been seen to come back, which not every socket does. */
  #hasEchoes = false
  readonly #context: StoreContext<T>
  readonly #parts: Parts<T>

  constructor(context: StoreContext<T>, parts: Parts<T>) {
    this.#context = context
    this.#parts = parts
  }

  /** What has to be unwound to reach the tree as it was before the pending turns. */
  above(turns: readonly Sent<T>[]): Sent<T>[] {
    const at = this.entries.findIndex((entry) => entry === this.#landed)
    if (at >= 0) return [...this.entries.slice(at), ...turns.slice(1)]
    return turns.slice(this.#isEchoed() ? 1 : 0)
  }

  /** For when the tree has changed in a way that cannot be unwound. */
  forget(): void {
    const at = this.entries.findIndex((entry) => entry === this.#landed)
    this.entries = at < 0 ? [] : this.entries.slice(at)
  }

  clear(): void {
    this.entries = []
    this.#landed = undefined
  }

  accept(turn: Sent<T>): void {
    if (!this.#landed) this.entries.push(this.#entryOf(turn))
    this.#landed = undefined
    this.#trim()
  }

  /**
   * Puts a refused turn back on top of what has been received, from where it can be taken back.
   * Tells whether it stands all the same, because all that it does has been received too.
   */
  refuse(turn: Sent<T>, turns: readonly Sent<T>[], manner: Manner<T>): boolean {
    const stands = this.#isEchoed()
    const [landed, ...later] = this.above([turn]) as Entry<T>[]
    if (landed && landed === this.#landed && !stands) {
      this.#rearrange([landed, ...later, ...turns.slice(1)], [...later, ...turns], manner)
      this.entries = this.entries.filter((entry) => entry !== landed)
    }
    this.#landed = undefined
    return stands
  }

  /** Applies edits below the pending turns. `keepsKeys` leaves the keys that go in the values. */
  receive(
    edits: ReceivedEdit<T>[],
    turns: readonly Sent<T>[],
    manner: Manner<T>,
    keepsKeys: boolean,
  ): void {
    this.#trim()
    const effects = effectsOf<T, ReceivedEdit<T>>(edits, this.#context.model.index.accessors)
    if (turns[0]?.sent && !this.#landed) {
      const entry = this.#entryOf(turns[0])
      if (this.#follows(effects, entry)) this.entries.push((this.#landed = entry))
    }
    const waiting = turns.slice(this.#landed ? 1 : 0)
    const arrival: Entry<T> = { parts: [], received: edits, time: Date.now() }
    const [from, order] = this.#orderWith(arrival, effects)
    const unwound = this.entries.slice(from)
    this.#rearrange([...unwound, ...waiting], [...order, ...waiting], manner, keepsKeys)
    this.entries = [...this.entries.slice(0, from), ...order]
  }

  /** Whether the echo of our insert of a key is still to come. */
  awaitsInsert(key: Key, sent: readonly Edit<T>[] = []): boolean {
    return [
      ...this.entries,
      ...(this.#landed ? [] : [this.#entryOf({ parts: [], sent: [...sent] })]),
    ].some(({ unechoed }) => unechoed?.get(key)?.some(({ edit }) => edit.type === 'insert'))
  }

  /** The entries' recordings are left to the caller, since the history shares them. */
  rekey(rekeying: Rekeying<T>): void {
    for (const entry of new Set([...this.entries, ...(this.#landed ? [this.#landed] : [])])) {
      entry.received &&= entry.received.map((edit) => rekeying.edit(edit))
      entry.unechoed &&= new Map(
        [...entry.unechoed].map(([old, effects]) => {
          const key = rekeying.key(old)
          return [key, effects.map((each) => ({ ...each, key, edit: rekeying.edit(each.edit) }))]
        }),
      )
    }
  }

  #isEchoed(): boolean {
    return this.#landed?.unechoed!.size === 0
  }

  #entryOf({ parts, sent = [] }: Sent<T>): Entry<T> {
    const unechoed = new Map<Key, Effect<T, Edit<T>>[]>()
    for (const effect of effectsOf<T, Edit<T>>(sent, this.#context.model.index.accessors)) {
      if (!unechoed.has(effect.key)) unechoed.set(effect.key, [])
      unechoed.get(effect.key)!.push(effect)
    }
    return { parts, unechoed, time: Date.now() }
  }

  /** Whether effects answer one of our turns, or name a node that only it has brought. */
  #follows(effects: readonly Effect<T>[], { parts, unechoed }: Entry<T>): boolean {
    const { accessors } = this.#context.model.index
    const inserted = parts.flatMap(({ forward }) =>
      forward.flatMap((operation) => (operation.type === 'insert' ? operation.earlier! : [])),
    )
    const brought = new Set<unknown>(withDescendants(inserted).map(({ key }) => key))
    return effects.some((effect) => {
      const { parentKey, afterKey, beforeKey } = effect.edit as Partial<Edit<T> & { type: 'move' }>
      if ([effect.key, parentKey, afterKey, beforeKey].some((key) => brought.has(key))) return true
      return unechoed!.get(effect.key)?.some((ours) => compareEffects(ours, effect, accessors))
    })
  }

  /** Crosses off the oldest of our effects that this one repeats, and gives its entry. */
  #match(effect: Effect<T>): Entry<T> | undefined {
    const { accessors } = this.#context.model.index
    for (const entry of this.entries) {
      const ours = entry.unechoed?.get(effect.key) ?? []
      const at = ours.findIndex((each) => compareEffects(each, effect, accessors) === 'same')
      if (at < 0) continue
      ours.splice(at, 1)
      if (ours.length === 0) entry.unechoed!.delete(effect.key)
      return entry
    }
  }

  /** The position from which the entries have to be done again, and their order from there on. */
  #orderWith(arrival: Entry<T>, effects: readonly Effect<T>[]): [number, Entry<T>[]] {
    const { entries } = this
    const matched = new Set(effects.map((effect) => this.#match(effect)))
    const isEchoed = (entry: Entry<T>): boolean => entry.unechoed?.size === 0
    const last = entries.findLastIndex((entry) => matched.has(entry) && isEchoed(entry))
    const later = entries.slice(last + 1).filter(({ unechoed }) => unechoed?.size)
    // With later edits of ours, it may as well be someone else's that happens to be the same.
    const isSure = later.length === 0 || effects.some(({ edit }) => edit.type === 'insert')
    this.#hasEchoes ||=
      last >= 0 && isSure && entries.slice(last).every(({ received }) => !received)
    const isEcho = later.length === 0 || this.#hasEchoes
    const copies = this.repeats.add(
      arrival,
      entries,
      entries.some((entry) => matched.has(entry)),
    )
    if (copies.length > 0) {
      const from = [...entries, arrival].findIndex((entry) => copies.includes(entry))
      return [from, entries.slice(from).filter((entry) => !copies.includes(entry))]
    }
    if (last < 0 || !isEcho) return [entries.length, [arrival]]
    const from = entries.findIndex(isEchoed)
    const staying = entries
      .slice(from)
      .filter((entry) => !isEchoed(entry) && !later.includes(entry))
    return [from, [...staying, arrival, ...later]]
  }

  /** Makes one patch, in which a node that goes and comes again keeps its state. */
  #rearrange(now: Sent<T>[], wanted: Sent<T>[], manner: Manner<T>, keepsKeys = false): void {
    const replay = new Replay<T>()
    const draft = this.#parts.draft(manner.withChildren, { keepsState: true })
    const all = new Recorder(draft, false)
    for (const part of now.flatMap(({ parts }) => parts).reverse()) replay.unwind(all, part)
    const redone = (wanted as Entry<T>[]).map(({ parts, received }) => {
      if (!received) return parts.map((part) => replay.redo(draft, part))
      const recorder = new Recorder(draft, true)
      for (const edit of received) performReceived(recorder, edit)
      return [recorder.recording]
    })
    const { recording } = all
    recording.reverse = [recording, ...redone.flat()].flatMap(({ reverse }) => reverse)
    this.#parts.apply(all, undefined, keepsKeys ? { values: 'keep' } : undefined)
    replay.commit()
    ;(wanted as Entry<T>[]).forEach(({ parts, received }, at) => {
      if (received) parts[0] = redone[at]![0]!
    })
  }

  #trim(): void {
    const since = Date.now() - MAX_WAIT_MS
    const { entries } = this
    const isDone = (entry: Entry<T>): boolean =>
      entry !== this.#landed && (entry.time < since || entries.length > MAX_ENTRIES)
    while (entries[0] && isDone(entries[0])) entries.shift()
  }
}
