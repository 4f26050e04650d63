import type { Change } from '../store/change'
import type { StoreContext } from '../store/context'
import type { AnswerWatch, Editing, Recognised } from '../store/data/editing'
import type { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import type { Patch } from '../tree/patch'
import { withDescendants } from '../tree/walk'
import { AnswerWatches } from './answer-watches'
import { withChildrenField, type WithChildren } from './copy-item'
import { History, isReload } from './history'
import { Inbox } from './inbox'
import { Ledger } from './ledger'
import { Outbox } from './outbox'
import { Outputs } from './outputs'
import { applyOverData } from './over-data'
import { Parts } from './parts'
import type { Recording } from './recorder'

/** An empty branch that has lost its array on the way has become one that is not loaded. */
const isInSamePlace = <T>(a: Node<T>, b: Node<T>): boolean =>
  a.key === b.key && a.level === b.level && a.index === b.index && a.loaded === b.loaded

/** What all editors of one store share. */
export class StoreEditing<T> implements Editing<T> {
  readonly outputs: Outputs<T>
  readonly parts: Parts<T>
  readonly history: History<T>
  readonly ledger: Ledger<T>
  readonly outbox: Outbox<T>
  readonly inbox: Inbox<T>
  readonly watches: AnswerWatches<T>
  /** That of the editor which was used last. */
  withChildren: WithChildren<T> = withChildrenField
  readonly #context: StoreContext<T>
  /** Is another object once a tree has started afresh, with a new `sourceKey`. */
  #registry: object

  constructor(context: StoreContext<T>) {
    this.#context = context
    this.#registry = context.model.index.registry
    this.outputs = new Outputs(context)
    this.parts = new Parts(context, (changed, { reverse }) => this.outputs.note(changed, reverse))
    this.history = new History(context, this.parts)
    this.ledger = new Ledger(context, this.parts)
    this.watches = new AnswerWatches(context, this.parts)
    this.outbox = new Outbox(context, this)
    this.inbox = new Inbox(context, this)
  }

  flush(): void {
    this.history.flush()
  }

  recognise(data: readonly T[] | null | undefined, isSameArray: boolean): Recognised<T> {
    const recognised = this.outputs.recognise(data, isSameArray)
    if (recognised.origin !== 'other') return recognised
    const pending = this.pending()
    const edited =
      pending.length > 0
        ? applyOverData(data ?? [], pending, this.parts, this.withChildren)
        : undefined
    const items = edited
      ? this.#context.reactivity.wrap(edited.items, data ?? [])
      : recognised.items
    return {
      items,
      origin: edited ? 'copy' : 'other',
      accept: () => {
        edited?.commit()
        this.outputs.replace(
          data ?? [],
          items,
          pending.flatMap(({ forward }) => forward),
        )
        this.ledger.forget()
      },
    }
  }

  follow(change: Change<T>): void {
    const { patch, values } = change
    if (values === 'carry') return
    this.ledger.repeats.forget()
    if (patch.index.registry !== this.#registry) {
      this.#registry = patch.index.registry
      this.ledger.clear()
      this.outbox.detach()
    }
    if (values === 'keep') return
    this.history.followLoad(change)
    this.outbox.followLoad(patch)
    const { entries } = this.ledger
    const mayFitNow = entries.some(({ received, parts }) => received && parts[0]!.misses > 0)
    if (mayFitNow || isReload(change)) this.ledger.forget()
  }

  watchAnswer(): AnswerWatch<T> {
    return this.watches.start(this)
  }

  pending(): Recording<T>[] {
    return this.ledger.above(this.outbox.turns).flatMap(({ parts }) => parts)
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
