import { sameItems } from '../tree/same-items'
import type { StoreContext } from './context'
import { isRevised, isSameData, readAfresh, readNewData, type NewData } from './data/new-data'
import { deriveState } from './derive-state'
import { pluginOf, type Remote, type SourceFields } from './loading/remote'
import type { FocusRule, Model } from './model'
import type { TreeStoreOptions } from './options'
import type { SearchTools } from './search/search'
import type { State } from './state'
import { StateModel } from './state-model'

/** New options with what they lead to, before the store has taken them. */
export interface Proposal<T> {
  readonly options: TreeStoreOptions<T>
  readonly state: State<T>
  readonly model: Model<T>
  readonly newData: NewData<T> | undefined
}

interface Host<T> extends StoreContext<T> {
  remoteFor(options: TreeStoreOptions<T>): Remote<T, State<T>> | undefined
  searchTools(options: TreeStoreOptions<T>): SearchTools<T>
  /** To be called before a patch is applied to the current tree, even for a moment. */
  beforeTreeChange(): void
}

/** Works out what new options would show, and changes nothing. */
export class Proposals<T> {
  readonly #host: Host<T>
  readonly #focusRule: FocusRule
  /** A render may be repeated before it is committed; the data that it read is kept for that. */
  #lastRead: { inputs: unknown[]; newData: NewData<T> } | undefined

  constructor(host: Host<T>, focusRule: FocusRule) {
    this.#host = host
    this.#focusRule = focusRule
  }

  make(changes: Partial<TreeStoreOptions<T>>): Proposal<T> {
    const host = this.#host
    const { state: current, model } = host
    const options = { ...host.options, ...changes }
    const newData = this.#readNewData(options)
    if (newData?.patch?.isWhole === false) host.beforeTreeChange()
    const tools = host.searchTools(options)
    const state = deriveState(current, { options, changes, newData, model, tools })
    if (state === current) return { options, state, model, newData }
    const next = this.modelOf(state, host.remoteFor(options))
    state.focus.keepOnShownRow(next)
    return { options, state, model: next, newData }
  }

  /** To be called when a proposal with new data has been adopted. */
  forgetData(): void {
    this.#lastRead = undefined
  }

  modelOf(state: State<T>, remote: Remote<T, State<T>> | undefined): Model<T> {
    const { live } = state.data
    const getState = (): State<T> => {
      live.show(state.preview?.baseVersion === live.version ? state.preview : undefined)
      if (live.index.version === state.treeVersion) return state
      // A past render has kept this model, and the tree has since changed under it.
      const current = this.#host.state
      return current.data.live === live ? current : state
    }
    return new StateModel(getState, this.#host.requests, remote, this.#focusRule)
  }

  #readNewData(options: TreeStoreOptions<T>): NewData<T> | undefined {
    const { state, options: before, reactivity, editing } = this.#host
    const sourceId = pluginOf(options)?.identify((options as SourceFields).sourceKey)
    const isAfresh = sourceId !== state.settings.sourceId
    if (!isAfresh && !isRevised(before, options) && isSameData(options, before)) {
      return
    }
    const inputs = [
      options.data,
      options.revision,
      !options.sort,
      sourceId,
      state.data,
      state.data.live.version,
    ]
    if (!this.#lastRead || !sameItems(this.#lastRead.inputs, inputs)) {
      const newData = isAfresh
        ? readAfresh(options, reactivity)
        : readNewData(state.data, [before, options], reactivity, editing)
      this.#lastRead = { inputs, newData }
    }
    return this.#lastRead.newData
  }
}
