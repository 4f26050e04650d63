import { describe } from '../../tree/describe'
import { TreeError } from '../../tree/errors'

/** Zoom rounds a row's height by less than this. */
const TOLERANCE = 1

export function assertRowHeight(rowHeight: number): void {
  if (!Number.isFinite(rowHeight) || rowHeight <= 0) {
    throw new TreeError(
      'invalid-option',
      `rowHeight is ${describe(rowHeight)}. Use a number above 0.`,
    )
  }
}

/** Says what is wrong with the CSS of a virtualised list, if anything is. */
export function layoutProblem(container: HTMLElement, rowHeight: number): string | undefined {
  if (/auto|scroll/.test(getComputedStyle(container).overflowY)) {
    return 'with rowHeight the list cannot scroll itself. Put it inside a scrolling element.'
  }
  const [first, second] = container.children as unknown as (HTMLElement | undefined)[]
  // Sticky rows are not where they were laid out.
  if (!first?.offsetHeight || container.querySelector('[data-sticky]')) return
  const pitch = second?.offsetHeight ? second.offsetTop - first.offsetTop : first.offsetHeight
  if (Math.abs(pitch - rowHeight) <= TOLERANCE) return
  return `rowHeight is ${rowHeight}, but the rows take ${pitch}px each. Make your CSS agree.`
}
