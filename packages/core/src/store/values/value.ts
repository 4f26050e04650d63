// One of the three values, whether the store keeps it or a component controls it.
//
// Uncontrolled, there is one state, and it is changed in place. Controlled, what is shown is always
// the keys that were passed in. Changes go to a *draft*, which ends as an *offer* to the callback.

import { toKeys, type Key } from '../../tree/keys'
import type { Change, Finish, Followed } from '../change'
import type { KeyState } from './key-state'
import { makeOffer, type Offer } from './offers'
import { sameKeys, sameMembers } from '../../tree/same-keys'

export interface ValueKind {
  /** The option that controls it. */
  readonly name: string
  /** Whether the same keys in another order are another value. */
  readonly isOrdered: boolean
  /** With no callback to tell, no list of keys is ever built. */
  hasCallback(): boolean
}

/** What the callback is to be told. */
export interface Report<S> {
  keys: readonly Key[]
  /** The keys that the component had, or would have had once it took the last offer. */
  previous: readonly Key[]
  key: Key | undefined
  state: S
}

/** What the current transaction has done. */
interface Progress {
  /** The keys at its start, if there is a callback. */
  readonly before: readonly Key[] | undefined
  key?: Key | undefined
  hasChanged?: boolean
  hasAction?: boolean
  buildsOnOffer?: boolean
}

export class Value<T, S extends KeyState<T, S>> {
  readonly #kind: ValueKind
  #shown: S
  readonly isControlled: boolean
  /** The keys that were last passed in or, if uncontrolled, called back. */
  #known: readonly Key[] | undefined
  /** The shown keys in some order, which outlasts changes to the tree that only move them. */
  #members: readonly Key[] | undefined
  #draft: S | undefined
  #offer: Offer<S> | undefined
  #progress: Progress | undefined

  constructor(kind: ValueKind, shown: S, isControlled: boolean, known?: readonly Key[]) {
    this.#kind = kind
    this.#shown = shown
    this.isControlled = isControlled
    this.#known = known
  }

  get shown(): S {
    return this.#shown
  }

  /** What the next action builds on. */
  get latest(): S {
    return this.#draft ?? this.#shown
  }

  /** What the next load builds on. */
  get expected(): S {
    return this.#draft ?? this.#offer?.state ?? this.#shown
  }

