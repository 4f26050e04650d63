// How cost may grow, and what must fit in a frame.
import { CASES, COLUMN_CASES } from '../browser/cases.js'
import { APPS } from '../browser/jobs.js'
import { pages } from '../node/server/pages.js'
import { visits } from '../node/server/visit.js'
import { SUITES } from '../node/suites/index.js'
import {
  formatBytes,
  formatResult,
  formatTime,
  FRAME_MS,
  round,
  table,
  times,
  verdict,
} from './format.js'

/** The most that ten times the nodes may cost, allowing for one more level and for noise. */
const FLAT = 2
const LINEAR = 15

/** The row cache drops old rows a generation at a time, so its size swings by about this. */
const CACHE_SWING_BYTES = 3e6

export function growthTable(get) {
  const rows = Object.entries(SUITES.store.cases)
    .filter(([, { shapes }]) => shapes?.includes('1m') ?? true)
    .map(([name, { title }]) => {
      const [small, large] = ['100k', '1m'].map((shape) => get('store', shape, 'espalier', name))
      const growth = large?.value / small?.value
      const limit = ['memory', 'scroll', 'tick-leaf', 'fold', 'fold-root', 'new-data'].includes(
        name,
      )
        ? FLAT
        : LINEAR
      return [
        title,
        formatResult(small),
        formatResult(large),
        times(growth),
        times(limit),
        verdict(growth <= limit),
      ]
    })
  return table(['Espalier', '100,000', '1,000,000', 'Growth', 'At most', ''], rows)
}

export function workloadTable(get) {
  const rows = Object.entries(SUITES.growth.cases).map(([name, { title, isFlat }]) => {
    const result = get('growth', 'own', 'espalier', name)
    if (!result?.small) {
      return [title, '', '', formatResult(result), '', '', verdict(result?.value !== undefined)]
    }
    const growth = result.value / result.small
    const limit = isFlat ? FLAT : LINEAR
    return [
      title,
      round(result.size),
      formatTime(result.small),
      formatResult(result),
      times(growth),
      times(limit),
      verdict(growth <= limit),
    ]
  })
  return table(['', 'How many', 'A tenth', 'All', 'Growth', 'At most', ''], rows)
}

/** Counts must be the same, memory within a tenth, and time within noise. */
function baseTable(get, suite, cases, titles) {
  const rows = Object.entries(cases).map(([name, { title, unit }]) => {
    const result = get(suite, 'own', 'espalier', name)
    const growth = result?.value / result?.base
    const limit = { count: 1, bytes: 1.1 }[unit] ?? FLAT
    const base = result?.base && formatResult({ unit, value: result.base })
    return [
      title,
      base ?? '–',
      formatResult(result),
      times(growth),
      times(limit),
      verdict(growth <= limit),
    ]
  })
  return table([...titles, 'Growth', 'At most', ''], rows)
}

export const visitTable = (get) =>
  baseTable(get, 'server', visits, ['One visit', 'A thousand nodes', 'A billion'])

export const pagesTable = (get) =>
  baseTable(get, 'server', pages, ['A page of 50', '10th', '1,000th'])

export const sortTable = (get) =>
  baseTable(get, 'sort', SUITES.sort.cases, ['Sorted', 'A thousand nodes', 'A million'])

export function boundedTable(results) {
  const rows = results
    .filter(({ suite }) => suite === 'bounded')
    .map((result) => [
      SUITES.bounded.cases[result.case].title,
      result.shape === '1m' ? '1,000,000' : '100,000',
      result.failure ?? formatBytes(result.firstHalf),
      formatResult(result),
      verdict(result.value <= result.firstHalf + CACHE_SWING_BYTES),
    ])
  return table(
    ['Peak memory over a fresh store', 'Nodes', 'First half', 'Second half', 'Bounded'],
    rows,
  )
}

/** These may take longer than a frame, as may checking all of a controlled tree. */
const SLOWER = ['create', 'search-first', 'search-many', 'search-tenth']

export function frameTable(get) {
  const columns = ['browser', 'browser-controlled'].flatMap((suite) =>
    ['react', 'vue'].map((app) => [suite, app]),
  )
  const rows = Object.entries(CASES).map(([name, { title }]) => [
    title,
    ...columns.map(([suite, app]) => {
      const result = get(suite, '1m', app, name)
      const isExempt = SLOWER.includes(name) || (suite !== 'browser' && name === 'tick-all')
      return formatResult(result) + (isExempt ? '' : `, ${verdict(result?.value <= FRAME_MS)}`)
    }),
  ])
  const titles = columns.map(
    ([suite, app]) =>
      APPS[app].title.replace('Espalier, ', '') + (suite === 'browser' ? '' : ', controlled'),
  )
  return table([`1,000,000 nodes, within ${formatTime(FRAME_MS)}`, ...titles], rows)
}

export function columnTable(get) {
  const rows = Object.entries(COLUMN_CASES).map(([name, { title }]) => [
    title,
    ...['react', 'vue'].map((app) => {
      const result = get('cascader', '100k', app, name)
      return `${formatResult(result)}, ${verdict(result?.value <= FRAME_MS)}`
    }),
  ])
  return table([`100,000 options, within ${formatTime(FRAME_MS)}`, 'React', 'Vue'], rows)
}

export function sizeLimitTable(sizes) {
  const rows = sizes
    .filter(({ limit }) => limit)
    .map(({ from, name, size, limit }) => [
      `\`${name}\` from \`@espalier/${from}\``,
      formatBytes(size),
      formatBytes(limit),
      verdict(size <= limit),
    ])
  return table(['Import', 'Size', 'Limit in CI', ''], rows)
}
