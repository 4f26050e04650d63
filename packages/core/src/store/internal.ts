// All that widgets know of the store besides its public API. The linter keeps them to this file.

import { toKeys, type Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { Notice } from './context'
import { storeOf } from './create-tree-store'
import { Engine } from './engine'
import { expandByDefault, expansionActions } from './expansion/expansion-actions'
import type { FocusRule, Model } from './model'
import type { TreeStoreOptions } from './options'
import type { Proposal } from './proposals'
import type { Reactivity } from './reactivity'
import type { TreeStore } from './tree-store'

export { focusableAbove, focusableFrom } from './focus/moves'
export { canSelect } from './selection/selection'
export { NO_SOURCE, pluginOf, type SourceState } from './loading/remote'
export type { FocusRule, Model, Proposal }

/** The values that a form field can stand for. */
export type FieldValue = 'checks' | 'selection'

export interface InternalStore<T> {
  readonly store: TreeStore<T>
  readonly model: Model<T>
  readonly options: TreeStoreOptions<T>
  /** Goes up with every change to what is shown. */
  readonly version: number

  /** Works out what new options would show, and changes nothing. */
  propose(changes: Partial<TreeStoreOptions<T>>): Proposal<T>
  /** Takes a proposal made since the last change. The next batch to end tells the listeners. */
  adopt(proposal: Proposal<T>): void
  /** Like `store.subscribe`, but starts no loading. */
  subscribe(listener: () => void): () => void
  /** Makes a call when the current batch ends, after the values' callbacks. */
  afterCallbacks(call: () => void): void
  /** Hears of each action that asks for focus, even on the focused row. */
  onFocusRequest(listener: () => void): void
  onNotice(listener: (...notice: Notice) => void): void

  startLoading(): void
  /** Aborts the requests. They are made again when loading starts. */
  stopLoading(): void
  /** Loads these branches if they need it, now or when they arrive. To be called in a batch. */
  loadWhenPresent(keys: Iterable<Key>): void
  /** Asks a source again for the roots, the paths and the search, if that has failed. */
  retrySource(): void

  /** The keys as they were passed in, unless the value has changed since. */
  lastValue(name: FieldValue): readonly Key[]
  /** An action that puts other keys in place of a value. */
  replaceValue(name: FieldValue, keys: unknown): void
  deselect(key: Key): void
  /** An action that checks one node and unchecks its rivals, even locked ones. */
  checkInsteadOf(node: Node<T>, rivals: readonly Node<T>[]): void
  /** Like `store.expand`, but under `accordion` too the branch's siblings stay as they are. */
  expandBeside(key: Key): void
  /** Adds branches to the default expansion, before the first render. It calls nothing back. */
  expandAtStart(branches: readonly Node<T>[]): void
}

export function createInternalStore<T>(
  options: TreeStoreOptions<T>,
  focusRule: FocusRule | undefined,
  reactivity: Reactivity | undefined,
): InternalStore<T> {
  const engine = new Engine(options, focusRule, reactivity)
  const { transaction, requests } = engine
  const store = storeOf(engine)
  return {
    store,
    get model() {
      return engine.model
    },
    get options() {
      return engine.options
    },
    get version() {
      return transaction.version
    },
    propose: (changes) => engine.proposals.make(changes),
    adopt: (proposal) => engine.adopt(proposal),
    subscribe(listener) {
      transaction.listeners.add(listener)
      return () => void transaction.listeners.delete(listener)
    },
    afterCallbacks: (call) => void engine.batch(() => transaction.afterCallbacks.push(call)),
    onFocusRequest: (listener) => void (engine.onFocusRequest = listener),
    onNotice: (listener) => void (engine.onNotice = listener),
    retrySource: () =>
      engine.remote &&
      engine.batch(() => {
        requests.retry([engine.model.index.top.key])
        engine.remote!.retryPaths()
        engine.remote!.retrySearch()
      }),
    startLoading: () => engine.batch(() => requests.start()),
    stopLoading: () => engine.batch(() => requests.stop()),
    loadWhenPresent: (keys) => requests.want(keys, engine.model.index),
    lastValue: (name) =>
      name === 'checks' ? engine.state.checks.shown.lastValue() : engine.model.selectedKeys,
    replaceValue(name, given) {
      const keys = toKeys(given, 'the default value')
      engine.batch(() => {
        const { checks, selection } = engine.state
        if (name === 'checks') checks.replace(checks.shown.read(keys))
        else selection.replace(selection.shown.read(keys))
        engine.afterAction()
      })
    },
    deselect: (key) => engine.state.selection.latest.has(key) && store.toggleSelected(key),
    checkInsteadOf: (node, rivals) =>
      engine.act(
        'checks',
        node.key,
        (checks) => {
          const wereChecked = rivals.filter((rival) => checks.uncheckAlone(rival))
          return checks.setNodes([node], true) || wereChecked.length > 0
        },
        true,
      ),
    expandBeside: (key) => expansionActions(engine, true).expand([key]),
    expandAtStart: (branches) => expandByDefault(engine, branches),
  }
}
