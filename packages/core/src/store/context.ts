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
export type Notice =
  [name: 'restUnchecked' | 'uncheckRefused', label: string] | [name: 'maxKeys', max: number]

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
  /**
   * Runs `mutate` on a value's state, or on its draft. It tells whether it changed anything.
   * An action that `adds` is refused if it takes the value past `maxKeys`, and then gives false.
   */
  act<Name extends ValueName>(
    name: Name,
    key: Key | undefined,
    mutate: (state: State<T>[Name]['shown']) => boolean,
    adds?: boolean,
  ): boolean
  /** To be called, in a batch, after a change to no more than rows' checks, expansion or focus. */
  afterAction(): void
  /** The same, after the shown expansion has been replaced. */
  afterNewExpansion(): void
  notify(...notice: Notice): void
  /** Changes the tree, in a batch, and has every owner follow. */
  apply(change: Change<T, Receipts>): Receipts
}
