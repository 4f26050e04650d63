// Runs one engine's cases on one shape, and writes a line of JSON to descriptor 3 for each.
import { writeSync } from 'node:fs'
import { createFixture } from '../data/fixture.js'
import { SHAPES } from '../data/shapes.js'
import { SUITES } from './suites/index.js'
import { timeSteps } from './time-steps.js'

const { suite: suiteName, engine, shape, cases, budget } = JSON.parse(process.argv[2])
const suite = SUITES[suiteName]

// Written synchronously, as the event loop never turns while a case runs.
const send = (message) => writeSync(3, `${JSON.stringify(message)}\n`)

let lastSign = 0
function keepAlive() {
  if (performance.now() - lastSign < 100) return
  lastSign = performance.now()
  send({ isRunning: true })
}

async function runCase({ steps: makeSteps, measure, collects }, context) {
  if (measure) return measure(context, keepAlive, budget)
  const steps = makeSteps(context)
  if (!steps) return undefined
  send({ isRunning: true })
  const describe = (result) => suite.describe(result, context.fixture)
  return timeSteps(steps, { describe, collects, budget, keepAlive })
}

// A suite that makes its own data names a shape that is not among these.
const context = await suite.load(engine, shape in SHAPES ? createFixture(shape) : undefined)
for (const name of cases) {
  lastSign = 0
  // Frees the last case's tree.
  globalThis.gc()
  try {
    send({ name, result: await runCase(suite.cases[name], context) })
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error
    send({ name, result: { failure: 'stack overflow' } })
    // The tree may be half changed, so the remaining cases get a new process.
    break
  }
}
