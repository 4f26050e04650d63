import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { SHAPES } from '../data/shapes.js'
import { median } from '../median.js'
import { buildRelease } from './build-release.js'
import { SUITES } from './suites/index.js'

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url))
const PROFILES = fileURLToPath(new URL('../dist/profiles', import.meta.url))

/** A step that takes longer is given up on. Getting ready for a case may take much longer. */
const STEP_LIMIT_S = 10
const SET_UP_LIMIT_S = 120

const COLD_SAMPLES = 5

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
  else if (unfinished && code !== 0) {
    results.set(unfinished, { failure: 'failed', error: `${job.engine} crashed on ${job.shape}.` })
  }
  return results
}

/** A cold case gets a new process for each sample. */
async function runCold(job, name, options) {
  const samples = []
  while (samples.length < COLD_SAMPLES) {
    const result = (await runWorker({ ...job, cases: [name] }, options)).get(name)
    if (!result || result.failure) return new Map([[name, result]])
    samples.push(result)
  }
  const value = median(samples.map((sample) => sample.value))
  return new Map([[name, { ...samples[0], value, samples: samples.length }]])
}

async function* runEngine(job, options) {
  for (let { cases } = job; cases.length > 0;) {
    const cold = cases.find((name) => SUITES[job.suite].cases[name].isCold)
    const results = await (cold
      ? runCold(job, cold, options)
      : runWorker({ ...job, cases }, options))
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

/** Whether a suite has this case for this shape and engine, and has time for it. */
export function isPlanned({ suite, shape, engine, case: name }) {
  const { engines, cases, casesOn } = SUITES[suite]
  const lists = [casesOn?.[shape], engines[engine].cases, engines[engine].casesOn?.[shape]]
  return (
    lists.every((list) => list?.includes(name) ?? true) &&
    (cases[name].shapes?.includes(shape) ?? true)
  )
}

/** Yields a result for each wanted suite, shape, engine and case. One process runs at a time. */
export async function* runInNode(options) {
  const { wants, quick } = options
  let hasRelease
  for (const [suite, { engines, cases: allCases, shapes }] of Object.entries(SUITES)) {
    for (const shape of shapes ?? Object.keys(SHAPES)) {
      for (const [engine, { isOurs, isYardstick, isSlow }] of Object.entries(engines)) {
        // The figures that targets rest on get the most time.
        const hasTarget =
          shape === '100k' ? !isSlow : SHAPES[shape]?.size >= 1e6 && (isOurs || isYardstick)
        const budget = hasTarget && !quick ? 400 : 150
        const cases = Object.keys(allCases).filter((name) => {
          const job = { suite, shape, engine, case: name }
          return isPlanned(job) && wants(job)
        })
        if (cases.length === 0) continue
        if (engine === 'released' && !(hasRelease ??= await buildRelease())) continue
        yield* runEngine({ suite, shape, engine, cases, budget }, options)
      }
    }
  }
}
