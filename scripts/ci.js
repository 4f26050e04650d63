// Runs every check, then the tests, going on past failures. In the last line each check counts
// as one, and so does each test.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { succeeds } from './run.js'
import { root } from './workspace.js'

const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const checks = Object.keys(scripts).filter((name) => name.startsWith('check:'))
const summary = []

function step(name, ...args) {
  const start = Date.now()
  const hasPassed = succeeds('npm', ['run', name, '--', ...args], { env: { CI: 'true' } })
  const seconds = Math.round((Date.now() - start) / 1000)
  summary.push(`${hasPassed ? 'ok    ' : 'FAILED'} npm run ${name} (${seconds} s)`)
  return hasPassed
}

const outcomes = ['lint', 'typecheck', 'build', ...checks].map((name) => step(name))

const countsFile = join(root, 'test-results/counts.json')
rmSync(countsFile, { force: true })
const haveTestsPassed = step('test', '--all')
const tests = existsSync(countsFile) ? JSON.parse(readFileSync(countsFile, 'utf8')) : {}

const passed = outcomes.filter(Boolean).length + (tests.passed ?? 0)
const failedTests = haveTestsPassed ? 0 : tests.failed || 1
const failed = outcomes.filter((hasPassed) => !hasPassed).length + failedTests
console.log(`\n${summary.join('\n')}\n\n${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
