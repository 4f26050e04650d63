// The same visit to a server of a thousand nodes and to one of a billion.
import assert from 'node:assert/strict'
import { median } from '../../median.js'
import { mountStore } from '../growth/store.js'
import { bytesInUse } from '../memory.js'
import { moreRowOf, simulate } from './simulate.js'

/** Each has its square as the number of files. */
const WIDTHS = [32, 31_623]
const PAGE_SIZE = 10
const FOLDERS_OPENED = 5
const VISITS = 300

/** The pause after typing is no work, so it is left out. */
function withoutPause(type) {
  const { setTimeout } = globalThis
  globalThis.setTimeout = (call) => void queueMicrotask(call)
  type()
  globalThis.setTimeout = setTimeout
}

async function visit(width) {
  const server = simulate(width, PAGE_SIZE)
  const { keyOf, settle, source } = server
  const saved = [1, 2, 3].map((back) => keyOf(width - back, width - 1))
  const options = { source, checkStrategy: 'child', checkedKeys: saved, values: 'controlled' }
  const { store } = mountStore(options)
  await settle()
  for (let at = 0; at < FOLDERS_OPENED; at++) {
    store.expand([keyOf(at)])
    await settle()
    for (let page = 0; page < 2; page++) await store.load(moreRowOf(store, keyOf(at + 1)).key)
  }
  store.toggleChecked(keyOf(0))
  withoutPause(() => store.setOptions({ filter: 'file' }))
  await settle()
  assert.equal(store.matchCount, 10)
  store.toggleChecked(keyOf(width - 5, width - 5))
  store.setOptions({ filter: '' })
  await settle()
  assert.equal(store.getCheckedKeys().length, saved.length + 2)
  return { store, server }
}

/** The two servers take turns, so that a slow spell of the machine falls on both. */
async function onBoth(rounds, read) {
  const readings = WIDTHS.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [at, width] of WIDTHS.entries()) readings[at].push(await read(width))
  }
  // The first half warms up.
  const [base, value] = readings.map((each) => median(each.slice(rounds >> 1)))
  return { base, value }
}

async function timeVisit(width) {
  const start = performance.now()
  await visit(width)
  return performance.now() - start
}

async function weighVisit(width) {
  const before = bytesInUse()
  const visits = []
  while (visits.length < VISITS) visits.push(await visit(width))
  return (bytesInUse() - before) / visits.length
}

const count = (read) => () => onBoth(1, async (width) => read(await visit(width)))

export const visits = {
  requests: { title: 'Requests', unit: 'count', measure: count(({ server }) => server.requests) },
  nodes: { title: 'Nodes held', unit: 'count', measure: count(({ store }) => store.tree.size) },
  time: { title: 'Time', measure: () => onBoth(VISITS, timeVisit) },
  memory: { title: 'Memory', unit: 'bytes', measure: () => onBoth(4, weighVisit) },
}
