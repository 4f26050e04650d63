/** What scrolls an element, and the stretch of the screen that it shows. */
export interface Scroller {
  element: Element
  top: number
  height: number
}

export function scrollerOf(content: Element): Scroller {
  const { documentElement, scrollingElement } = content.ownerDocument
  const screen = Math.min(documentElement.clientHeight, innerHeight)
  for (let element = content.parentElement; element; element = element.parentElement) {
    if (element === documentElement || !/auto|scroll/.test(getComputedStyle(element).overflowY)) {
      continue
    }
    const height = element.clientHeight
    // An element that grows with its content never scrolls, whatever its style allows.
    if (height > screen && height >= element.scrollHeight) continue
    return { element, top: element.getBoundingClientRect().top + element.clientTop, height }
  }
  return { element: scrollingElement ?? documentElement, top: 0, height: screen }
}

export function scrollBy({ element }: Scroller, distance: number): void {
  if (distance) element.scrollTo({ top: element.scrollTop + distance, behavior: 'instant' })
}

/**
 * How far to scroll a view to show the stretch from `top` to `bottom` of it. A step scrolls the
 * least that it can; a jump lands in the middle, with rows in sight on both sides.
 */
export function distanceToShow(top: number, bottom: number, height: number): number {
  const least = top < 0 ? top : Math.max(0, Math.min(top, bottom - height))
  return Math.abs(least) > height ? (top + bottom - height) / 2 : least
}

/**
 * Scrolls only the nearest scroller, and not even that if it holds `outside`: a popup that is
 * still to be positioned must not drag the page along.
 */
export function scrollToElement(element: Element, outside?: Element): void {
  const scroller = scrollerOf(element)
  if (outside && scroller.element.contains(outside)) return
  const { top, bottom } = element.getBoundingClientRect()
  scrollBy(scroller, distanceToShow(top - scroller.top, bottom - scroller.top, scroller.height))
}
