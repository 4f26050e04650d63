// An *offer* is a value that has been given to `on…Change` for a controlled value, and has not been
// passed back yet. It may never be: a slow component cannot be told from one that has refused.

import type { Key } from '../../tree/keys'
import { lazy } from '../../tree/lazy'
import type { KeyState } from './key-state'

/** The older offers are forgotten when together they hold more keys than this. */
const MAX_KEYS = 1_000_000
/** What an offer weighs besides its keys. */
const OVERHEAD = 100

export interface SentKeys {
  readonly keys: readonly Key[]
  /** To be called before the tree changes, if it is to be called at all. */
  readonly wholeBranches: () => ReadonlySet<Key> | undefined
}

export interface Offer<S> {
  readonly keys: readonly Key[]
  /** What the keys stood for. It follows the tree, so passing them back needs no second reading. */
  state: S
  /** An action's offer is never built on, since that could bring back what was refused. */
  readonly isAction: boolean
  /** Whether the state has gone on to other keys, which are offered once these are accepted. */
  isOutdated: boolean
  /** The offers that have had no answer, ending with this one. */
  readonly unanswered: readonly SentKeys[]
}

export function makeOffer<T, S extends KeyState<T, S>>(
  state: S,
  isAction: boolean,
  last: Offer<S> | undefined,
): Offer<S> {
  state.rewrite?.()
  const keys = state.keys()
  const earlier = last?.unanswered ?? []
  const room = Math.floor(MAX_KEYS / (keys.length + OVERHEAD))
  const sent = { keys, wholeBranches: lazy(() => state.wholeBranches?.()) }
  const unanswered = [...earlier.slice(Math.max(0, earlier.length - room)), sent]
  return { keys, state, isAction, isOutdated: false, unanswered }
}
