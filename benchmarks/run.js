// `npm run bench`. The options are in README.md, and the method is in docs/performance.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { runInBrowser } from './browser/run.js'
import { compareAnswers } from './compare-answers.js'
import { runInNode } from './node/run.js'
import { formatResult, round } from './report/format.js'

const FILTERS = ['suite', 'shape', 'engine', 'case']
const WIDTHS = { suite: 18, shape: 8, engine: 14, case: 24 }
const QUICK = {
  suite: 'store,drop-in,parent-ids',
  shape: '100k',
  engine: 'espalier,treemate,pierre,floor,released,drop-in,array-to-tree',
}
const SAVED = new URL('dist/results.json', import.meta.url)

const { values } = parseArgs({
  options: {
    ...Object.fromEntries(FILTERS.map((name) => [name, { type: 'string' }])),
    quick: { type: 'boolean' },
    profile: { type: 'boolean' },
    redraw: { type: 'boolean' },
    amend: { type: 'boolean' },
  },
})
const options = { ...(values.quick && QUICK), ...values }
const wants = (job) =>
  FILTERS.every((name) => options[name]?.split(',').includes(job[name]) ?? true)

function print(result) {
  const names = FILTERS.map((name) => result[name].padEnd(WIDTHS[name]))
  const rendered = result.browser && !result.failure ? `${result.rendered} rows rendered` : ''
  const growth = result.small ? `${round(result.value / result.small)}× a tenth's time` : ''
  const base = result.base ? `against ${formatResult({ ...result, value: result.base })}` : ''
  console.log(...names, formatResult(result).padStart(10), rendered || growth || base)
  if (result.error) console.error(result.error)
}

/** A result whose answers differ from another engine's has no time. */
function verified(result, earlier) {
  const error = compareAnswers(result, earlier)
  return error
    ? { ...result, value: undefined, answers: undefined, failure: 'failed', error }
    : result
}

function load() {
  if (!existsSync(SAVED)) {
    throw new Error('No run is saved. Run the benchmark with no option first.')
  }
  return JSON.parse(readFileSync(SAVED, 'utf8'))
}

function save(results) {
  mkdirSync(new URL('.', SAVED), { recursive: true })
  writeFileSync(SAVED, JSON.stringify(results))
}

// Ratios hold only within one run, so a part is published only when that is asked for.
const isPublished = options.amend || options.redraw || Object.keys(options).length === 0
let results = options.amend || options.redraw ? load() : []

if (!options.redraw) {
  const before = results
  for (const run of [runInNode, runInBrowser]) {
    for await (const measured of run({ ...options, wants })) {
      const others = results.filter((old) => FILTERS.some((name) => old[name] !== measured[name]))
      results = [...others, verified(measured, others)]
      print(results.at(-1))
      // Saved as they come, so that no later failure can lose them.
      if (isPublished) save(results)
    }
  }
  if (results === before) throw new Error('No case matches. benchmarks/README.md lists the names.')
}

for (const result of results.filter(({ error }) => error)) {
  console.error('Failed:', ...FILTERS.map((name) => result[name]))
  process.exitCode = 1
}

if (isPublished) {
  console.log('The results are saved. If writing the report fails, mend it and use --redraw.')
  const { writeReport } = await import('./report/write-report.js')
  await writeReport(results)
  console.log('Rewrote docs/performance.md, its chart and benchmarks/README.md.')
}
