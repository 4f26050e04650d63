// What the 1,000th page of a branch costs, beside the 10th.
import assert from 'node:assert/strict'
import { createTreeEditor } from '@espalier/core'
import { median } from '../../median.js'
import { mountStore } from '../growth/store.js'
import { moreRowOf, simulate } from './simulate.js'

const PAGE_SIZE = 50
const WIDTH = 100_000
const [EARLY, LATE] = [10, 1000]

/** One page is too quick to time alone, so those this near to it count too. */
const NEAR = 4
const ROUNDS = 6

const SCENES = {
  page: { title: 'A branch' },
  'page-roots': { title: 'The roots', isRoots: true },
  'page-checked': {
    title: "A checked branch, controlled, under `'child'`",
    options: { checkStrategy: 'child', values: 'controlled' },
    isChecked: true,
  },
  'page-checked-all': { title: "A checked branch, under `'all'`", isChecked: true },
  'page-checked-ancestors': {
    title: "A checked branch, controlled, under `'with-ancestors'`",
    options: { checkStrategy: 'with-ancestors', values: 'controlled' },
    isChecked: true,
  },
  'page-saved': {
    title: 'A branch with a saved key on a later page, controlled',
    options: { checkStrategy: 'with-ancestors', values: 'controlled' },
    hasSaved: true,
  },
  'page-saved-roots': {
    title: 'The roots, likewise',
    options: { values: 'controlled' },
    isRoots: true,
    hasSaved: true,
  },
  'page-edited': { title: 'A branch that has been edited', isEdited: true },
}

/** Gives the time that each page took, by its number. */
async function turnPages({ options, isRoots, isChecked, hasSaved, isEdited }, keepAlive) {
  const { source, keyOf, settle } = simulate(WIDTH, PAGE_SIZE)
  const childAt = (at) => (isRoots ? keyOf(at) : keyOf(0, at))
  const checkedKeys = hasSaved ? [childAt(WIDTH - 1)] : []
  const { store } = mountStore({ source, checkedKeys, ...options })
  await settle()
  if (!isRoots) store.expand([keyOf(0)])
  await settle()
  if (isChecked) store.check([keyOf(0)])
  if (isEdited) createTreeEditor(store).move([childAt(0)], { after: childAt(1) })

  const { key } = moreRowOf(store, isRoots ? undefined : keyOf(1))
  const times = []
  for (let page = 2; page <= LATE + NEAR; page++) {
    const start = performance.now()
    await store.load(key)
    const end = store.getRowIndex(key)
    store.getRows(end - PAGE_SIZE, end)
    times[page] = performance.now() - start
    keepAlive()
  }
  const last = store.getRow(childAt((LATE + NEAR) * PAGE_SIZE - 1))
  assert.equal(last.checkState, isChecked ? 'checked' : 'unchecked')
  return times
}

async function measure(scene, keepAlive) {
  await turnPages(scene, keepAlive)
  const rounds = []
  while (rounds.length < ROUNDS) rounds.push(await turnPages(scene, keepAlive))
  const around = (page) =>
    median(rounds.flatMap((times) => times.slice(page - NEAR, page + NEAR + 1)))
  return { base: around(EARLY), value: around(LATE) }
}

export const pages = Object.fromEntries(
  Object.entries(SCENES).map(([name, scene]) => [
    name,
    { title: scene.title, measure: (_, keepAlive) => measure(scene, keepAlive) },
  ]),
)
