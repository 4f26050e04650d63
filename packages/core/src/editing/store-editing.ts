import type { Change } from '../store/change'
import type { StoreContext } from '../store/context'
import type { Editing, Recognised } from '../store/data/editing'
import type { NodeIndex } from '../tree/node-index'
import type { Patch } from '../tree/patch'
import { withDescendants } from '../tree/walk'
import { History } from './history'
import { Outputs } from './outputs'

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

  recognise(data: readonly T[], isSameArray: boolean): Recognised<T> {
    return this.outputs.recognise(data, isSameArray)
  }

  follow({ patch, values }: Change<T>): void {
    if (values === 'update') this.history.followLoad(patch)
  }

  /** Operations name keys and their neighbours, so they need those to be where they were. */
  survives(patch: Patch<T>, before: NodeIndex<T>): boolean {
    const { past, future } = this.history.timeline
    if (past.length + future.length === 0) return true
    if (!patch.isWhole) return patch.added.length + patch.removed.length + patch.moved.length === 0
    const [old, now] = [before, patch.index].map(({ top }) => withDescendants(top.children))
    return (
      old!.length === now!.length &&
      old!.every(({ key, level }, at) => key === now![at]!.key && level === now![at]!.level)
    )
  }
}
