import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { launchChromium } from '../../scripts/launch-chromium.js'
import { median } from '../median.js'
import { CASES, COLUMN_CASES, enterColumn, mount } from './cases.js'

export const APPS = {
  react: { title: 'Espalier, React', file: 'react.jsx', isOurs: true, peer: 'rc-tree' },
  'rc-tree': { title: 'rc-tree', file: 'rc-tree.jsx' },
  vue: { title: 'Espalier, Vue', file: 'vue.js', isOurs: true, peer: 'naive-ui' },
  'naive-ui': { title: 'naive-ui', file: 'naive-ui.js' },
}

export const BROWSER_SUITES = { browser: false, 'browser-controlled': true }
/** The suite `cascader`, which has no peers. */
const CASCADERS = { react: 'react-cascader.jsx', vue: 'vue-cascader.js' }
const SIZES = { '100k': 100_000, '1m': 1_000_000 }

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

const describeRows = ({ rows }) => ({ rows: rows.join(', ') })
const mean = (states, field) => states.reduce((sum, state) => sum + state[field], 0) / states.length

async function play(steps) {
  const states = []
  for (const step of steps) states.push(await step())
  return states
}

function summarise(first, rounds, describe) {
  const typical = (field) => median(rounds.map((states) => mean(states, field)))
  const counts = { rendered: typical('rendered'), mounted: typical('mounted') }
  return { value: typical('time'), ...counts, samples: rounds.length, answers: first.map(describe) }
}

async function timeCase(page, { steps: makeSteps, describe = describeRows, tidy }) {
  const steps = await makeSteps(page)
  const first = await play(steps)
  const [one, other] = first.map((state) => JSON.stringify(describe(state)))
  if (one === other) throw new Error(`A step changed nothing: ${one}`)
  const rounds = []
  while (rounds.length < roundsFor(mean(first, 'time') * 2)) rounds.push(await play(steps))
  await tidy?.(page)
  return summarise(first, rounds, describe)
}

async function* runPage(browser, url, { cases, ...job }) {
  const page = await browser.newPage({ viewport: { width: 800, height: 700 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(url)
  const isCascader = job.suite === 'cascader'
  const app = {
    file: isCascader ? CASCADERS[job.engine] : APPS[job.engine].file,
    size: SIZES[job.shape],
    isControlled: BROWSER_SUITES[job.suite],
  }
  await page.evaluate((options) => window.setUp(options), app)
  const created = [await mount(page)]
  if (isCascader) await enterColumn(page)
  for (const name of cases) {
    const result =
      name === 'create'
        ? summarise(created, [created], describeRows)
        : await timeCase(page, (isCascader ? COLUMN_CASES : CASES)[name])
    if (errors.length > 0) throw errors[0]
    yield { ...job, case: name, browser: browser.version(), ...result }
  }
  await page.close()
}

function* jobsFor(wants) {
  for (const suite of Object.keys(BROWSER_SUITES)) {
    for (const shape of Object.keys(SIZES)) {
      for (const [engine, { isOurs }] of Object.entries(APPS)) {
        const cases = Object.keys(CASES)
          .filter((name) => isOurs || (shape === '100k' && !CASES[name].isOursOnly))
          .filter((name) => wants({ suite, shape, engine, case: name }))
        if (cases.length > 0) yield { suite, shape, engine, cases }
      }
    }
  }
  for (const engine of Object.keys(CASCADERS)) {
    const job = { suite: 'cascader', shape: '100k', engine }
    const cases = Object.keys(COLUMN_CASES).filter((name) => wants({ ...job, case: name }))
    if (cases.length > 0) yield { ...job, cases }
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