  get states(): S[] {
    return [...new Set([this.#shown, this.latest, this.#offer?.state ?? this.#shown])]
  }

  /** An action. `mutate` tells whether it changed anything, and so does this. */
  act(key: Key | undefined, mutate: (state: S) => boolean): boolean {
    this.#begin()
    const state = this.isControlled ? (this.#draft ?? this.#shown.fork()) : this.#shown
    if (!mutate(state)) return false
    this.#record(key, state).hasAction = true
    return true
  }

  /** An action that is tried on a copy, and dropped unless that `isAllowed`. */
  attempt(
    key: Key | undefined,
    mutate: (state: S) => boolean,
    isAllowed: (state: S) => boolean,
  ): boolean {
    this.#begin()
    const state = this.latest.fork()
    if (!mutate(state) || !isAllowed(state)) return false
    if (!this.isControlled) this.#shown = state
    this.#record(key, state).hasAction = true
    return true
  }

  /** An action that puts another state in place of this one. */
  replace(state: S): void {
    this.#begin()
    if (!this.isControlled) this.#shown = state
    this.#record(undefined, state).hasAction = true
  }

  /** A change that the store makes by itself, which must not undo what has been offered. */
  amend(key: Key | undefined, mutate: (state: S) => boolean): void {
    this.#begin()
    const offer = this.#draft ? undefined : this.#offer
    const state = this.#draft ?? offer?.state ?? this.#writable()
    if (!mutate(state)) return
    if (offer?.isAction) offer.isOutdated = true
    else this.#record(key, state)
  }

  follow(change: Change<T>): Finish<Followed> {
    const { patch, values } = change
    const offer = this.#offer
    for (const sent of offer?.unanswered ?? []) sent.wholeBranches()
    if (patch.isWhole) {
      this.#mapStates((state) => state.moveTo(patch.index))
      return () => ({ isAltered: false })
    }
    if (values !== 'keep') this.#begin()
    const builtOn = offer?.isAction ? undefined : offer?.state
    const target = values === 'carry' ? (this.#draft ?? builtOn ?? this.#writable()) : this.expected
    const states = [...new Set([target, ...this.states])]
    const finishes = states.map((state) => {
      const isPassedIn = this.isControlled && state === this.#shown
      return state.follow((isPassedIn ? { patch, values: 'keep' } : change) as Change<T, never>)
    })
    return () => {
      const results = finishes.map((finish) => finish())
      const isAltered = (state: S | undefined): boolean =>
        !!results[states.indexOf(state!)]?.isAltered
      if (isAltered(this.#shown)) this.#members = undefined
      if (offer && values !== 'keep' && isAltered(offer.state)) offer.isOutdated = true
      if (values === 'carry' && (isAltered(target) || isAltered(this.#shown))) {
        this.#record(undefined, target)
      }
      return results[0]!
    }
  }

  /** Ends a transaction. */
  conclude(): Report<S> | undefined {
    const progress = this.#progress
    const state = this.latest
    this.#progress = this.#draft = undefined
    if (!progress?.hasChanged) return
    const { before, key } = progress
    const previous = (progress.buildsOnOffer ? this.#offer?.keys : this.#known) ?? before
    if (!before || !previous) return void (this.isControlled || (this.#known = undefined))

    const keys = state.keys()
    const same = this.#kind.isOrdered ? sameKeys : sameMembers
    if (!this.isControlled) {
      this.#members = keys
      if (same(keys, before)) return
      this.#known = keys
    } else if (progress.buildsOnOffer) {
      this.#offer!.isOutdated = !same(keys, previous)
      if (!this.#offer!.isOutdated) return
    }
    // After an edit, the keys that were passed in may no longer read as they did before it.
    else if (same(keys, before) && same(keys, this.#shown.keys())) {
      // No value will be passed back, so what the keys cannot say has to be shown at once.
      if (state.isAmbiguous) this.#shown = state.read(previous, state.wholeBranches!())
      return
    }
    if (this.isControlled) this.#offer = makeOffer<T, S>(state, !!progress.hasAction, this.#offer)
    return { keys, previous, key, state }
  }

  /** A copy, in which each state has been through `convert`. */
  copy(convert: (state: S) => S = (state) => state.fork()): Value<T, S> {
    const copy = this.#with(this.#shown, this.isControlled, this.#known)
    copy.#offer = this.#offer && { ...this.#offer }
    copy.#mapStates(convert)
    return copy
  }

  /** The value for what an option now holds, which is this one if that is no news. */
  withKeys(given: unknown): Value<T, S> {
    const known = this.#known!
    if (given === undefined) {
      if (!this.isControlled) return this
      const own = this.#with(this.latest.fork(), false, known)
      own.#draft = undefined
      return own
    }
    // What is compared first is known to be good, and so needs no checking and no copy.
    const is = (keys: readonly Key[]): boolean => Array.isArray(given) && sameKeys(keys, given)
    const offer = this.#offer
    if (this.isControlled && is(known)) return this
    if (offer && !offer.isOutdated && !this.#draft && is(offer.keys)) {
      return this.#with(offer.state, true, offer.keys)
    }
    const keys = toKeys(given, this.#kind.name)
    if (this.isControlled && sameKeys(keys, known)) return this

    const sent = offer?.unanswered ?? []
    const at = sent.findIndex((each) => sameMembers(each.keys, keys))
    const shown = (offer?.state ?? this.#shown).read(keys, sent[at]?.wholeBranches())
    const next = this.#with(shown, true, keys)
    if (!this.isControlled && this.#progress?.hasChanged) next.#draft = this.#shown.fork()
    if (!offer || at < 0) return next
    if (at < sent.length - 1) next.#offer = { ...offer, unanswered: sent.slice(at + 1) }
    else if (offer.isOutdated && !next.#draft) {
      next.#draft = offer.state
      next.#progress = { before: keys, hasChanged: true }
    }
    return next
  }

  /** In the middle of a batch, its actions go on building on each other. */
  #with(shown: S, isControlled: boolean, known: readonly Key[] | undefined): Value<T, S> {
    const next = new Value<T, S>(this.#kind, shown, isControlled, known)
    next.#draft = this.#draft
    next.#progress = this.#progress && { ...this.#progress }
    return next
  }

  #mapStates(convert: (state: S) => S): void {
    const converted = new Map(this.states.map((state) => [state, convert(state)]))
    this.#shown = converted.get(this.#shown)!
    this.#draft &&= converted.get(this.#draft)
    if (this.#offer) this.#offer.state = converted.get(this.#offer.state)!
    this.#members = undefined
  }

  #writable(): S {
    return this.isControlled ? this.#shown.fork() : this.#shown
  }

  #begin(): void {
    this.#progress ??= {
      before: this.#kind.hasCallback() ? (this.#members ??= this.#shown.keys()) : undefined,
    }
  }

  #record(key: Key | undefined, state: S): Progress {
    const progress = this.#progress!
    progress.key = progress.hasChanged && progress.key !== key ? undefined : key
    progress.hasChanged = true
    progress.buildsOnOffer = state === this.#offer?.state
    if (this.isControlled) this.#draft = state
    else this.#members = undefined
    return progress
  }
}
