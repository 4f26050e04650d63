import type { Key } from '../tree/keys'
import type { Change } from './change'
import type { Editing } from './data/editing'
import type { Remote } from './loading/remote'
import type { Requests } from './loading/requests'
import type { Model } from './model'
import type { TreeStoreOptions } from './options'
import type { Reactivity } from './reactivity'
import type { Receipts, State, ValueName } from './state'

/** What has come of an action that no row shows, for a widget to announce. */
export type Notice = 'restUnchecked' | 'uncheckRefused'

/** What actions, the loader and the editor have of the engine. */
export interface StoreContext<T> {
  readonly options: TreeStoreOptions<T>
  readonly state: State<T>
  readonly model: Model<T>
  readonly requests: Requests<T>
  readonly reactivity: Reactivity
  readonly editing: Editing<T> | undefined
  /** Undefined while there is no source. */
  readonly remote: Remote<T, State<T>> | undefined

  batch<R>(run: () => R): R
  /** Runs `mutate` on a value's state, or on its draft. It tells whether it changed anything. */
  act<Name extends ValueName>(
    name: Name,
    key: Key | undefined,
    mutate: (state: State<T>[Name]['shown']) => boolean,
  ): void
  /** To be called, in a batch, after a change to no more than rows' checks, expansion or focus. */
  afterAction(): void
  /** The same, after the shown expansion has been replaced. */
  afterNewExpansion(): void
  notify(notice: Notice, label: string): void
  /** Changes the tree, in a batch, and has every owner follow. */
  apply(change: Change<T, Receipts>): Receipts
}
