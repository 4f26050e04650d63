import { APPS } from '../browser/run.js'
import { CASES, COLUMN_CASES } from '../browser/cases.js'
import { pages } from '../node/server/pages.js'
import { visits } from '../node/server/visit.js'
import { SUITES } from '../node/suites/index.js'
import { formatBytes, formatResult, formatTime, round, table } from './format.js'

const FRAME_MS = 16

/** The most that ten times the nodes may cost, allowing for one more level and for noise. */
const FLAT = 2
const LINEAR = 15

/** The row cache drops old rows a generation at a time, so its size swings by about this. */
const CACHE_SWING_BYTES = 3e6

/** At 100,000 nodes: suite, case, the engine and case it is set against, and the least ratio. */
const RATIOS = [
  ['store', 'create', 'treemate', 'create', 2],
  ['store', 'memory', 'treemate-bare', 'memory', 1],
  ['store', 'tick-leaf', 'treemate', 'tick-leaf', 5000],
  ['store', 'tick-root', 'treemate', 'tick-root', 200],
  ['store', 'tick-value', 'treemate', 'tick-value', 30],
  ['store', 'fold', 'pierre', 'fold', 1],
  ['store', 'fold-root', 'pierre', 'fold-root', 1],
  ['store', 'search', 'treemate-bare', 'create', 10],
  ['store', 'move', 'treemate-bare', 'create', 100],
  ['drop-in', 'createTreeMate', 'treemate', 'createTreeMate', 1],
  ['drop-in', 'check', 'treemate', 'check', 3],
  ['drop-in', 'uncheck', 'treemate', 'uncheck', 3],
  ['parent-ids', 'text-ids', 'array-to-tree', 'text-ids', 1.5],
  ['parent-ids', 'number-ids', 'array-to-tree', 'number-ids', 1.5],
]

const PREFIXES = { store: '', 'drop-in': 'Drop-in: ', 'parent-ids': '`fromParentIds`: ' }

export const verdict = (isMet) => (isMet ? 'met' : '**missed**')
const times = (ratio) => (Number.isNaN(ratio) ? '–' : `${round(ratio, ratio < 10 ? 3 : 2)}×`)

export function targetsTable(get) {
  const rows = RATIOS.map(([suite, name, peer, peerCase, least]) => {
    const { engines, cases } = SUITES[suite]
    const ours = get(suite, '100k', Object.keys(engines)[0], name)
    const theirs = get(suite, '100k', peer, peerCase)
    const ratio = theirs?.value / ours?.value
    const against = `${formatResult(theirs)} (${engines[peer].title})`
    return [
      PREFIXES[suite] + cases[name].title,
      formatResult(ours),
      against,
      times(ratio),
      times(least),
      verdict(ratio >= least),
    ]
  })
  const [create, floor] = ['espalier', 'floor'].map((engine) =>
    get('store', '100k', engine, 'create'),
  )
  const memory = get('store', '100k', 'espalier', 'memory')
  const overFloor = create?.value / floor?.value
  return [
    table(['At 100,000 nodes', 'Espalier', 'Set against', 'Lead', 'Target', ''], rows),
    table(
      ['Further aims', 'Espalier', 'Aim', ''],
      [
        [
          'Creating, as a multiple of the floor',
          times(overFloor),
          times(1.5),
          verdict(overFloor <= 1.5),
        ],
        ['Memory per node', formatResult(memory), formatBytes(120), verdict(memory?.value <= 120)],
      ],
    ),
  ].join('\n\n')
}

export function growthTable(get) {
  const rows = Object.entries(SUITES.store.cases).map(([name, { title }]) => {
    const [small, large] = ['100k', '1m'].map((shape) => get('store', shape, 'espalier', name))
    const growth = large?.value / small?.value
    const limit = ['memory', 'scroll', 'tick-leaf', 'fold', 'fold-root', 'new-data'].includes(name)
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

/** Creating, searching, and ticking with a controlled value, which builds it, have no target. */
export function frameTable(get) {
  const columns = ['browser', 'browser-controlled'].flatMap((suite) =>
    ['react', 'vue'].map((app) => [suite, app]),
  )
  const rows = Object.entries(CASES).map(([name, { title }]) => [
    title,
    ...columns.map(([suite, app]) => {
      const result = get(suite, '1m', app, name)
      const isExempt =
        ['create', 'search'].includes(name) || (suite !== 'browser' && name.startsWith('tick'))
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

export function sizeTable(sizes) {
  const rows = sizes.map(({ from, name, size, target, limit }) => [
    `\`${name}\` from \`@espalier/${from}\``,
    formatBytes(size),
    limit ? formatBytes(limit) : '',
    target ? formatBytes(target) : '',
    target ? verdict(size <= target) : '',
  ])
  return table(['Import', 'Size', 'Limit in CI', 'Target', ''], rows)
}
