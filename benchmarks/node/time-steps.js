import { median } from '../median.js'

/** A round that takes this many budgets is timed once: repeating all such would take too long. */
const LONG_ROUND = 2.5

/** Reading the clock costs too much to do around each of the quickest rounds. */
const SHORTEST_SAMPLE_MS = 0.2

/** Plays each step once, on its own clock, and describes the results outside it. */
async function firstRound(steps, describe, keepAlive) {
  const answers = []
  const times = []
  for (const step of steps) {
    const start = performance.now()
    const result = await step()
    times.push(performance.now() - start)
    answers.push(describe(result))
    keepAlive()
  }
  return { answers, times }
}

async function timeRounds(steps, rounds) {
  const start = performance.now()
  for (let round = 0; round < rounds; round++) {
    for (const step of steps) {
      // Kept, so that the compiler cannot drop the work that made it.
      globalThis.lastResult = step()
      if (globalThis.lastResult instanceof Promise) await globalThis.lastResult
    }
  }
  const time = performance.now() - start
  globalThis.lastResult = undefined
  return time / rounds
}

/** Gives the answers of the first round, and the median time of a step, in ms, in later ones. */
export async function timeSteps(steps, { describe, collects, budget, keepAlive }) {
  if (collects) globalThis.gc()
  const { answers, times: first } = await firstRound(steps, describe, keepAlive)
  const time = first.reduce((sum, step) => sum + step)
  // A first step alone may be slow because the engine builds an index on demand.
  const isSlowThroughout = collects || (steps.length > 1 && Math.min(...first) > budget / 2)
  if (isSlowThroughout && time > LONG_ROUND * budget) {
    return { answers, value: time / steps.length, samples: 1 }
  }

  async function sample(duration, atLeast, rounds) {
    const times = []
    for (
      const end = performance.now() + duration;
      times.length < atLeast || performance.now() < end;
    ) {
      if (collects) globalThis.gc()
      times.push(await timeRounds(steps, rounds))
      keepAlive()
    }
    return times
  }

  const warm = time > budget ? time : median(await sample(budget / 2, 1, 1))
  const times = await sample(budget, 3, Math.ceil(SHORTEST_SAMPLE_MS / warm))
  return { answers, value: median(times) / steps.length, samples: times.length }
}
