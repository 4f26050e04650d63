import type { Key } from '../tree/keys'
import { Changes, type ValueName } from './changes'
import { deriveModel } from './derive-model'
import { settleFocus } from './focus'
import { warnOfKeyTypes } from './key-type-warning'
import { Loader } from './loader'
import type { FocusRule, Model, ModelParts } from './model'
import type { TreeStoreOptions } from './options'
import { NO_REACTIVITY, type Reactivity } from './reactivity'
import { Source } from './source'

/** New options with what they lead to, before the store has taken them. */
export interface Proposal<T> {
  options: TreeStoreOptions<T>
  model: Model<T>
}

/** Tells an editor's own output, coming back as `data`, from new data. */
export interface Echoes<T> {
  isEcho(data: readonly T[]): boolean
  acknowledge(data: readonly T[]): void
}

/** Owns the current model, and runs every change to it as a transaction that ends in callbacks. */
export class Engine<T> {
  options: TreeStoreOptions<T>
  #model: Model<T>
  readonly loader: Loader<T> = new Loader(this)
  readonly focusRule: FocusRule
  readonly reactivity: Reactivity
  /** Goes up with every change to what is shown. */
  version = 0
  /** Set by the first editor. */
  history: Echoes<T> | undefined
  /** Set by a widget: called when an action asks for focus, even on the focused row. */
  onFocusRequest: (() => void) | undefined
  /** Calls to make when the transaction ends, ahead of the values' callbacks. */
  readonly due: (() => void)[] = []
  /** Calls to make after the values' callbacks. */
  readonly later: (() => void)[] = []
  readonly listeners = new Set<() => void>()
  readonly changes: Changes<T> = new Changes(this)
  #depth = 0
  #announced = 0
  #hasWarned = false
  /** A render may be repeated before it is committed; the tree that it built is kept for that. */
  #prepared: { data: unknown; revision: unknown; version: number; source: Source<T> } | undefined

  constructor(
    options: TreeStoreOptions<T>,
    focusRule: FocusRule = (node) => node.isChoice,
    reactivity = NO_REACTIVITY,
  ) {
    this.options = { ...options }
    this.focusRule = focusRule
    this.reactivity = reactivity
    const source = reactivity.track(() => new Source(options.data, options), 'tree')
    this.#model = deriveModel(this, source, options, options)
    this.#warn()
  }

  get model(): Model<T> {
    if (this.#depth === 0) this.reactivity.flush()
    return this.#model
  }

  /** Works out what new options would show, and changes nothing. */
  propose(changes: Partial<TreeStoreOptions<T>>): Proposal<T> {
    const options = { ...this.options, ...changes }
    return { options, model: deriveModel(this, this.#sourceFor(options), options, changes) }
  }

  /** Takes a proposal made since the last change. The next batch to end tells the listeners. */
  adopt({ options, model }: Proposal<T>): void {
    const previous = this.#model
    const { data } = options
    if (data && data !== this.options.data) this.history?.acknowledge(data)
    this.options = options
    if (model === previous) return
    this.#model = model
    if (model.parts.source === this.#prepared?.source) this.#prepared = undefined
    this.version++
    if (this.loader.bringsFocus(previous, model)) this.loader.wantedFocus = null
    this.#warn()
    this.loader.follow(previous)
  }

  /** Runs `mutate` on a value's state, or on its draft. It tells whether it changed anything. */
  change<N extends ValueName>(
    name: N,
    key: Key | undefined,
    mutate: (state: ModelParts<T>[N]['shown']) => boolean,
  ): void {
    this.batch(() => {
      const value = this.model.parts[name]
      const report = this.changes.watch(name)
      if (!mutate(value.writable())) return
      report(key)
      if (value.controlled) return
      value.refresh(true)
      this.touch(true)
    })
  }

  /** To be called, in a batch, after each change. An action leaves nodes and loads as they are. */
  touch(isAction = false): void {
    const model = this.#model
    this.version++
    if (!isAction) model.rowCache.doubt()
    model.focusedKey = settleFocus(model, model.focusedKey)
  }

  /** Searches again after the tree has changed in place, which is too late for `matches` to stop. */
  searchAgain(): void {
    const { model } = this
    const folds = model.filter?.folds
    if (!folds) return
    try {
      this.reactivity.track(() => model.search(this.options.matches, folds), 'search')
    } catch (error) {
      model.search(undefined, folds)
      this.due.push(() => {
        throw error
      })
    }
  }

  batch<R>(run: () => R): R {
    if (this.#depth === 0) this.reactivity.flush()
    this.#depth++
    try {
      return run()
    } finally {
      if (this.#depth > 1) this.#depth--
      else this.#finish()
    }
  }

  /** Calls back until nothing more follows, then the listeners. One that throws stops no other. */
  #finish(): void {
    const errors: unknown[] = []
    const attempt = (call: () => void): void => {
      try {
        call()
      } catch (error) {
        errors.push(error)
      }
    }
    for (;;) {
      this.loader.flush()
      const callbacks = this.changes.conclude()
      const calls = [...this.due.splice(0), ...callbacks, ...this.later.splice(0)]
      if (calls.length === 0) break
      calls.forEach(attempt)
    }
    this.#depth = 0
    if (this.#announced !== this.version) {
      this.#announced = this.version
      for (const listener of [...this.listeners]) {
        if (this.listeners.has(listener)) attempt(listener)
      }
    }
    if (errors.length > 0) throw errors[0]
  }

  #sourceFor(options: TreeStoreOptions<T>): Source<T> {
    const { version, model } = this
    const { source } = model.parts
    const { revision } = options
    const isSameData =
      (options.data ?? null) === (this.options.data ?? null) ||
      (options.data && this.history?.isEcho(options.data))
    if (isSameData && Object.is(revision, this.options.revision)) return source

    const data = isSameData ? source.data : options.data
    const last = this.#prepared
    if (last && last.data === data && last.revision === revision && last.version === version) {
      return last.source
    }
    const next = this.reactivity.track(() => new Source(data, options, source), 'tree')
    this.#prepared = { data, revision, version, source: next }
    return next
  }

  #warn(): void {
    if (process.env.NODE_ENV !== 'production' && !this.#hasWarned) {
      this.#hasWarned = warnOfKeyTypes(this.model)
    }
  }
}
