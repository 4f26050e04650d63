// The page's side of the benchmark, which `run.js` drives through `setUp` and `bench`.
import { startingState, tenWay } from '../data/generate.js'
import { createStopwatch } from './stopwatch.js'

const APPS = import.meta.glob(['./apps/*', '!./apps/layout.js', '!./apps/columns.js'])

/** Rows this near the top of the viewport are wholly shown by every app. */
const COMPARED_ROWS = 15

const element = document.getElementById('app')

/** One root over everything, so that every app can tick all with one click. */
const makeTree = (size, names) => [{ key: 'all', label: 'All', children: tenWay(size - 1, names) }]

const ariaCheckOf = (row) => row.ariaChecked ?? row.querySelector('[aria-checked]').ariaChecked

window.setUp = async ({ file, size, names, isControlled }) => {
  const {
    mount,
    selectors,
    makeData = makeTree,
    checkOf = ariaCheckOf,
  } = await APPS[`./apps/${file}`]()
  const data = makeData(size, names)
  const { checked, expanded } = startingState(data)
  let rendered = 0
  let app

  const allRows = () => [...element.querySelectorAll(selectors.row)]
  const describe = (row) => `${row.textContent.trim()}: ${checkOf(row)}`
  const activeRow = () => element.querySelector(selectors.activeRow)?.textContent.trim()
  const scroller = () => element.querySelector(selectors.scroller)
  const stuckRows = () => [...element.querySelectorAll('[data-sticky]')].map(describe)
  const stopwatch = createStopwatch(
    element,
    () => `${allRows().map(describe)} ${activeRow()} ${stuckRows()}`,
  )

  function shownRows() {
    const { top, bottom } = scroller().getBoundingClientRect()
    const isShown = (row) => {
      const { y, height } = row.getBoundingClientRect()
      return height > 1 && y + height / 2 > top && y < bottom
    }
    // A virtualiser that reuses elements may keep them in another order.
    const byPlace = (a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y
    return allRows().filter(isShown).sort(byPlace).slice(0, COMPARED_ROWS)
  }

  window.bench = {
    mount() {
      stopwatch.start()
      app = mount(element, { data, checked, expanded, isControlled, countRow: () => rendered++ })
    },
    async settle() {
      const time = await stopwatch.stop()
      const counts = { rendered, mounted: allRows().length }
      rendered = 0
      return {
        time,
        ...counts,
        rows: shownRows().map(describe),
        active: activeRow(),
        stuck: stuckRows(),
        search: selectors.search && element.querySelector(selectors.search)?.value,
      }
    },
    centreOf(part, label) {
      const row = shownRows().find((row) => row.textContent.trim() === label)
      const { x, y, width, height } = row.querySelector(selectors[part]).getBoundingClientRect()
      return [x + width / 2, y + height / 2]
    },
    scrollBy: (pixels) => void (scroller().scrollTop += pixels),
    setSticky: (isOn) => app.setSticky(isOn),
    selectSearch() {
      element.querySelector(selectors.search).focus()
      element.querySelector(selectors.search).select()
    },
  }
}
