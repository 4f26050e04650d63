// `npm test`: Vitest, then the browser suite if there is a Chromium. Leaves its counts in
// `test-results/counts.json`.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium } from '../playwright/find-chromium.js'
import { succeeds } from './run.js'
import { root } from './workspace.js'

const results = join(root, 'test-results')

/** A suite can fail with no failed test, as when a file does not load. That counts as one. */
function countSuite(name, start, count) {
  const report = join(results, `${name}.json`)
  rmSync(report, { force: true })
  const hasPassed = start(report)
  const counts = existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : {}
  const { passed = 0, failed = 0 } = counts
  return { passed, failed: hasPassed ? failed : Math.max(failed, 1) }
}

function unitTests() {
  const command = ['exec', 'vitest', 'run', '--reporter=default', '--reporter=json']
  return countSuite(
    'vitest',
    (report) => succeeds('pnpm', [...command, `--outputFile.json=${report}`]),
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  )
}

function browserTests() {
  if (!findChromium()) {
    const isRequired = process.env.CI === 'true'
    console.log('\nThe browser suite DID NOT RUN: no Chromium was found. Put one on PATH.')
    if (isRequired) console.log('With CI=true, that is a failure.')
    return { passed: 0, failed: isRequired ? 1 : 0 }
  }
  const command = ['--filter', 'browser-tests', 'test', '--reporter=list,json']
  return countSuite(
    'playwright',
    (report) => succeeds('pnpm', command, { env: { PLAYWRIGHT_JSON_OUTPUT_FILE: report } }),
    ({ stats }) => ({ passed: stats.expected + stats.flaky, failed: stats.unexpected }),
  )
}

mkdirSync(results, { recursive: true })
const [unit, browser] = [unitTests(), browserTests()]
const counts = { passed: unit.passed + browser.passed, failed: unit.failed + browser.failed }
writeFileSync(join(results, 'counts.json'), JSON.stringify(counts))
console.log(`\nTests passed: ${unit.passed} in Vitest, ${browser.passed} in Chromium.`)
if (counts.failed > 0) {
  console.log(`Tests failed: ${unit.failed} in Vitest, ${browser.failed} in Chromium.`)
  process.exitCode = 1
}
