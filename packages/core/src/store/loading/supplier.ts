import type { Key } from '../../tree/keys'
import { canExpand, type Node } from '../../tree/node'
import { readChanges } from '../../tree/read-changes'
import type { StoreContext } from '../context'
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

export function loadChildrenSupplier<T>(context: StoreContext<T>): Supplier<T> {
  return {
    order(key, isExplicit) {
      const { loadChildren } = context.options
      const node = context.model.index.nodes.get(key)
      if (!node || !canExpand(node) || !loadChildren) return
      return {
        node,
        fetch: (signal) => loadChildren(node.data, { signal }),
        read(answer, watch) {
          const { model, state, reactivity } = context
          const branch = model.index.nodes.get(key)!
          const items = watch && Array.isArray(answer) ? watch.correct(key, answer) : answer
          const rules = { isImmutable: state.settings.isImmutable, movesLoaded: isExplicit }
          const patch = reactivity.track(
            () => readChanges(model.index, branch, items, rules),
            'branch',
          )
          return () => void context.apply({ patch, values: 'update' })
        },
      }
    },
  }
}
