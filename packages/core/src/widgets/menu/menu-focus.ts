import { activeElementNear, moveFocusTo } from '../dom/focus'
import type { Panels } from '../popup/panels'

/** Takes real focus into an open menu, and gives it back afterward. */
export class MenuFocus<T> {
  readonly #panels: Panels<T>
  #isHeld = false
  /** The element that had focus before. */
  opener: HTMLElement | undefined

  constructor(panels: Panels<T>) {
    this.#panels = panels
  }

  /** `target` is the focused row, or the menu while it has none. */
  hold(target: HTMLElement): void {
    const active = activeElementNear(target) as HTMLElement | null
    if (!this.#isHeld && !this.#isInside(active)) this.opener = active ?? undefined
    this.#isHeld = true
    if (!target.contains(active)) moveFocusTo(target)
  }

  /** Unless something else has taken it since, as a dialog opened by `onAction` may have. */
  giveBack(home = this.opener): void {
    const wasHeld = this.#isHeld
    this.#isHeld = false
    if (!wasHeld || !home) return
    const active = activeElementNear(home)
    const isLost = !active || active === home.ownerDocument.body
    if (isLost || this.#isInside(active)) moveFocusTo(home)
  }

  #isInside(element: Element | null): boolean {
    return this.#panels.elements().some((panel) => panel.contains(element))
  }
}
