import fc from 'fast-check'
import { expect, it } from 'vitest'
import { shapeOf } from '../editing/testing/saving'
import { stepsOf } from '../editing/testing/shared-steps'
import { byLabel, sharedTree, type Setup, type SharedTree } from '../editing/testing/shared-tree'
import { createTree, type Key, type TreeNode } from '../index'
import { useSearchClock } from '../source/testing/example'
import { runs } from '../testing/arbitraries'
import { settled } from '../testing/server'

const EDITS = ['insert', 'move', 'move', 'remove', 'rename', 'batch', 'undo', 'undo', 'redo']
const ALWAYS = [...EDITS, 'check', 'select', 'advance', 'advance', 'advance', 'refuse', 'refuse']
const LOADS = ['expand', 'expand', 'more', 'advance', 'advance', 'advance', 'fail']
const SOCKET = ['deliver', 'deliver']

useSearchClock()

const setups = (fixed: Partial<Setup>): fc.Arbitrary<Setup> =>
  fc
    .record({
      isSync: fc.constantFrom(false, false, false, true),
      hasSocket: fc.boolean(),
      isWarm: fc.boolean(),
      hasReply: fc.boolean(),
      passesBack: fc.constantFrom('nothing', 'same', 'copy'),
      immutable: fc.boolean(),
      hasRules: fc.boolean(),
      historyLimit: fc.constantFrom(100, 100, 2, 0),
      saved: fc.subarray(['g', 'i', 'l', 'n']),
    })
    .map((setup) => ({ origin: 'data', ...setup, ...fixed }))

const scripts = (names: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(200), fc.nat(200)), {
    maxLength: 30,
    size: 'max',
  })

/** Lets every request and message arrive. */
async function settle(app: SharedTree): Promise<void> {
  for (let count = 0; app.open().length + app.socket.length > 0; count++) {
    if (count > 500) throw new Error('The requests never end.')
    if (app.open().length > 0) app.advance(app.open()[0]!)
    else app.deliver()
    await settled()
  }
}

async function loadAll(app: SharedTree): Promise<void> {
  const { store } = app
  for (let count = 0; count < 100; count++) {
    store.expand(store.tree.flatten().flatMap(({ key, isLeaf }) => (isLeaf ? [] : key)))
    for (const { key, isMore, error } of store.getRows()) if (isMore || error) void store.load(key)
    await settled()
    if (app.open().length === 0) return
    await settle(app)
  }
}

const sortedKeys = (nodes: readonly TreeNode<unknown>[]): Key[] =>
  nodes.toSorted(byLabel).flatMap(({ key, children }) => [key, ...sortedKeys(children)])

async function play(setup: Setup, script: [string, number, number][]): Promise<void> {
  const app = sharedTree(setup)
  const { store, server, log, idOf } = app
  const { steps, chosen } = stepsOf(app)
  /** The checked keys whose nodes have been in the tree ever since. */
  const kept = new Set<Key>()
  const knowsEchoes = setup.isWarm || !setup.hasSocket
  const nodeOf = (key: Key) => store.tree.getNode(key) ?? store.tree.getNode(idOf(key))
  function expectValues(): void {
    for (const [name, keys] of [
      ['checked', store.getCheckedKeys()],
      ['selected', store.getSelectedKeys()],
    ] as const) {
      const allowed = [...chosen[name]].map(idOf)
      expect(
        keys.filter((key) => !allowed.includes(idOf(key))),
        name,
      ).toEqual([])
    }
    for (const key of kept) {
      if (!nodeOf(key)) kept.delete(key)
      else expect(store.getCheckedKeys()).toContain(nodeOf(key)!.key)
    }
  }

  try {
    await settled()
    await settle(app)
    if (setup.isWarm) steps.rename!(0, 0)
    await settle(app)
    for (const [name, a, b] of script) {
      const at = log.push(name) - 1
      const subject = steps[name]!(a, b)
      if (name === 'check' && subject && knowsEchoes) kept.add(subject as Key)
      await settled()
      log[at] += ` ${JSON.stringify(subject) ?? ''}`
      log.push(`      ${shapeOf(store.tree.roots)}`)
      expectValues()
    }
    app.script.refusesNext = false
    kept.clear()
    steps.search!(0, 0)
    await settle(app)
    log.push(`      ${shapeOf(store.tree.roots)}`)
    await loadAll(app)
    expect(shapeOf(store.tree.roots)).toBe(shapeOf(createTree(server.data()).roots))
    if (setup.hasRules && setup.origin !== 'pages') {
      expect(store.getRows().map(({ key }) => key)).toEqual(sortedKeys(store.tree.roots))
    }
    expect(store.getRows().filter(({ pending, error }) => pending || error)).toEqual([])
    expectValues()
    // Only the edits of others can make the server find something else than it is told.
    if (!script.some(([name]) => name === 'elsewhere') && knowsEchoes) {
      expect([...app.misfits, ...server.surprises]).toEqual([])
    }
  } catch (error) {
    throw new Error(log.join('\n'), { cause: error })
  }
}

it.each<[string, Partial<Setup>, string[]]>([
  ['refusals and echoes', {}, SOCKET],
  ["others' edits", { hasSocket: true }, [...SOCKET, 'elsewhere', 'elsewhere']],
  ['refetched data', { hasSocket: false }, ['refetch', 'refetch', 'elsewhere']],
  ['loads and reloads', { origin: 'lazy', hasSocket: false }, [...LOADS, 'reload']],
  [
    "loads and others' edits",
    { origin: 'lazy', hasSocket: true },
    [...LOADS, ...SOCKET, 'elsewhere'],
  ],
  ['pages and paths', { origin: 'pages', hasSocket: false }, [...LOADS, 'more', 'reload']],
  ['searches', { origin: 'pages', hasSocket: false }, [...LOADS, 'search', 'search', 'search']],
  [
    "pages and others' edits",
    { origin: 'pages', hasSocket: true },
    [...LOADS, ...SOCKET, 'elsewhere'],
  ],
])(
  'ends with what the server holds, and only the keys that were chosen, through %s',
  (_, fixed, more) =>
    fc.assert(fc.asyncProperty(setups(fixed), scripts([...ALWAYS, ...more]), play), runs(60)),
)
