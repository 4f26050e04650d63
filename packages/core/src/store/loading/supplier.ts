import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { AnswerWatch } from '../data/editing'

/** One request. */
export interface Order<T> {
  /** The node whose row shows that it is loading. */
  readonly node: Node<T>
  fetch(signal: AbortSignal): unknown
  /** Checks the answer, and throws if it is bad. What it gives puts the answer in the tree. */
  read(answer: unknown, watch: AnswerWatch<T> | undefined): () => void
}

/** Where children come from: `loadChildren`, or a source. */
export interface Supplier<T> {
  /** Undefined if there is nothing to ask for. `isExplicit` is for `store.load`. */
  order(key: Key | null, isExplicit: boolean): Order<T> | undefined
}
