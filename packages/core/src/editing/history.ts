import type { Change } from '../store/change'
import type { StoreContext } from '../store/context'
import type { Operation } from './operations'
import type { Manner, Part, Parts } from './parts'
import type { Recorder } from './recorder'
import { Timeline, type Step, type Turn } from './timeline'

/** A part, with what it takes to roll it back. `restore` puts back what undoing it does not. */
type Applied<T> = [part: Part<T>, restore: () => void, manner: Manner<T>]

/** Edits that wait for the end of their batch. */
interface Draft<T> {
  readonly recorder: Recorder<T>
  readonly manner: Manner<T>
  readonly operations: Operation<T>[]
}

/** Gets a turn that has been applied, to enter it in its timeline. */
export type OnTurn<T> = (turn: Turn<T>, restore: () => void) => void

/** A store's edits, shared by all of its editors. It starts afresh with unrelated data. */
export class History<T> {
  readonly #context: StoreContext<T>
  readonly #parts: Parts<T>
  #timeline: Timeline<T> | undefined
  /** The parts of the batch that is running. */
  #running: Applied<T>[] | undefined
  #draft: Draft<T> | undefined

  constructor(context: StoreContext<T>, parts: Parts<T>) {
    this.#context = context
    this.#parts = parts
  }

  get timeline(): Timeline<T> {
    const id = this.#context.state.data.historyId
    if (this.#timeline?.id !== id) this.#timeline = new Timeline(id)
    return this.#timeline
  }

  get isRecording(): boolean {
    return this.#running !== undefined
  }

  /** Makes the edits in `run` one step, and takes them back if it throws. */
  record<R>(cause: 'edit' | 'transfer', limit: number, run: () => R, onTurn: OnTurn<T>): R {
    if (this.#running) return this.#attempt(run)
    const { timeline } = this
    const running = (this.#running = [] as Applied<T>[])
    let result: R
    try {
      result = this.#attempt(() => {
        const result = run()
        this.flush()
        return result
      })
    } finally {
      this.#running = undefined
    }
    const parts = running.map(([part]) => part)
    if (parts.length > 0) {
      onTurn({ cause, step: { parts }, parts, reversed: [], timeline, limit }, running[0]![1])
    }
    return result
  }

  /** To be called inside `record`. */
  edit(operation: Operation<T>, manner: Manner<T>): void {
    const last = this.#draft?.manner
    if (last?.withChildren !== manner.withChildren || last.isDescribed !== manner.isDescribed) {
      this.#draft = { recorder: this.#parts.recorder(manner), manner, operations: [] }
    }
    const { recorder, operations } = this.#draft!
    recorder.perform(operation)
    operations.push(operation)
  }

  /** Applies the edits that are waiting. */
  flush(): void {
    const draft = this.#draft
    this.#draft = undefined
    if (!draft?.recorder.recording.reverse.length) return
    const restore = this.#parts.checkpoint()
    this.#running!.push([this.#parts.apply(draft.recorder), restore, draft.manner])
  }

  /** Passes over the steps that edits from elsewhere have left with nothing to do. */
  travel(cause: 'undo' | 'redo', manner: Manner<T>, onTurn: OnTurn<T>): void {
    const { timeline } = this
    for (let step; (step = timeline.next(cause));) {
      const restore = this.#parts.checkpoint()
      const reversed = step.parts
      const parts = this.#reverse(step, manner, cause, restore)
      if (parts.some(({ reverse }) => reverse.length > 0)) {
        step.parts = parts
        return onTurn({ cause, step, parts, reversed, timeline, limit: Infinity }, restore)
      }
      step.isGone = true
      ;(cause === 'undo' ? timeline.past : timeline.future).pop()
      this.#context.afterAction()
    }
  }

  /**
   * A load that does more than add nodes may have overtaken any edit. One that brings a key which
   * a step would bring back has overtaken that step, and so all that lie beyond it.
   */
  followLoad(change: Change<T>): void {
    const isOvertaken = ({ removedKeys }: Part<T>): boolean =>
      change.patch.added.some(({ key }) => removedKeys.has(key))
    this.timeline.cut(isReload(change) ? () => true : ({ parts }) => parts.some(isOvertaken))
  }

  /** All of a step is taken, or none. */
  #reverse(
    step: Step<T>,
    manner: Manner<T>,
    cause: 'undo' | 'redo',
    restore: () => void,
  ): Part<T>[] {
    const back: Part<T>[] = []
    try {
      for (const part of step.parts.toReversed()) {
        back.push(this.#parts.reverse(part, manner, cause))
      }
      return back
    } catch (error) {
      for (const part of back.toReversed()) this.#parts.reverse(part, manner)
      if (back.length > 0) restore()
      throw error
    }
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
      for (const [part, restore, manner] of parts) {
        this.#parts.reverse(part, manner)
        restore()
      }
      for (const operation of draft?.operations.slice(0, waiting) ?? []) {
        this.edit(operation, draft!.manner)
      }
      throw error
    }
  }
}

/** Whether a load has done more than add nodes. */
export function isReload<T>({ patch, isPart }: Change<T>): boolean {
  if (isPart) return patch.moved.length > 0
  const hadChildren = patch.refills[0]!.before.children.length > 0
  return hadChildren ? !patch.isEmpty : patch.replaced.size + patch.moved.length > 0
}
