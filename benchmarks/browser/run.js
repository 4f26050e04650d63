import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { launchChromium } from '../../scripts/launch-chromium.js'
import { median } from '../median.js'
import { SHAPES } from '../data/shapes.js'
import { CASES, COLUMN_CASES, enterColumn, mount } from './cases.js'
import { APPS, BROWSER_SUITES, CASCADERS, jobsFor } from './jobs.js'

/** A step that takes longer is given up on, with the rest of that page's cases. */
const STEP_LIMIT_S = 10
const SET_UP_INPUTS = 3

class TooSlow extends Error {}

async function inTime(step, inputs = 1) {
  let timer
  const limit = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new TooSlow()), inputs * STEP_LIMIT_S * 1000)
  })
  return Promise.race([step(), limit]).finally(() => clearTimeout(timer))
}

/** Rounds after the first, which warms up. A slow round is steadier, and is repeated less. */
const roundsFor = (firstRoundMs) => (firstRoundMs > 1000 ? 1 : firstRoundMs > 200 ? 3 : 5)

const config = {
  root: fileURLToPath(new URL('.', import.meta.url)),
  configFile: false,
  logLevel: 'error',
  build: { outDir: '../dist/site', emptyOutDir: true },
  // Isolation gives the page a finer clock.
  preview: {
    port: 0,
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
}

const describeRows = ({ rows }) => ({
  labels: rows.map((row) => row.split(':')[0]).join(', '),
  rows: rows.join(', '),
})
const mean = (states, field) => states.reduce((sum, state) => sum + state[field], 0) / states.length

async function play(steps) {
  const states = []
  for (const step of steps) states.push(await inTime(step))
  return states
}

function summarise(first, rounds, describe) {
  const typical = (field) => median(rounds.map((states) => mean(states, field)))
  const counts = { rendered: typical('rendered'), mounted: typical('mounted') }
  return { value: typical('time'), ...counts, samples: rounds.length, answers: first.map(describe) }
}

async function timeCase(page, { steps: makeSteps, describe = describeRows, tidy }) {
  const steps = await inTime(() => makeSteps(page), SET_UP_INPUTS)
  const first = await play(steps)
  const [one, other] = first.map((state) => JSON.stringify(describe(state)))
  if (one === other) throw new Error(`A step changed nothing: ${one}`)
  const rounds = []
  while (rounds.length < roundsFor(mean(first, 'time') * 2)) rounds.push(await play(steps))
  await tidy?.(page)
  return summarise(first, rounds, describe)
}

async function* runCases(page, { suite, shape, engine, cases }) {
  const isCascader = suite === 'cascader'
  const app = {
    file: isCascader ? CASCADERS[engine] : APPS[engine].file,
    size: SHAPES[shape].size,
    names: SHAPES[shape].names?.(),
    isControlled: BROWSER_SUITES[suite],
  }
  await page.evaluate((options) => window.setUp(options), app)
  const created = await inTime(() => mount(page))
  if (created.rows.length === 0) throw new Error(`${engine} shows no rows.`)
  if (isCascader) await enterColumn(page)
  const single = (state) => summarise([state], [[state]], describeRows)
  for (const name of cases) {
    const found = (isCascader ? COLUMN_CASES : CASES)[name]
    if (name === 'create') yield single(created)
    else if (found.once) yield single(await inTime(() => found.once(page, SHAPES[shape])))
    else yield await timeCase(page, found)
  }
}

async function* runPage(browser, url, job) {
  const { cases, ...names } = job
  const page = await browser.newPage({ viewport: { width: 800, height: 700 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  const left = [...cases]
  const next = (result) => ({ ...names, case: left.shift(), browser: browser.version(), ...result })
  try {
    await page.goto(url)
    for await (const result of runCases(page, job)) {
      if (errors.length > 0) throw errors[0]
      // Without a cascade, branches have other check states than in the other apps.
      if (APPS[job.engine].lacksCascade) result.answers.forEach((answer) => delete answer.rows)
      yield next(result)
    }
  } catch (error) {
    yield next(
      error instanceof TooSlow
        ? { failure: `over ${STEP_LIMIT_S} s` }
        : { failure: 'failed', error: (errors[0] ?? error).stack },
    )
    while (left.length > 0) yield next({ failure: 'not run' })
  } finally {
    await page.close()
  }
}

/** Yields a result for each wanted suite, size, app and case, from production builds. */
export async function* runInBrowser({ wants }) {
  const jobs = [...jobsFor(wants)]
  if (jobs.length === 0) return
  process.env.NODE_ENV = 'production'
  await build(config)
  const browser = await launchChromium()
  const server = await preview(config)
  try {
    for (const job of jobs) yield* runPage(browser, server.resolvedUrls.local[0], job)
  } finally {
    await Promise.all([browser.close(), server.close()])
  }
}
