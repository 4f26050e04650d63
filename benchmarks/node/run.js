import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { SHAPES } from '../data/shapes.js'
import { SUITES } from './suites/index.js'

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url))
const PROFILES = fileURLToPath(new URL('../dist/profiles', import.meta.url))

/** A step that takes longer is given up on. Getting ready for a case may take much longer. */
const STEP_LIMIT_S = 10
const SET_UP_LIMIT_S = 120

/** Runs a worker until it ends or a step takes too long. Gives the results by case. */
async function runWorker(job, { profile }) {
  const flags = ['--expose-gc', '--max-old-space-size=8192']
  const profileName = `--cpu-prof-name=${job.suite}-${job.engine}-${job.shape}.cpuprofile`
  if (profile) flags.push('--cpu-prof', `--cpu-prof-dir=${PROFILES}`, profileName)
  const worker = spawn(process.execPath, [...flags, WORKER, JSON.stringify(job)], {
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  })
  const closed = once(worker, 'close')
  const results = new Map()
  let timer, failure

  function allow(seconds) {
    clearTimeout(timer)
    timer = setTimeout(() => {
      failure = `over ${seconds} s`
      worker.kill('SIGKILL')
    }, seconds * 1000)
  }

  allow(SET_UP_LIMIT_S)
  for await (const line of createInterface(worker.stdio[3])) {
    const { isRunning, name, result } = JSON.parse(line)
    allow(isRunning ? STEP_LIMIT_S : SET_UP_LIMIT_S)
    if (name) results.set(name, result)
  }
  const [code] = await closed
  clearTimeout(timer)
  const unfinished = job.cases.find((name) => !results.has(name))
  if (failure && unfinished) results.set(unfinished, { failure })
  else if (!failure && code !== 0) throw new Error(`${job.engine} crashed on ${job.shape}.`)
  return results
}

async function* runEngine(job, options) {
  for (let { cases } = job; cases.length > 0;) {
    const results = await runWorker({ ...job, cases }, options)
    for (const [name, result] of results) {
      if (result) {
        yield {
          suite: job.suite,
          shape: job.shape,
          engine: job.engine,
          case: name,
          unit: SUITES[job.suite].cases[name].unit,
          ...result,
        }
      }
    }
    cases = cases.filter((name) => !results.has(name))
  }
}

/** Yields a result for each wanted suite, shape, engine and case. One process runs at a time. */
export async function* runInNode(options) {
  const { wants, quick } = options
  for (const [suite, { engines, cases: allCases, shapes }] of Object.entries(SUITES)) {
    for (const shape of shapes ?? Object.keys(SHAPES)) {
      for (const [engine, { cases: own, casesOn, isOurs }] of Object.entries(engines)) {
        // The figures that targets rest on get the most time.
        const hasTarget = shape === '100k' || (shape === '1m' && isOurs)
        const budget = hasTarget && !quick ? 600 : 150
        const only = casesOn?.[shape] ?? own
        const cases = Object.keys(allCases)
          .filter(
            (name) =>
              (only?.includes(name) ?? true) && (allCases[name].shapes?.includes(shape) ?? true),
          )
          .filter((name) => wants({ suite, shape, engine, case: name }))
        yield* runEngine({ suite, shape, engine, cases, budget }, options)
      }
    }
  }
}
