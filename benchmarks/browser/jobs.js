// Which app runs which cases in the browser, on which shape.
import { CASES, COLUMN_CASES } from './cases.js'

/** `peers` are those that one of our apps is compared with: the ones for its framework. */
export const APPS = {
  react: {
    title: 'Espalier, React',
    file: 'react.jsx',
    isOurs: true,
    peers: ['rc-tree', 'react-aria', 'zag'],
  },
  'rc-tree': { title: 'rc-tree', file: 'rc-tree.jsx' },
  'react-aria': {
    title: 'React Aria',
    file: 'react-aria.jsx',
    lacksCascade: true,
    isUncontrolled: true,
  },
  zag: { title: 'Zag', file: 'zag.jsx', isUncontrolled: true },
  vue: { title: 'Espalier, Vue', file: 'vue.js', isOurs: true, peers: ['naive-ui'] },
  'naive-ui': { title: 'naive-ui', file: 'naive-ui.js' },
}

/** Whether each suite's value is controlled. */
export const BROWSER_SUITES = { browser: false, 'browser-controlled': true }

/** The suite `cascader`, which has no peers. */
export const CASCADERS = { react: 'react-cascader.jsx', vue: 'vue-cascader.js' }

/** The suites and shapes on which the peers run too. */
export const COMPARED = [
  ['browser', '10k'],
  ['browser', '100k'],
  ['browser-controlled', '100k'],
]

/** The cases that no peer has are run only at a million nodes. */
function comparedCases(engine) {
  const { lacksCascade } = APPS[engine]
  return Object.keys(CASES).filter(
    (name) => !CASES[name].isOursOnly && !(lacksCascade && CASES[name].needsCascade),
  )
}

function* allJobs() {
  for (const [suite, shape] of COMPARED) {
    for (const [engine, { isUncontrolled }] of Object.entries(APPS)) {
      if (!(isUncontrolled && BROWSER_SUITES[suite])) {
        yield { suite, shape, engine, cases: comparedCases(engine) }
      }
    }
  }
  for (const engine of ['react', 'vue']) {
    for (const suite of Object.keys(BROWSER_SUITES)) {
      yield { suite, shape: '1m', engine, cases: Object.keys(CASES) }
    }
    for (const shape of ['chinese', 'cyrillic']) {
      yield { suite: 'browser', shape, engine, cases: ['search-first'] }
    }
    yield { suite: 'cascader', shape: '100k', engine, cases: Object.keys(COLUMN_CASES) }
  }
}

export function* jobsFor(wants) {
  for (const job of allJobs()) {
    const cases = job.cases.filter((name) => wants({ ...job, case: name }))
    if (cases.length > 0) yield { ...job, cases }
  }
}
