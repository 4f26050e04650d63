// Browsing a sorted tree of a million nodes, with one of a thousand as the `base`.
import assert from 'node:assert/strict'
import { median } from '../../median.js'
import { listOf, mountStore } from '../growth/store.js'

const WIDTH = 10
const DEPTHS = [3, 6]

const branchesOf = (depth, prefix = '') =>
  listOf(WIDTH, (at) => {
    const key = `${prefix}${at}`
    return depth > 1 ? { key, children: branchesOf(depth - 1, key) } : { key }
  })

/** Each branch of the top two levels is expanded once, so that it has still to be sorted. */
function browse(depth, keepAlive) {
  let comparisons = 0
  const sort = (a, b) => (comparisons++, a.label < b.label ? 1 : -1)
  const { store } = mountStore({ data: branchesOf(depth), sort })
  keepAlive()
  const times = []
  for (const root of store.tree.roots) {
    for (const { key } of [root, ...root.children]) {
      const start = performance.now()
      store.expand([key])
      const at = store.getRowIndex(key)
      const [first] = store.getRows(at + 1, at + 1 + WIDTH)
      times.push(performance.now() - start)
      assert.equal(first.key, `${key}${WIDTH - 1}`)
    }
  }
  return { comparisons, time: median(times) }
}

const compare = (name) => (_, keepAlive) => {
  for (let warmUps = 0; warmUps < 50; warmUps++) browse(DEPTHS[0], keepAlive)
  const [base, value] = DEPTHS.map((depth) => browse(depth, keepAlive)[name])
  return { base, value }
}

export const sort = {
  shapes: ['own'],
  engines: { espalier: { title: 'Espalier', isOurs: true } },
  cases: {
    comparisons: { title: 'Calls of `sort`', unit: 'count', measure: compare('comparisons') },
    expand: { title: 'Expanding a branch', measure: compare('time') },
  },
  load: () => ({}),
}
