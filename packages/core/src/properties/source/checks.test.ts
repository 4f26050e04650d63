// The value has what the user chose, and nothing else, whatever is loaded and whenever it comes.
import { expect, it } from 'vitest'
import type { Key } from '../../index'
import { printKeys } from '../testing/items'
import { GONE, hasLockedKey, isAmbiguous, wholeStore, type App } from './testing/app'
import { followChoices } from './testing/chosen'
import { forAll, loadAll, play } from './testing/play'
import { keysOf } from './testing/rows'
import { ANYTHING, CHECKS, FAULTS, scripts, type Step } from './testing/scripts'

const missingFrom = (keys: Iterable<Key>, all: Iterable<Key>): Key[] =>
  [...keys].filter((key) => ![...all].includes(key))

/** A click starts from the value that is shown, so the user waits for that. */
const patiently = (steps: Step[]): Step[] =>
  steps.flatMap((step) => (CHECKS.includes(step[0]) ? [['deliverAll', 0, 0], step] : [step]))

async function expectChoicesKept(app: App, steps: Step[]): Promise<void> {
  const { store, script, server } = app
  const { must, may, sought, ends, read, follow } = followChoices(app)
  const listsMixed = script.checks === 'cascade' && script.checkStrategy === 'with-ancestors'
  const isChecked = (key: Key) => store.getRow(key)?.checkState === 'checked'

  function expectChosen(): void {
    if (app.late.length > 0) return
    const value = app.values.checkedKeys
    const about = `, with the value ${printKeys(value)}`
    expect(value.includes(GONE), 'the unknown key').toBe(script.hasGoneKey)
    expect(missingFrom(read(value), may), `granted${about}`).toEqual([])
    expect(missingFrom(keysOf(ends).filter(isChecked), may), `checked${about}`).toEqual([])
    const leaves = [...must].filter((key) => store.tree.getNode(key)?.isLeaf)
    expect(missingFrom(leaves, leaves.filter(isChecked)), `unchecked${about}`).toEqual([])
    // A key that is still missing may be below a branch that has been checked whole since.
    if (listsMixed && value.some((key) => key !== GONE && !store.tree.getNode(key))) return
    if (hasLockedKey(app)) return
    expect(missingFrom(must, read(value)), `lost${about}`).toEqual([])
  }

  await play(app, patiently(steps), (move) => {
    follow(move)
    if (move.name === 'restore' && isAmbiguous(app)) must.clear()
    return expectChosen
  })
  await loadAll(app)
  expectChosen()

  const value = app.values.checkedKeys
  const fresh = wholeStore(script, server, value)
  const statesIn = (each: typeof fresh) =>
    each.tree.flatten().map(({ key }) => `${key} ${each.getRow(key)!.checkState}`)
  expect(statesIn(store)).toEqual(statesIn(fresh))
  const hasFailed = FAULTS.some((name) => app.played.has(name))
  // Without paths, the search for those keys ends with the tree that it began in.
  if (!hasFailed && (script.hasPaths || (listsMixed && !app.played.has('sourceKey')))) {
    expect([...sought].filter(isChecked), 'still checked below an unchecked branch').toEqual([])
  }
}

it.each([
  ['all', { checks: ['cascade'], checkStrategy: ['all'] }],
  ['parent', { checks: ['cascade'], checkStrategy: ['parent'] }],
  ['child', { checks: ['cascade'], checkStrategy: ['child'] }],
  ['with-ancestors', { checks: ['cascade'], checkStrategy: ['with-ancestors'] }],
  ['no cascade', { checks: ['alone'] }],
  ['checkSpread', { checks: ['down', 'grant'] }],
] as const)('has what the user chose in the value, and nothing else, under %s', (_, limits) =>
  forAll(scripts({ ...limits, steps: [...ANYTHING, ...CHECKS] }), 150, expectChoicesKept),
)
