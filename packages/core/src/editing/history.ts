import type { Echoes, Engine } from '../store/engine'
import type { NodeIndex } from '../tree/node-index'
import { withDescendants } from '../tree/walk'
import { checkpoint } from './checkpoint'
import { takeStep, type Step } from './take-step'

/** A function on each new array that gives the array itself, even when read through a proxy. */
const SELF = 'espalier.self'

function unproxy<D extends object>(data: D): D {
  return (data as Record<symbol, (() => D) | undefined>)[Symbol.for(SELF)]?.() ?? data
}

function isSameShape<T>(a: NodeIndex<T>, b: NodeIndex<T>): boolean {
  const others = withDescendants(b.top.children)
  return (
    a.nodes.size === others.length &&
    withDescendants(a.top.children).every(
      ({ data, level }, at) => data === others[at]!.data && level === others[at]!.level,
    )
  )
}

/** One undo: the steps that lead back, in the order that they came about. */
type Entry<T> = Step<T>[]

interface Timeline<T> {
  lineage: object
  index: NodeIndex<T>
  past: Entry<T>[]
  future: Entry<T>[]
  /** The data given to the owner, numbered. Up to `acknowledged`, it has come back already. */
  outputs: WeakMap<object, number>
  published: number
  acknowledged: number
}

/** A store's edits, shared by all of its editors. It starts afresh with unrelated data. */
export class History<T> implements Echoes<T> {
  readonly #engine: Engine<T>
  #timeline: Timeline<T> | undefined
  /** The entry of the batch that is running. */
  #entry: Entry<T> | undefined

  constructor(engine: Engine<T>) {
    this.#engine = engine
  }

  get timeline(): Timeline<T> {
    const { lineage, index } = this.#engine.model.parts.source
    let timeline = this.#timeline
    if (timeline?.lineage !== lineage) {
      const outputs = new WeakMap<object, number>()
      timeline = { lineage, index, past: [], future: [], outputs, published: 0, acknowledged: 0 }
    } else if (timeline.index !== index) {
      // A revision that found items added or moved in place: an undo would lose that change.
      if (!isSameShape(timeline.index, index)) timeline.past.length = timeline.future.length = 0
      timeline.index = index
    }
    return (this.#timeline = timeline)
  }

  /** Makes the edits in `run` one entry, and takes them back if it throws. */
  record<R>(limit: number, run: () => R): R {
    const outer = this.#entry
    const entry = (this.#entry = outer ?? [])
    const start = entry.length
    const { timeline } = this
    const putBack = checkpoint(this.#engine)
    try {
      return run()
    } catch (error) {
      const steps = entry.splice(start)
      if (timeline === this.timeline && steps.length > 0) {
        this.#reverse(steps)
        putBack()
      }
      throw error
    } finally {
      this.#entry = outer
      if (!outer && entry.length > 0) {
        timeline.future = []
        timeline.past.push(entry)
        timeline.past.splice(0, timeline.past.length - limit)
      }
    }
  }

  get isRecording(): boolean {
    return this.#entry !== undefined
  }

  /** To be called inside `record`. */
  edit(data: readonly T[]): void {
    Object.defineProperty(data, Symbol.for(SELF), { value: () => data, configurable: true })
    this.#entry!.push(takeStep(this.#engine, { data }))
  }

  travel(direction: 'undo' | 'redo'): void {
    const { past, future } = this.timeline
    const [from, to] = direction === 'undo' ? [past, future] : [future, past]
    const entry = from.at(-1)
    if (!entry) return
    to.push(this.#reverse(entry))
    from.pop()
  }

  /** Takes note of data that is about to be given to the owner. */
  publish(data: readonly T[]): void {
    const { timeline } = this
    timeline.outputs.set(unproxy(data), ++timeline.published)
  }

  /** An output older than one that has come back is no echo: the owner is going back to it. */
  isEcho(data: readonly T[]): boolean {
    const { outputs, acknowledged } = this.timeline
    return (outputs.get(unproxy(data)) ?? -1) >= acknowledged
  }

  acknowledge(data: readonly T[]): void {
    if (this.isEcho(data)) this.timeline.acknowledged = this.timeline.outputs.get(unproxy(data))!
  }

  /** Takes all of the steps, last first, or none: a load may have brought a key that one needs. */
  #reverse(steps: Entry<T>): Entry<T> {
    const back: Entry<T> = []
    const putBack = checkpoint(this.#engine)
    try {
      for (const step of steps.slice().reverse()) back.push(takeStep(this.#engine, step))
    } catch (error) {
      for (const step of back.reverse()) takeStep(this.#engine, step)
      if (back.length > 0) putBack()
      throw error
    }
    return back
  }
}
