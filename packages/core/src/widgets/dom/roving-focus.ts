import type { Handlers } from '../binding/props'

export function activeElementNear(element: Element): Element | null {
  return (element.getRootNode() as Document).activeElement ?? null
}

/** Keeps real focus on the focused row, for as long as the user has it in the widget. */
export class RovingFocus {
  /** Stays true when the element that had focus is removed or moved, so that focus comes back. */
  #isWithin = false

  /** `onEnter` gets each element that takes focus. */
  handlers(onEnter: (target: HTMLElement, container: HTMLElement) => void): Handlers {
    return {
      onFocus: (event, container) => {
        this.#isWithin = true
        onEnter(event.target as HTMLElement, container)
      },
      onBlur: (event, container) => {
        const target = event.target as Element
        if (event.relatedTarget) this.#isWithin = container.contains(event.relatedTarget as Node)
        // A render that drops the element looks the same as a click on the page, until it is over.
        else {
          queueMicrotask(() => {
            if (target.isConnected)
              this.#isWithin = container.contains(activeElementNear(container))
          })
        }
      },
    }
  }

  /** Moves focus to the row, or to the container while there is none. */
  follow(container: HTMLElement, row: HTMLElement | undefined): void {
    const active = activeElementNear(container)
    const isLost = !active || active === container.ownerDocument.body
    if (isLost ? !this.#isWithin : !container.contains(active)) return
    if (!row?.contains(active)) (row ?? container).focus({ preventScroll: true })
  }
}
