// Which engine runs which of the store's cases, on which shape.
import { describeWindow } from '../answers.js'
import { SEARCH_TITLES } from './search.js'
import { cases } from './store-cases.js'

const SEARCHES = Object.keys(SEARCH_TITLES)
const BARE = ['memory', 'create-bare', 'create-bare-cold']
const CREATING = [...BARE, 'create', 'create-cold']
const BROWSING = ['scroll', 'fold', 'fold-root']
const COMMON = [
  ...CREATING,
  ...BROWSING,
  'tick-value',
  'tick-leaf',
  'tick-root',
  'move',
  'move-first',
]

/** On shapes where each step takes an engine seconds, it runs only a few cases. */
const FEWER = {
  '1m': ['create'],
  chinese: [],
  cyrillic: [],
  wide: ['create', 'scroll', 'tick-value', 'move'],
}

export const store = {
  engines: {
    espalier: { title: 'Espalier', isOurs: true },
    treemate: {
      title: 'treemate',
      cases: [...COMMON, ...SEARCHES],
      casesOn: {
        '1m': ['memory', 'create', ...SEARCHES, 'scroll', 'tick-value', 'fold'],
        chinese: ['search-first'],
        cyrillic: ['search-first'],
      },
    },
    'rc-tree': { title: 'rc-tree', isSlow: true, cases: [...COMMON, ...SEARCHES], casesOn: FEWER },
    'headless-tree': {
      title: 'headless-tree',
      isSlow: true,
      cases: COMMON,
      casesOn: { ...FEWER, deep: ['create'] },
    },
    pierre: { title: 'Pierre', cases: [...BARE, ...BROWSING] },
    floor: { title: 'Floor', isYardstick: true, cases: BARE },
    released: {
      title: 'Released',
      isYardstick: true,
      cases: ['create'],
      casesOn: { '1k': [], '10k': [], wide: [], deep: [], mdn: [] },
    },
  },
  cases,
  casesOn: {
    '1k': CREATING.filter((name) => name !== 'memory'),
    chinese: ['create', ...SEARCHES],
    cyrillic: ['create', ...SEARCHES],
  },
  describe: describeWindow,
  async load(name, fixture) {
    const engine = await import(`../engines/${name}.js`)
    const input = engine.prepare?.(fixture) ?? fixture
    return {
      fixture,
      create: (options) => engine.create(input, options),
      createBare: () => engine.create({ ...input, checked: [] }),
    }
  },
}
