import type { StoreContext } from '../store/context'
import type { Key } from '../tree/keys'
import type { Patch } from '../tree/patch'
import { applyDraft, type Aftermath } from './apply-draft'
import type { WithChildren } from './copy-item'
import { DraftTree } from './draft-tree'
import { perform, type Operation } from './operations'

/** Edits that have been applied as one patch. */
interface Part<T> extends Aftermath<T> {
  /** The operations that lead back, the last to come first. */
  readonly reverse: Operation<T>[]
}

/** A part, with what it takes to roll it back. `restore` puts back what undoing it does not. */
type Applied<T> = [part: Part<T>, restore: () => void, withChildren: WithChildren<T>]

/** One undo. A batch makes several parts if the store is used in the middle of it. */
type Step<T> = Part<T>[]

interface Timeline<T> {
  readonly id: object
  past: Step<T>[]
  future: Step<T>[]
}

/** Edits that wait for the end of their batch. */
interface Draft<T> {
  readonly tree: DraftTree<T>
  readonly withChildren: WithChildren<T>
  readonly operations: Operation<T>[]
  readonly reverse: Operation<T>[]
}

/** A store's edits, shared by all of its editors. It starts afresh with unrelated data. */
export class History<T> {
  readonly #context: StoreContext<T>
  readonly #onApply: (changed: Iterable<Key>, reverse: Operation<T>[]) => void
  #timeline: Timeline<T> | undefined
  /** The parts of the batch that is running. */
  #running: Applied<T>[] | undefined
  #draft: Draft<T> | undefined

  /** `onApply` hears of each patch, with the keys that got other items and the way back. */
  constructor(
    context: StoreContext<T>,
    onApply: (changed: Iterable<Key>, reverse: Operation<T>[]) => void,
  ) {
    this.#context = context
    this.#onApply = onApply
  }

  get timeline(): Timeline<T> {
    const id = this.#context.state.data.historyId
    if (this.#timeline?.id !== id) this.#timeline = { id, past: [], future: [] }
    return this.#timeline
  }

  get isRecording(): boolean {
    return this.#running !== undefined
  }

  /** Makes the edits in `run` one step, and takes them back if it throws. */
  record<R>(limit: number, run: () => R): R {
    if (this.#running) return this.#attempt(run)
    const { timeline } = this
    const running = (this.#running = [] as Applied<T>[])
    try {
      const result = this.#attempt(() => {
        const result = run()
        this.flush()
        return result
      })
      if (running.length > 0) {
        timeline.future = []
        timeline.past.push(running.map(([part]) => part))
        timeline.past.splice(0, timeline.past.length - limit)
      }
      return result
    } finally {
      this.#running = undefined
    }
  }

  /** To be called inside `record`. */
  edit(operation: Operation<T>, withChildren: WithChildren<T>): void {
    if (this.#draft?.withChildren !== withChildren) {
      const tree = this.#draftTree(withChildren)
      this.#draft = { tree, withChildren, operations: [], reverse: [] }
    }
    const { tree, operations, reverse } = this.#draft
    for (const back of perform(tree, operation)) reverse.push(back)
    operations.push(operation)
  }

  /** Applies the edits that are waiting. */
  flush(): void {
    const draft = this.#draft
    this.#draft = undefined
    if (!draft?.reverse.length) return
    const restore = this.#checkpoint()
    this.#running!.push([this.#apply(draft.tree, draft.reverse), restore, draft.withChildren])
  }

  travel(direction: 'undo' | 'redo', withChildren: WithChildren<T>): void {
    const { past, future } = this.timeline
    const [from, to] = direction === 'undo' ? [past, future] : [future, past]
    const step = from.at(-1)
    if (!step) return
    const back: Step<T> = []
    const restore = this.#checkpoint()
    try {
      for (const part of step.toReversed()) back.push(this.#reverse(part, withChildren))
    } catch (error) {
      // All of a step is taken, or none.
      for (const part of back.toReversed()) this.#reverse(part, withChildren)
      if (back.length > 0) restore()
      throw error
    }
    to.push(back)
    from.pop()
  }

  /**
   * A load that does more than add nodes may have overtaken any edit. One that brings a key which
   * a step would bring back has overtaken that step, and so all that lie beyond it.
   */
  followLoad(patch: Patch<T>): void {
    const { past, future } = this.timeline
    const hadChildren = patch.refills[0]!.before.children.length > 0
    const isReload = hadChildren ? !patch.isEmpty : patch.replaced.size + patch.moved.length > 0
    const isOvertaken = (step: Step<T>): boolean =>
      isReload ||
      step.some(({ removedKeys }) => patch.added.some(({ key }) => removedKeys.has(key)))
    for (const steps of [past, future]) steps.splice(0, steps.findLastIndex(isOvertaken) + 1)
  }

  /** If `run` throws, its edits are taken back, and those that were waiting before it wait again. */
  #attempt<R>(run: () => R): R {
    const running = this.#running!
    const [applied, draft, timeline] = [running.length, this.#draft, this.#timeline]
    const waiting = draft?.operations.length ?? 0
    try {
      return run()
    } catch (error) {
      if (this.#draft === draft && (draft?.operations.length ?? 0) === waiting) {
        if (running.length === applied) throw error
      }
      this.#draft = undefined
      const parts = running.splice(applied).reverse()
      if (timeline !== this.timeline) throw error
      for (const [part, restore, withChildren] of parts) {
        this.#reverse(part, withChildren)
        restore()
      }
      for (const operation of draft?.operations.slice(0, waiting) ?? []) {
        this.edit(operation, draft!.withChildren)
      }
      throw error
    }
  }

  #reverse(part: Part<T>, withChildren: WithChildren<T>): Part<T> {
    const tree = this.#draftTree(withChildren, part)
    const reverse = part.reverse.toReversed().flatMap((operation) => perform(tree, operation))
    return this.#apply(tree, reverse, part)
  }

  #apply(tree: DraftTree<T>, reverse: Operation<T>[], reverses?: Part<T>): Part<T> {
    const part = { ...applyDraft(this.#context, tree, reverses), reverse }
    this.#onApply(tree.changedKeys(), reverse)
    return part
  }

  #draftTree(withChildren: WithChildren<T>, reverses?: Part<T>): DraftTree<T> {
    const { model, reactivity } = this.#context
    const unwrap = <D>(item: D): D => reactivity.unwrap?.(item) ?? item
    return new DraftTree(model.index, { withChildren, unwrap, originals: reverses?.originals })
  }

  #checkpoint(): () => void {
    const context = this.#context
    const requests = context.requests.checkpoint()
    const focus = context.state.focus.checkpoint()
    const checks = context.state.checks.shown.checkpoint()
    return () => {
      requests()
      focus(context.state.focus)
      checks(context.state.checks.shown)
      context.afterAction()
    }
  }
}
