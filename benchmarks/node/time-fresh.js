import { median } from '../median.js'
import { describeWindow } from './answers.js'
import { look } from './window.js'

const MOST_SAMPLES = 7

/** No further tree is made after this many budgets. */
const BUDGETS = 6

/**
 * A case for what a tree does only once. Each sample creates a tree and reads its first window,
 * untimed. Then it plays the steps of `stepsFor(tree, fixture)` until they or the budget run out,
 * and takes a step's mean time.
 */
export const onFreshTrees = (stepsFor) => (context, keepAlive, budget) => {
  const times = []
  let answers
  const end = performance.now() + BUDGETS * budget
  do {
    const tree = context.create()
    look(tree)
    const steps = stepsFor(tree, context.fixture)
    if (!steps) return undefined
    globalThis.gc()
    keepAlive()
    const start = performance.now()
    const first = steps[0]()
    let done = 1
    while (done < steps.length && performance.now() < start + budget) {
      globalThis.lastResult = steps[done++]()
    }
    times.push((performance.now() - start) / done)
    answers ??= [describeWindow(first, context.fixture)]
  } while (times.length < MOST_SAMPLES && performance.now() < end)
  return { answers, value: median(times), samples: times.length }
}
