export type UserRef = ((element: unknown) => unknown) | { current?: unknown; value?: unknown }

/** Holds the element that some props were put on. */
export class ElementRef {
  /** A `ref` written beside the props replaces ours. The element is then found by this id. */
  id: string | undefined
  #attached: HTMLElement | null | undefined
  readonly #attach: (target: unknown) => void
  /** React calls a ref again whenever it is a new function, which loops if that sets state. */
  readonly #merged = new WeakMap<object, (target: unknown) => void>()

  constructor(onAttach: () => void) {
    this.#attach = (target) => {
      const before = this.#attached
      // On a component, Vue gives the instance.
      this.#attached = ((target as { $el?: unknown } | null)?.$el ?? target) as HTMLElement | null
      if (this.#attached && this.#attached !== before) onAttach()
    }
  }

  get element(): HTMLElement | undefined {
    return (
      this.#attached ?? (this.id ? globalThis.document?.getElementById(this.id) : null) ?? undefined
    )
  }

  mergedWith(userRef: UserRef | undefined): (target: unknown) => void {
    if (!userRef || typeof userRef === 'string') return this.#attach
    let merged = this.#merged.get(userRef)
    if (!merged) {
      let cleanUp: unknown
      merged = (target) => {
        this.#attach(target)
        if (typeof userRef !== 'function') {
          userRef['value' in userRef ? 'value' : 'current'] = target
        } else if (!target && typeof cleanUp === 'function') cleanUp()
        else cleanUp = userRef(target)
      }
      this.#merged.set(userRef, merged)
    }
    return merged
  }
}
