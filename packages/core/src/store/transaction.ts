type Call = () => void

/** What a transaction does when it ends, besides the calls that were left with it. */
interface Ending {
  /** Starts and aborts requests. */
  flush(): void
  /** Gives the `on…Change` calls that are due. */
  conclude(): Call[]
  /** Runs all of it out of a reactive framework's sight. */
  untracked(run: Call): void
}

/** Makes everything in the outermost batch one change, which ends in callbacks and then listeners. */
export class Transaction {
  /** Goes up with every change to what is shown. */
  version = 0
  /** Calls to make ahead of the values' callbacks. What they do to a value is part of its change. */
  readonly beforeCallbacks: Call[] = []
  readonly afterCallbacks: Call[] = []
  readonly listeners = new Set<Call>()
  readonly #ending: Ending
  #depth = 0
  #announced = 0

  constructor(ending: Ending) {
    this.#ending = ending
  }

  get isOpen(): boolean {
    return this.#depth > 0
  }

  run<R>(run: () => R): R {
    this.#depth++
    try {
      return run()
    } finally {
      if (this.#depth > 1) this.#depth--
      else this.#ending.untracked(() => this.#finish())
    }
  }

  /** Calls back until nothing more follows, then the listeners. One that throws stops no other. */
  #finish(): void {
    const errors: unknown[] = []
    const attempt = (call: Call): void => {
      try {
        call()
      } catch (error) {
        errors.push(error)
      }
    }
    for (;;) {
      this.#ending.flush()
      const calls = this.beforeCallbacks.splice(0)
      if (calls.length === 0) {
        calls.push(...this.#ending.conclude(), ...this.afterCallbacks.splice(0))
      }
      if (calls.length === 0) break
      calls.forEach(attempt)
    }
    this.#depth = 0
    if (this.#announced !== this.version) {
      this.#announced = this.version
      for (const listener of [...this.listeners]) {
        if (this.listeners.has(listener)) attempt(listener)
      }
    }
    if (errors.length > 0) throw errors[0]
  }
}
