import { SEARCH_TITLES } from '../node/suites/search.js'
import { ROW_HEIGHT, VIEWPORT_HEIGHT } from './apps/layout.js'

const settle = (page) => page.evaluate(() => window.bench.settle())
const labelOf = (row) => row.split(':')[0]

const press = (page, key) => async () => {
  await page.keyboard.press(key)
  return settle(page)
}

/**
 * Two clicks on the row that `chooseRow(rows, round)` gives. The press and the release are timed
 * apart and added, so that the pause between is left out.
 */
function clicks(page, part, chooseRow) {
  let round = 0
  async function aim() {
    const label = labelOf(chooseRow((await settle(page)).rows, round++))
    const centre = await page.evaluate((where) => window.bench.centreOf(...where), [part, label])
    await page.mouse.move(...centre)
    await settle(page)
  }
  async function click() {
    await page.mouse.down()
    const down = await settle(page)
    await page.mouse.up()
    const up = await settle(page)
    return { ...up, time: down.time + up.time, rendered: down.rendered + up.rendered }
  }
  return [() => aim().then(click), click]
}

function uncheckedLeaf(rows, round) {
  const leaves = rows.filter((row) => row.endsWith('false'))
  return leaves[round % leaves.length]
}

/** Replaces the search text as one input, which is also how an input method enters Chinese. */
async function enter(page, text) {
  await page.evaluate(() => window.bench.selectSearch())
  await settle(page)
  await page.keyboard.insertText(text)
  return settle(page)
}

/** Times arriving at `text` from a letter less, and at `other` by deleting a letter. */
const laterSearch = (name, [shorter, text], [longer, other]) => ({
  title: SEARCH_TITLES[name],
  isOursOnly: true,
  steps: (page) => [
    () => enter(page, shorter).then(() => enter(page, text)),
    () => enter(page, longer).then(() => enter(page, other)),
  ],
  // Two texts may have the same first matches.
  describe: ({ rows, search }) => ({ search, rows: rows.join(', ') }),
})

async function scrollBy(page, pixels) {
  await page.evaluate((by) => window.bench.scrollBy(by), pixels)
  return settle(page)
}

const scrollSteps = (page) =>
  [1, -1].map((direction) => () => scrollBy(page, direction * (VIEWPORT_HEIGHT - ROW_HEIGHT)))

/** Far enough down that the stuck rows are not among those around the view. */
const STICKY_START = 1_000_000

/** Each gives two steps that undo each other, or a step to time `once`. They run in this order, on one page. */
export const CASES = {
  create: { title: 'Create' },
  arrow: {
    title: 'Arrow key',
    // The apps differ in where focus starts, so each is first brought to the second row.
    async steps(page) {
      let state = await press(page, 'Tab')()
      if (state.active && state.active !== labelOf(state.rows[0])) {
        state = await press(page, 'Home')()
      }
      for (let tries = 0; tries < 3 && state.active !== labelOf(state.rows[1]); tries++) {
        state = await press(page, 'ArrowDown')()
      }
      return [press(page, 'ArrowDown'), press(page, 'ArrowUp')]
    },
    describe: ({ active }) => ({ active }),
  },
  tick: {
    title: 'Check a leaf',
    steps: (page) => clicks(page, 'checkbox', uncheckedLeaf),
  },
  fold: {
    title: 'Collapse or expand a branch',
    steps: (page) => clicks(page, 'toggle', (rows) => rows[1]),
  },
  scroll: { title: 'Scroll step', steps: scrollSteps },
  'scroll-sticky': {
    title: 'Scroll step, sticky rows',
    isOursOnly: true,
    async steps(page) {
      await page.evaluate(() => window.bench.setSticky(true))
      await scrollBy(page, STICKY_START)
      return scrollSteps(page)
    },
    describe({ stuck }) {
      if (stuck.length === 0) throw new Error('No row is stuck.')
      return { stuck: stuck.join(', ') }
    },
    async tidy(page) {
      await page.evaluate(() => window.bench.setSticky(false))
      await scrollBy(page, -STICKY_START)
    },
  },
  'tick-all': {
    title: 'Check or uncheck all',
    needsCascade: true,
    steps: (page) => clicks(page, 'checkbox', (rows) => rows[0]),
  },
  'search-first': {
    title: SEARCH_TITLES['search-first'],
    isOursOnly: true,
    once: (page, { word }) => enter(page, word[0]),
  },
  // The shares of these texts are given beside `SEARCH_WORD`.
  'search-many': laterSearch('search-many', ['m', 'ma'], ['ma', 'm']),
  'search-tenth': laterSearch('search-tenth', ['ma', 'map'], ['maple 1', 'maple ']),
  'search-hundredth': laterSearch(
    'search-hundredth',
    ['maple ', 'maple 1'],
    ['maple 123', 'maple 12'],
  ),
}

/** A step that times only the last of its keys. */
const after =
  (page, ...keys) =>
  async () => {
    let state
    for (const key of keys) state = await press(page, key)()
    return state
  }

const onActive = (title, steps) => ({ title, steps, describe: ({ active }) => ({ active }) })

/** For the cascader over `apps/columns.js`. They run in this order, from the top of the first long column. */
export const COLUMN_CASES = {
  open: onActive('Open a column, plain or in groups', (page) => [
    after(page, 'ArrowLeft', 'ArrowDown', 'ArrowRight'),
    after(page, 'ArrowLeft', 'ArrowUp', 'ArrowRight'),
  ]),
  arrow: onActive('Arrow key', (page) => [press(page, 'ArrowDown'), press(page, 'ArrowUp')]),
  end: onActive('End or Home', (page) => [press(page, 'End'), press(page, 'Home')]),
  enter: onActive('Open or close a branch in it', (page) => [
    press(page, 'ArrowRight'),
    press(page, 'ArrowLeft'),
  ]),
  tick: { title: 'Check an option', steps: (page) => [press(page, 'Space'), press(page, 'Space')] },
  scroll: CASES.scroll,
  letter: onActive('A letter, found 5,000 options on', (page) => [
    after(page, 'Home', 'y'),
    after(page, 'Home', 'z'),
  ]),
}

export const enterColumn = (page) => after(page, 'Tab', 'ArrowRight')()

export async function mount(page) {
  await page.evaluate(() => window.bench.mount())
  return settle(page)
}
