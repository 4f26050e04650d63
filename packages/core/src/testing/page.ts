import { onTestFinished, vi } from 'vitest'

const rowsWith = (selector = '') => [
  ...document.querySelectorAll<HTMLElement>(`[role=treeitem]${selector}`),
]
const labelOf = (row: Element): string => row.textContent.trim()

/** The labels of the rows on the page, or of those that match a selector. */
export const shown = (selector?: string): string => rowsWith(selector).map(labelOf).join(' ')
export const checked = (): string => shown('[aria-checked=true]')
export const mixed = (): string => shown('[aria-checked=mixed]')
export const selected = (): string => shown('[aria-selected=true]')

/** The label of the row that has real focus, or else the tag of what has. */
export function focused(): string {
  const active = document.activeElement!
  return active.matches('[role=treeitem]') ? labelOf(active) : `<${active.localName}>`
}

export function row(label: string): HTMLElement {
  const found = rowsWith().find((each) => labelOf(each) === label)
  if (!found) throw new Error(`No row is labelled "${label}". The rows are: ${shown()}`)
  return found
}

const part = (name: string) => (label: string) =>
  row(label).querySelector<HTMLElement>(`[data-espalier-part=${name}]`)!
export const toggle = part('toggle')
export const checkbox = part('checkbox')
export const container = (): HTMLElement => document.querySelector('[role=tree]')!

/** Collects what is written to the console as a warning or an error during one test. */
export function watchConsole(): string[] {
  const lines: string[] = []
  for (const level of ['warn', 'error'] as const) {
    const spy = vi.spyOn(console, level).mockImplementation((...args) => lines.push(args.join(' ')))
    onTestFinished(() => spy.mockRestore())
  }
  return lines
}

/** Lays the tree out in its parent, which scrolls, since happy-dom lays nothing out. */
export function fakeLayout({ viewHeight = 200, rowHeight = 20 } = {}): void {
  const isScroller = (element: Element) => element === container()?.parentElement
  const { prototype } = HTMLElement
  const spies = [
    vi.spyOn(Element.prototype, 'scrollTo').mockImplementation(function ({ top }) {
      const height = parseFloat(container().style.height) || rowsWith().length * rowHeight
      this.scrollTop = Math.max(0, Math.min(top, height - viewHeight))
    }),
    vi.spyOn(prototype, 'clientHeight', 'get').mockImplementation(function () {
      return isScroller(this) ? viewHeight : innerHeight
    }),
    vi.spyOn(prototype, 'offsetHeight', 'get').mockImplementation(function () {
      if (isScroller(this)) return viewHeight
      return this.isConnected ? rowHeight : 0
    }),
    vi.spyOn(prototype, 'offsetTop', 'get').mockImplementation(function () {
      const position = rowsWith().indexOf(this)
      return position < 0
        ? 0
        : (parseFloat(container().style.paddingTop) || 0) + position * rowHeight
    }),
    vi.spyOn(Element.prototype, 'getBoundingClientRect').mockImplementation(function () {
      if (isScroller(this)) return new DOMRect(0, 0, 300, viewHeight)
      return new DOMRect(
        0,
        this.offsetTop - (container()?.parentElement!.scrollTop ?? 0),
        300,
        rowHeight,
      )
    }),
  ]
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
}

export function scrollTo(top: number): void {
  const scroller = container().parentElement!
  scroller.scrollTop = top
  scroller.dispatchEvent(new Event('scroll'))
}
