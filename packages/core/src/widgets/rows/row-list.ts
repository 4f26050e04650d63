import { lazy } from '../../tree/lazy'
import type { Model } from '../../store/internal'
import type { TreeStoreOptions } from '../../store/options'
import type { Row } from '../../store/rows/row'
import { describe } from '../../tree/describe'
import { TreeError } from '../../tree/errors'
import type { Key } from '../../tree/keys'
import type { MessageOptions } from '../announcing/messages'
import { listen } from '../binding/effects'
import type { ElementRef } from '../binding/element-ref'
import type { Props } from '../binding/props'
import type { Shell } from '../binding/shell'
import { rowElement } from '../dom/row-id'
import { scrollBy, scrollToElement, scrollerOf } from '../dom/scroller'
import { layoutProblem } from './layout-problem'
import { MAX_HEIGHT, distanceToRow, offsetOf, scrollFor, windowOf, type Viewport } from './window'

/** The options of a widget that shows its rows as one list. */
export interface ListOptions<T> extends TreeStoreOptions<T>, MessageOptions {
  /**
   * Renders only the rows in view. Your CSS makes each row this many pixels tall, and puts the
   * list inside a scrolling element, or lets the page scroll.
   */
  rowHeight?: number
  /** Announces the focused row's check box, for screen readers that do not read it in a tree. */
  announceChecks?: boolean
}

/** The rows of a widget that shows them as one list. */
export interface ListView<R> {
  /** All rows, or with `rowHeight` those to render now. Built when read. */
  readonly rows: R[]
  readonly rowCount: number
  /** A range of the same rows, like `slice`. */
  getRows(start?: number, end?: number): R[]
}

/** A page, where nothing has been laid out. */
const DEFAULT_PAGE_ROWS = 10

/** The element that holds the rows: which of them it renders, and scrolling to one. */
export class RowList<T> {
  readonly ref: ElementRef
  readonly #shell: Shell<T, ListOptions<T>>
  #viewport: Viewport | undefined
  #rowCount = 0
  #hasWarned = false

  constructor(shell: Shell<T, ListOptions<T>>) {
    this.#shell = shell
    this.ref = shell.ref()
  }

  elementOf(key: Key | null | undefined): HTMLElement | undefined {
    return rowElement(this.ref.element, this.#shell.host.id, key)
  }

  /** The row `pinned` is rendered even when it is out of view, just beyond the others. */
  view<R>(
    model: Model<T>,
    { rowHeight }: ListOptions<T>,
    pinned: Key | null | undefined,
    toWidgetRows: (rows: Row<T>[]) => R[],
  ): { list: ListView<R>; style: Props | undefined } {
    const rowCount = model.rows.count
    let read = (): Row<T>[] => model.getRows()
    let style: Props | undefined
    if (rowHeight != null) {
      if (!Number.isFinite(rowHeight) || rowHeight <= 0) {
        throw new TreeError(
          'invalid-option',
          `rowHeight is ${describe(rowHeight)}. Use a number above 0.`,
        )
      }
      const { start, end, top, height } = windowOf(rowCount, rowHeight, this.#viewport)
      const at = model.rowIndexOf(pinned)
      const isAbove = at >= 0 && at < start
      read = () => {
        const rows = model.getRows(start, end)
        if (isAbove || at >= end) {
          rows[isAbove ? 'unshift' : 'push'](model.getRow(model.rows.at(at)!))
        }
        return rows
      }
      style = {
        boxSizing: 'border-box',
        flexShrink: 0,
        height: `${height}px`,
        paddingTop: `${isAbove ? top - rowHeight : top}px`,
        overflowAnchor: 'none',
      }
    }
    const rows = lazy(() => toWidgetRows(read()))
    const list: ListView<R> = {
      get rows() {
        return rows()
      },
      rowCount,
      getRows: (start, end) => toWidgetRows(model.getRows(start, end)),
    }
    return { list, style }
  }

  /** How many rows Page Down moves by. */
  pageRows(): number {
    const row = this.elementOf(this.#shell.model.focusedKey)
    const rowHeight = this.#shell.options.rowHeight ?? row?.offsetHeight
    const height = row && scrollerOf(row).height
    return height && rowHeight ? Math.max(1, Math.floor(height / rowHeight) - 1) : DEFAULT_PAGE_ROWS
  }

  /** Scrolls a row into view, but not by scrolling anything that holds `outside`. */
  scrollTo(key: Key | null | undefined, outside?: Element): void {
    const { model, options } = this.#shell
    const container = this.ref.element
    const row = model.rowIndexOf(key)
    if (!container || row < 0) return
    if (!options.rowHeight) {
      const element = this.elementOf(key)
      return element && scrollToElement(element, outside)
    }
    this.#measure()
    const scroller = scrollerOf(container)
    if (!this.#viewport || (outside && scroller.element.contains(outside))) return
    scrollBy(scroller, distanceToRow(row, model.rows.count, options.rowHeight, this.#viewport))
    this.#measure()
  }

  sync(): void {
    const { effects, options } = this.#shell
    const container = options.rowHeight ? this.ref.element : undefined
    const scroller = container && scrollerOf(container).element
    const measure = (): void => this.#measure()
    effects.keep(this, [container, scroller], () => {
      if (!container) return (this.#viewport = undefined)
      const stops = [
        listen(scroller!, { scroll: measure }),
        listen(container.ownerDocument.defaultView!, { scroll: measure, resize: measure }),
      ]
      const observer = globalThis.ResizeObserver && new ResizeObserver(measure)
      observer?.observe(scroller!)
      return () => {
        for (const stop of stops) stop()
        observer?.disconnect()
      }
    })
    if (container) this.#holdPlace(container, options.rowHeight!)
    measure()
    if (process.env.NODE_ENV !== 'production' && container && !this.#hasWarned) {
      const problem = layoutProblem(container, options.rowHeight!)
      if (problem) console.warn(`Espalier: ${problem}`)
      this.#hasWarned = !!problem
    }
  }

  /** In a list that is laid out shorter than it is, another row count would shift every row. */
  #holdPlace(container: HTMLElement, rowHeight: number): void {
    const before = this.#rowCount
    const count = (this.#rowCount = this.#shell.model.rows.count)
    const view = this.#viewport
    if (!view || count === before || Math.max(count, before) * rowHeight <= view.maxHeight) return
    const scroller = scrollerOf(container)
    const wanted = scrollFor(offsetOf(before, rowHeight, view), count, rowHeight, view)
    scrollBy(scroller, Math.round(wanted) - (scroller.top - container.getBoundingClientRect().top))
  }

  #measure(): void {
    const { model, options } = this.#shell
    const { rowHeight } = options
    const container = this.ref.element
    if (!container || !rowHeight) return
    const { top, height } = scrollerOf(container)
    if (height === 0) return
    const windowNow = () =>
      Object.values(windowOf(model.rows.count, rowHeight, this.#viewport)).join()
    const before = windowNow()
    this.#viewport = {
      scroll: top - container.getBoundingClientRect().top,
      height,
      maxHeight: Math.floor(MAX_HEIGHT / Math.max(1, devicePixelRatio / 2)),
    }
    if (windowNow() !== before) this.#shell.refresh()
  }
}
