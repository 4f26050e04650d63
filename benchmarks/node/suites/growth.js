// Work that could grow with the square of its size, timed at one size and at a tenth of it.
import { edits } from '../growth/edits.js'
import { endless } from '../growth/endless.js'
import { keystrokes } from '../growth/keystrokes.js'
import { loads } from '../growth/loads.js'
import { median } from '../../median.js'

const SCALE = Number(process.env.GROWTH_SCALE ?? 1)
const SAMPLES = 7

/** No further pair of samples is started after this long. */
const BUDGET_MS = 2000

/** `prepare(size)` gives the work to time and a check of its result. Neither is used twice. */
async function timeOnce({ prepare }, size, keepAlive) {
  const { run, verify, steps = 1 } = await prepare(size)
  globalThis.gc()
  keepAlive()
  const start = performance.now()
  await run()
  const time = performance.now() - start
  keepAlive()
  verify()
  return time / steps
}

/** The sizes take turns, so that a slow spell of the machine falls on both. */
async function timeBothSizes(work, keepAlive) {
  const size = Math.ceil((work.size * SCALE) / 10) * 10
  const [small, large] = [[], []]
  for (let warmUps = 0; warmUps < 3; warmUps++) await timeOnce(work, size / 10, keepAlive)
  const end = performance.now() + BUDGET_MS
  do {
    small.push(await timeOnce(work, size / 10, keepAlive))
    large.push(await timeOnce(work, size, keepAlive))
  } while (large.length < SAMPLES && performance.now() < end)
  return { size, small: median(small), value: median(large), samples: large.length }
}

function caseOf(work) {
  const measure = async (_, keepAlive) =>
    work.size ? timeBothSizes(work, keepAlive) : { value: await timeOnce(work, 0, keepAlive) }
  return { title: work.title, isFlat: work.isFlat, measure }
}

export const growth = {
  shapes: ['own'],
  engines: { espalier: { title: 'Espalier', isOurs: true } },
  cases: Object.fromEntries(
    Object.entries({ ...loads, ...edits, ...keystrokes, ...endless }).map(([name, work]) => [
      name,
      caseOf(work),
    ]),
  ),
  load: () => ({}),
}
