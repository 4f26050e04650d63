import { sameItems } from '../../tree/same-items'

type CleanUp = (() => void) | void

/** A timeout of which at most one runs. */
export interface Timer {
  start(ms: number, run: () => void): void
  cancel(): void
}

/** Holds every listener, observer and timer of a widget, so that unmounting lets go of them all. */
export class Effects {
  readonly #running = new Map<unknown, { inputs: readonly unknown[]; cleanUp: CleanUp }>()

  /** Runs `setUp` unless it last ran under this name with the same inputs. */
  keep(name: unknown, inputs: readonly unknown[], setUp: () => CleanUp): void {
    const last = this.#running.get(name)
    if (last && sameItems(last.inputs, inputs)) return
    this.stop(name)
    this.#running.set(name, { inputs, cleanUp: setUp() })
  }

  stop(name: unknown): void {
    const last = this.#running.get(name)
    this.#running.delete(name)
    last?.cleanUp?.()
  }

  stopAll(): void {
    for (const name of this.#running.keys()) this.stop(name)
  }

  timer(): Timer {
    const timer: Timer = {
      start: (ms, run) =>
        this.keep(timer, [run], () => {
          const id = setTimeout(() => {
            timer.cancel()
            run()
          }, ms)
          return () => clearTimeout(id)
        }),
      cancel: () => this.stop(timer),
    }
    return timer
  }
}

type Listeners = {
  [Type in keyof DocumentEventMap]?: (event: DocumentEventMap[Type]) => void
}

/** Listens while events are on their way down, where nothing has stopped them yet. */
export function listen(target: EventTarget, listeners: Listeners): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][]
  const options = { capture: true, passive: false }
  for (const [type, listener] of entries) target.addEventListener(type, listener, options)
  return () =>
    entries.forEach(([type, listener]) => target.removeEventListener(type, listener, options))
}
