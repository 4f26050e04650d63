import type { Change } from '../store/change'
import type { StoreContext } from '../store/context'
import type { Editing, Recognised } from '../store/data/editing'
import type { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import type { Patch } from '../tree/patch'
import { withDescendants } from '../tree/walk'
import { History } from './history'
import { Outputs } from './outputs'

/** An empty branch that has lost its array on the way has become one that is not loaded. */
const isInSamePlace = <T>(a: Node<T>, b: Node<T>): boolean =>
  a.key === b.key && a.level === b.level && a.index === b.index && a.loaded === b.loaded

/** What all editors of one store share. */
export class StoreEditing<T> implements Editing<T> {
  readonly outputs: Outputs<T>
  readonly history: History<T>

  constructor(context: StoreContext<T>) {
    this.outputs = new Outputs(context)
    this.history = new History(context, (changed, reverse) => this.outputs.note(changed, reverse))
  }

  flush(): void {
    this.history.flush()
  }

  recognise(data: readonly T[] | null | undefined, isSameArray: boolean): Recognised<T> {
    return this.outputs.recognise(data, isSameArray)
  }

  follow({ patch, values }: Change<T>): void {
    if (values === 'update') this.history.followLoad(patch)
  }

  /** Operations name keys and their neighbours, so they need those to be where they were. */
  survives(patch: Patch<T>, before: NodeIndex<T>): boolean {
    const { past, future } = this.history.timeline
    if (past.length + future.length === 0) return true
    if (!patch.isWhole) {
      if (patch.added.length + patch.removed.length + patch.moved.length > 0) return false
      return [...patch.replaced].every(([node, old]) => isInSamePlace(old, node))
    }
    const [old, now] = [before, patch.index].map(({ top }) => withDescendants(top.children))
    return old!.length === now!.length && old!.every((node, at) => isInSamePlace(node, now![at]!))
  }
}
