import type { EditDetails } from './edit'
import type { Part } from './parts'

/** One undo. It stays the same object as it goes from one stack to the other. */
export interface Step<T> {
  /** What was done last. A batch makes several parts if the store is used in the middle of it. */
  parts: Part<T>[]
  /** Whether it has removed what cannot be brought back. Undo does not get past it. */
  isFinal?: boolean
  /** Whether it has left the history for good. */
  isGone?: boolean
}

/** A step as it is made, undone or redone. */
export interface Turn<T> extends EditDetails {
  readonly step: Step<T>
  readonly parts: Part<T>[]
  /** For an undo or a redo, the parts that it has reversed. */
  readonly reversed: Part<T>[]
  readonly timeline: Timeline<T>
  /** How many steps the history may hold. */
  readonly limit: number
  /** The two stacks before it, if a server may refuse it. */
  before?: [past: Step<T>[], future: Step<T>[]]
}

/** The steps that can be undone, and those that can be redone. The next of each is the last. */
export class Timeline<T> {
  readonly id: object
  past: Step<T>[] = []
  future: Step<T>[] = []

  constructor(id: object) {
    this.id = id
  }

  next(direction: 'undo' | 'redo'): Step<T> | undefined {
    const step = (direction === 'undo' ? this.past : this.future).at(-1)
    return step?.isFinal ? undefined : step
  }

  take(turn: Turn<T>, mayBeRefused: boolean): void {
    const { cause, step } = turn
    if (mayBeRefused) turn.before = [[...this.past], [...this.future]]
    if (cause === 'transfer' && !step.isFinal) return
    if (cause === 'undo' || cause === 'redo') {
      const from = cause === 'undo' ? this.past : this.future
      const at = from.lastIndexOf(step)
      if (at < 0) return
      from.splice(at, 1)
    }
    if (cause === 'edit' || step.isFinal) this.future = []
    if (!step.isGone) (cause === 'undo' ? this.future : this.past).push(step)
    if (cause === 'edit') this.past.splice(0, this.past.length - turn.limit)
  }

  /** Leaves the stacks as if the refused ones of the latest turns had never been taken. */
  retake(turns: readonly Turn<T>[], refused: ReadonlySet<Turn<T>>): void {
    const own = turns.filter(({ timeline }) => timeline === this)
    if (own.length === 0) return
    const [past, future] = own[0]!.before!.map((steps) => steps.filter(({ isGone }) => !isGone))
    this.past = past!
    this.future = future!
    for (const turn of own) if (!refused.has(turn)) this.take(turn, true)
  }

  /** Drops the steps that no longer fit, with all that lie beyond them. */
  cut(isOvertaken: (step: Step<T>) => unknown): void {
    for (const steps of [this.past, this.future]) {
      for (const step of steps.splice(0, steps.findLastIndex(isOvertaken) + 1)) step.isGone = true
    }
  }
}
