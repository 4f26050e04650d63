// Our targets. Each is a line: our result, what it is set against, and the most that the ratio may be.
import { SHAPES } from '../data/shapes.js'
import { SUITES } from '../node/suites/index.js'
import { formatResult, FRAME_MS, round, table, times, verdict } from './format.js'

const { cases: CASES, engines: ENGINES } = SUITES.store
const FRAME = ['a frame', { value: FRAME_MS }]
const bytes = (value) => ({ unit: 'bytes', value })

const formatRatio = (ratio) => (ratio < 0.5 ? `1/${round(1 / ratio)}` : times(ratio))

function line(title, ours, [name, theirs], most = 1) {
  const ratio = ours?.value / theirs?.value
  return [
    title,
    formatResult(ours),
    `${formatResult(theirs)} (${name})`,
    formatRatio(ratio),
    formatRatio(most),
    Number.isNaN(ratio) ? 'not measured' : verdict(ratio <= most),
  ]
}

export function targetsTable(get, sizes, peerSizes) {
  const ours = (shape, name) => get('store', shape, 'espalier', name)
  const peer = (engine, shape, name) => [ENGINES[engine].title, get('store', shape, engine, name)]
  const creating = (shape) => ['creating', get('store', shape, 'released', 'create')]
  const beside = (engine, shape, name, most) =>
    line(
      `${CASES[name].title}: ${SHAPES[shape].title}`,
      ours(shape, name),
      peer(engine, shape, name),
      most,
    )
  const ofCreating = (shape, name, most) =>
    line(`${CASES[name].title}: ${SHAPES[shape].title}`, ours(shape, name), creating(shape), most)
  const inChromium = (title, suite, name) =>
    ['React', 'Vue'].map((app) =>
      line(
        `${title}: ${SHAPES['1m'].title}, ${app} in Chromium`,
        get(suite, '1m', app.toLowerCase(), name),
        FRAME,
      ),
    )
  const useTree = bytes(sizes.find(({ from, name }) => from === 'react' && name === 'useTree').size)
  const million = ['1m', 'chinese', 'cyrillic']

  const lines = [
    ...million.map((shape) => ofCreating(shape, 'search-first', 1 / 3)),
    ...['search-tenth', 'search-hundredth'].map((name) => ofCreating('1m', name, 1 / 50)),
    ...inChromium(CASES['search-hundredth'].title, 'browser', 'search-hundredth'),
    ofCreating('1m', 'new-data', 1 / 500),
    ...['update', 'move', 'move-first'].map((name) =>
      line(`${CASES[name].title}: among 100,000 siblings`, ours('wide', name), FRAME),
    ),
    ...inChromium('Check a leaf, controlled', 'browser-controlled', 'tick'),
    ...['1k', '10k'].flatMap((shape) =>
      ['', '-cold'].flatMap((cold) => [
        beside('treemate', shape, `create${cold}`),
        beside('treemate', shape, `create-bare${cold}`),
        beside('pierre', shape, `create-bare${cold}`),
      ]),
    ),
    beside('floor', '100k', 'create-bare', 1.5),
    line(
      `${CASES.create.title}: ${SHAPES['100k'].title}`,
      ours('100k', 'create'),
      peer('floor', '100k', 'create-bare'),
      1.5,
    ),
    line(`${CASES.memory.title}: ${SHAPES['100k'].title}`, ours('100k', 'memory'), [
      'target',
      bytes(110),
    ]),
    beside('pierre', '100k', 'fold'),
    beside('pierre', '100k', 'fold-root'),
    beside('pierre', '100k', 'scroll', 2),
    ...Object.entries(SUITES['parent-ids'].cases).map(([name, { title }]) => {
      const of = (engine) => get('parent-ids', '100k', engine, name)
      const theirs = ['performant-array-to-tree', of('array-to-tree')]
      return line(`\`fromParentIds\`: ${title}`, of('espalier'), theirs, 1 / 1.5)
    }),
    line('`useTree` in React', useTree, ['target', bytes(24_000)]),
    ...['reka', 'zag', 'headless-tree'].map((name) =>
      line('`useTree` in React', useTree, [peerSizes[name].title, bytes(peerSizes[name].size)]),
    ),
  ]
  return table(['', 'Espalier', 'Set against', 'Ratio', 'At most', ''], lines)
}
