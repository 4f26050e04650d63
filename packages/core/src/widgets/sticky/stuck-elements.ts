// The rows themselves are made sticky, and not copies of them. So they need no markup, every event
// finds its row, and screen readers meet each once. The styles are set on the elements and not
// through props, which a row's own `style` would replace, and so scrolling renders nothing.

/** Sets inline styles, and gives the function that puts back what was there. */
function override({ style }: HTMLElement, values: Record<string, string>): () => void {
  const before = Object.keys(values).map((name) => [name, style.getPropertyValue(name)] as const)
  for (const name in values) style.setProperty(name, values[name]!)
  return () => before.forEach(([name, value]) => style.setProperty(name, value))
}

export class StuckElements {
  readonly #restorers = new Map<HTMLElement, () => void>()
  #restoreList: (() => void) | undefined

  has(element: HTMLElement): boolean {
    return this.#restorers.has(element)
  }

  /** Sticks these, from the outermost in, each at its CSS `top`, and lets go of all others. */
  set(list: HTMLElement, tops: ReadonlyMap<HTMLElement, number>): void {
    for (const element of this.#restorers.keys()) if (!tops.has(element)) this.release(element)
    let layer = tops.size
    for (const [element, top] of tops) {
      if (!this.has(element)) {
        const styles = { position: 'sticky', top: '', 'z-index': '', 'overflow-anchor': 'none' }
        this.#restorers.set(element, override(element, styles))
      }
      // A row that is pushed out slides under its parent.
      Object.assign(element.style, { position: 'sticky', top: `${top}px`, zIndex: layer })
      const state = --layer === 0 ? 'last' : ''
      if (element.dataset.sticky !== state) element.dataset.sticky = state
    }
    // Keeps the layers from rising above a header of the page's.
    if (tops.size > 0) this.#restoreList ??= override(list, { isolation: 'isolate' })
  }

  release(element: HTMLElement): void {
    if (!this.has(element)) return
    this.#restorers.get(element)!()
    this.#restorers.delete(element)
    delete element.dataset.sticky
    if (this.#restorers.size > 0) return
    this.#restoreList?.()
    this.#restoreList = undefined
  }

  releaseAll(): void {
    for (const element of this.#restorers.keys()) this.release(element)
  }
}
