import { toKeys, type Key } from '../tree/keys'

/** State that is written down as keys: the checks, the expansion or the selection. */
export interface KeyedState<S> {
  fork(): S
  keys(): Key[]
}

/** A state, and the value that stands for it. */
export interface Outcome<S> {
  state: S
  keys: readonly Key[]
}

export function sameKeys(a: readonly Key[], b: readonly Key[]): boolean {
  if (a === b) return true
  if (a.length !== b.length) return false
  for (let position = 0; position < a.length; position++) {
    if (a[position] !== b[position]) return false
  }
  return true
}

export function sameMembers(a: readonly Key[], b: readonly Key[]): boolean {
  if (a.length !== b.length) return false
  if (sameKeys(a, b)) return true
  const members = new Set(a)
  return b.every((key) => members.has(key))
}

/**
 * One of the three values, whether the store or its owner controls it. An action on a controlled
 * value works on a draft, which is shown only when the owner passes its keys back.
 */
export class Value<S extends KeyedState<S>> {
  shown: S
  readonly controlled: boolean
  /** The keys as they were passed in, until an action changes the state. New data reads these. */
  source: readonly Key[] | undefined
  draft: S | undefined
  /** The last draft offered to the owner, kept so that passing it back needs no second cascade. */
  #offer: Outcome<S> | undefined
  #keys: readonly Key[] | undefined

  constructor(shown: S, controlled: boolean, source?: readonly Key[], keys?: readonly Key[]) {
    this.shown = shown
    this.controlled = controlled
    this.source = source
    this.#keys = keys
  }

  /** What the next action builds on. */
  get latest(): S {
    return this.draft ?? this.shown
  }

  /** The keys of what is shown. Give users a copy: this array is compared with later ones. */
  keys(): readonly Key[] {
    return (this.#keys ??= this.shown.keys())
  }

  /** The keys to read into another tree. */
  lastValue(): readonly Key[] {
    return this.source ?? this.keys()
  }

  writable(): S {
    return this.controlled ? (this.draft ??= this.shown.fork()) : this.shown
  }

  /** Puts another state in place of the writable one. */
  replace(state: S, source?: readonly Key[]): void {
    if (this.controlled) this.draft = state
    else {
      this.shown = state
      this.refresh(true)
      this.source = source
    }
  }

  /** To be called when what is shown, or the tree under it, has changed in place. */
  refresh(isNewValue: boolean): void {
    this.#keys = this.#offer = undefined
    if (isNewValue && !this.controlled) this.source = undefined
  }

  /** Makes what is shown the new value, when a load has altered it. */
  offerShown(): void {
    if (this.controlled) this.draft = this.shown.fork()
    else this.source = undefined
  }

  /** Ends an action or a batch, and gives what it led to. */
  conclude(): Outcome<S> {
    const { draft } = this
    this.draft = undefined
    if (!draft) return { state: this.shown, keys: this.keys() }
    return (this.#offer = { state: draft, keys: draft.keys() })
  }

  /**
   * The value that follows from new options, which is this one if they change nothing. `given` is
   * undefined for an uncontrolled value, and `isStale` says that the state has to be read again.
   */
  follow(
    name: string,
    given: unknown,
    isStale: boolean,
    read: (keys: readonly Key[]) => S,
  ): Value<S> {
    const controlled = given !== undefined
    if (!controlled && !isStale) {
      return this.controlled ? new Value(this.shown.fork(), false, this.source) : this
    }
    // What is compared first is known to be good, and so needs no checking and no copy.
    const isSame = (known: readonly Key[] | undefined): boolean =>
      !isStale && !!known && Array.isArray(given) && sameKeys(known, given)
    const offer = this.#offer
    if (this.controlled && isSame(this.source)) return this
    if (offer && !this.draft && isSame(offer.keys)) {
      return new Value(offer.state, true, offer.keys, offer.keys)
    }
    const keys = controlled && given !== this.source ? toKeys(given, name) : this.lastValue()
    if (this.controlled && !isStale && sameKeys(keys, this.source!)) return this
    const next = new Value(read(keys), controlled, keys)
    // New options in the middle of a batch: its actions still build on each other.
    if (controlled && this.draft) next.draft = read(this.draft.keys())
    return next
  }
}
