// `npm run bench`. The method and the options are in docs/performance.md.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { runInBrowser } from './browser/run.js'
import { compareAnswers } from './compare-answers.js'
import { runInNode } from './node/run.js'
import { formatResult, round } from './report/format.js'
import { writeReport } from './report/write-report.js'

const FILTERS = ['suite', 'shape', 'engine', 'case']
const WIDTHS = { suite: 18, shape: 5, engine: 18, case: 24 }
const QUICK = {
  suite: 'store,drop-in,parent-ids',
  shape: '100k',
  engine: 'espalier,treemate,treemate-bare,pierre,floor,drop-in,array-to-tree',
}
const SAVED = new URL('dist/results.json', import.meta.url)

const { values } = parseArgs({
  options: {
    ...Object.fromEntries(FILTERS.map((name) => [name, { type: 'string' }])),
    quick: { type: 'boolean' },
    profile: { type: 'boolean' },
    redraw: { type: 'boolean' },
  },
})
const options = { ...(values.quick && QUICK), ...values }
const wants = (job) =>
  FILTERS.every((name) => options[name]?.split(',').includes(job[name]) ?? true)

async function measure() {
  const results = []
  for (const run of [runInNode, runInBrowser]) {
    for await (const result of run({ ...options, wants })) {
      compareAnswers(result, results)
      results.push(result)
      const names = FILTERS.map((name) => result[name].padEnd(WIDTHS[name]))
      const rendered = result.browser ? `${result.rendered} rows rendered` : ''
      const growth = result.small ? `${round(result.value / result.small)}× a tenth's time` : ''
      const base = result.base ? `against ${formatResult({ ...result, value: result.base })}` : ''
      console.log(...names, formatResult(result).padStart(10), rendered || growth || base)
    }
  }
  if (results.length === 0) throw new Error('No case matches. docs/performance.md lists the names.')
  return results
}

if (options.redraw) await writeReport(JSON.parse(readFileSync(SAVED, 'utf8')))
else {
  const results = await measure()
  // Ratios hold only within one run, so only a whole run is published.
  if (Object.keys(options).length === 0) {
    mkdirSync(new URL('.', SAVED), { recursive: true })
    writeFileSync(SAVED, JSON.stringify(results))
    await writeReport(results)
    console.log('Rewrote docs/performance.md and its chart.')
  }
}
