import type { Key } from '../tree/keys'
import type { Change } from './change'
import { MixedKeys } from './checks/mixed-keys'
import type { Notice, StoreContext } from './context'
import type { Editing } from './data/editing'
import { createState } from './create-state'
import type { Expansion } from './expansion/expansion'
import { Loader } from './loading/loader'
import { pluginOf, type Remote } from './loading/remote'
import { Requests } from './loading/requests'
import type { FocusRule, Model } from './model'
import type { TreeStoreOptions } from './options'
import { Proposals, type Proposal } from './proposals'
import { NO_REACTIVITY, type Reactivity } from './reactivity'
import type { SearchTools } from './search/search'
import { followChange, type Receipts, type State, type ValueName } from './state'
import { Transaction } from './transaction'
import { concludeValues } from './values/callbacks'
import { warnOfKeyTypes } from './values/key-type-warning'
import { goesPast } from './values/max-keys'

/** So many nodes may leave even a small tree before a reactive framework reads it afresh. */
const MIN_DISCARDED = 200

/** Holds the current state, and is the one way to another: an action, a patch or new options. */
export class Engine<T> implements StoreContext<T> {
  options: TreeStoreOptions<T>
  readonly reactivity: Reactivity
  readonly requests = new Requests<T>(() => this.#afterChange())
  readonly loader = new Loader<T>(this)
  readonly transaction: Transaction
  readonly proposals: Proposals<T>
  /** Set by the first editor. */
  editing: Editing<T> | undefined
  /** Set by a widget: called when an action asks for focus, even on the focused row. */
  onFocusRequest: (() => void) | undefined
  /** Set by a widget. */
  onNotice: ((...notice: Notice) => void) | undefined
  #remote: Remote<T, State<T>> | undefined
  readonly #mixedKeys = new MixedKeys<T>()
  #state: State<T>
  #model: Model<T>
  #discarded = 0
  #hasWarned = false

  constructor(
    options: TreeStoreOptions<T>,
    focusRule: FocusRule = (node) => node.isChoice,
    reactivity = NO_REACTIVITY,
  ) {
    this.options = { ...options }
    this.proposals = new Proposals(this, focusRule)
    this.reactivity = reactivity
    this.transaction = new Transaction({
      flush: () => {
        this.#remote?.flush()
        this.loader.flush()
      },
      conclude: () => this.#conclude(),
      untracked: (run) => (reactivity.untracked ? reactivity.untracked(run) : run()),
    })
    const host = {
      getOptions: () => this.options,
      isSingleSelection: () => this.#state.settings.selectionMode === 'single',
      beforeUse: () => this.editing?.flush(),
    }
    this.#state = createState(host, this.searchTools(options))
    this.#model = this.proposals.modelOf(this.#state, this.remoteFor(options))
    this.#warn()
  }

  get state(): State<T> {
    if (!this.transaction.isOpen) this.reactivity.flush()
    this.#state.data.live.show()
    this.editing?.flush()
    return this.#state
  }

  get model(): Model<T> {
    return this.state && this.#model
  }

  get remote(): Remote<T, State<T>> | undefined {
    return this.#state.settings.sourceId === undefined ? undefined : this.#remote
  }

  /** Connecting to a source asks nothing of it, so a render that may be discarded can do it. */
  remoteFor(options: TreeStoreOptions<T>): Remote<T, State<T>> | undefined {
    const plugin = pluginOf(options)
    return plugin && (this.#remote ??= plugin.connect(this) as Remote<T, State<T>>)
  }

  notify(...notice: Notice): void {
    this.onNotice?.(...notice)
  }

  batch<R>(run: () => R): R {
    if (!this.transaction.isOpen) this.reactivity.flush()
    return this.transaction.run(run)
  }

  act<Name extends ValueName>(
    name: Name,
    key: Key | undefined,
    mutate: (state: State<T>[Name]['shown']) => boolean,
    adds = false,
  ): boolean {
    return this.batch(() => {
      const { [name]: value, settings } = this.state
      let isAllowed = true
      const hasChanged =
        adds && settings.maxKeys < Infinity
          ? value.attempt(
              key,
              mutate,
              (next) => (isAllowed = this.#fits(next.keys(), value.latest.keys())),
            )
          : value.act(key, mutate)
      if (hasChanged && !value.isControlled) this.afterAction()
      return isAllowed
    })
  }

  afterAction(): void {
    this.transaction.version++
    this.#state.focus.keepOnShownRow(this.#model)
  }

  afterNewExpansion(): void {
    const state = this.#state
    const tools = this.searchTools(this.options)
    state.search = state.search.over(state.data.live, state.expansion.shown, tools)
    this.#afterChange()
  }

  apply(change: Change<T, Receipts>): Receipts {
    const { state } = this
    const { live } = state.data
    this.beforeTreeChange()
    // The tree has changed by the time that `matches` is asked, so it is too late to stop.
    const tools = this.searchTools(this.options, (error) => {
      this.transaction.beforeCallbacks.push(() => {
        throw error
      })
    })
    const finish = followChange(state, change, this.#model, tools)
    live.commit(change.patch)
    state.treeVersion = live.version
    if (change.values === 'update') state.data.followLoad(change.patch)
    const receipts = finish()
    this.#afterPatch(change, state)
    this.#afterChange()
    return receipts
  }

  /** Takes a proposal made since the last change. The next batch to end tells the listeners. */
  adopt({ options, state, model, newData }: Proposal<T>): void {
    const previous = this.#state
    this.options = options
    if (newData) this.proposals.forgetData()
    newData?.accept?.()
    if (state === previous) return
    if (state.preview) state.data.live.commit(state.preview)
    state.preview = undefined
    this.#state = state
    this.#model = model
    this.transaction.version++
    this.#warn()
    if (newData?.patch) this.#afterPatch({ patch: newData.patch, values: 'keep' }, previous)
    else if (state.expansion !== previous.expansion) {
      this.#retryExpanded(previous.expansion.shown)
    }
  }

  searchTools({ matches }: TreeStoreOptions<T>, onError = rethrow): SearchTools<T> {
    return { matches, reactivity: this.reactivity, onError }
  }

  beforeTreeChange(): void {
    this.#mixedKeys.beforeTreeChange()
  }

  #fits(keys: readonly Key[], before: readonly Key[]): boolean {
    const { maxKeys } = this.#state.settings
    if (!goesPast(maxKeys, keys, before)) return true
    this.notify('maxKeys', maxKeys)
    this.transaction.afterCallbacks.push(() => this.options.onMaxKeys?.())
    return false
  }

  /** What follows a patch only once the store has taken it. */
  #afterPatch(change: Change<T>, before: State<T>): void {
    const { patch } = change
    this.requests.follow(change, before.data.live.index)
    this.#remote?.follow(change)
    this.editing?.follow(change)
    const discarded = this.#discarded + patch.removed.length + patch.replaced.size + 1
    const isWorthIt = discarded > Math.max(MIN_DISCARDED, patch.index.nodes.size)
    this.#discarded = patch.isWhole || isWorthIt ? 0 : discarded
    if (isWorthIt) this.transaction.afterCallbacks.push(() => this.reactivity.renew?.())
  }

  /** A controlled value that expands a branch retries it, as an action does. */
  #retryExpanded(before: Expansion<T>): void {
    const now = this.#state.expansion.shown
    const waiting = this.#model.index.find([...now.toLoad, ...this.requests.failedKeys()])
    const expanded = waiting.filter((node) => !node.loaded && now.has(node) && !before.has(node))
    if (expanded.length > 0) this.requests.retry(expanded.map(({ key }) => key))
  }

  #afterChange(): void {
    this.#state.rowCache.invalidate()
    this.afterAction()
  }

  #conclude(): (() => void)[] {
    const { state } = this
    const { shown } = state.checks
    const calls = concludeValues(state, () => this.options, this.#mixedKeys)
    if (state.checks.shown === shown) return calls
    this.afterAction()
    // An action that gave no other value may still have left branches to be loaded.
    this.loader.flush()
    return calls
  }

  #warn(): void {
    if (process.env.NODE_ENV === 'production' || this.#hasWarned) return
    const { checks, expansion, selection, data } = this.#state
    const values = [checks.shown.unknownKeys, expansion.shown.unknownKeys, selection.shown.keys()]
    this.#hasWarned = warnOfKeyTypes(data.live.index, values)
  }
}

function rethrow(error: unknown): void {
  throw error
}
