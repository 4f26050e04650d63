// A stateful tree: each step does something, then reads the window of rows that shows it.
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { update } from '@espalier/data'
import { scatter } from '../../data/fixture.js'
import { describeWindow } from '../answers.js'
import { bytesInUse } from '../memory.js'
import { onFreshTrees } from '../time-fresh.js'
import { look, WINDOW } from '../window.js'
import { searches } from './search.js'

const SMALL = ['1k', '10k']
const MOST_WINDOWS = 2000
const DATA_VERSIONS = 4

/** Waits only for an engine that is asynchronous, so that the others pay for no promise. */
const after = (result, next) => (result instanceof Promise ? result.then(next) : next())

/** Two steps, each of which plays the next of `actions`, round and round. */
function inTurn(actions) {
  let turn = 0
  const next = () => actions[turn++ % actions.length]()
  return [next, next]
}

/** Changes each node's check, and then changes each back. */
function ticks(tree, nodes, getExtra) {
  const pass = (isBack) =>
    nodes.map(({ key, row, isChecked }) => {
      const read = () => look(tree, row, getExtra?.())
      return () => after(tree.tick(key, isChecked === isBack), read)
    })
  return inTurn([...pass(false), ...pass(true)])
}

/** Collapses from the bottom up and expands from the top down, so each is at its own row then. */
function folds(tree, branches) {
  const fold = (isOpen) => (branch) => () => {
    tree.fold(branch.key, isOpen)
    return look(tree, branch.row)
  }
  return inTurn([...branches.toReversed().map(fold(false)), ...branches.map(fold(true))])
}

/** To the top of the first root, and back. */
const moves = (tree, { leaves, root }) =>
  leaves.flatMap(({ key, row, parentKey, index }) => [
    () => look(tree, 0, { data: tree.move(key, root.key, 0) }),
    () => look(tree, row, { data: tree.move(key, parentKey, index) }),
  ])

const updates = (tree, { leaves }) =>
  ['Renamed', 'Renamed again'].flatMap((label) =>
    leaves.map(
      ({ key, item, row }) =>
        () =>
          look(tree, row, { data: tree.update(key, { ...item, label }) }),
    ),
  )

function unreadWindows(tree, { size }) {
  const starts = Array.from({ length: Math.floor(size / WINDOW) }, (_, at) => at * WINDOW + 10)
  return scatter(starts.slice(1))
    .slice(0, MOST_WINDOWS)
    .map((row) => () => look(tree, row))
}

/** Each version differs from the last in another leaf. */
function newData({ create, fixture: { data, leaves } }) {
  const tree = create({ immutable: true })
  const versions = [data]
  const changed = leaves.slice(0, DATA_VERSIONS)
  for (const { key } of changed) versions.push(update(versions.at(-1), key, { label: 'Renamed' }))
  const pass =
    (version, { key, row }, label) =>
    () => {
      tree.setData(versions[version])
      assert.equal(tree.store.getRow(key).label, label)
      return look(tree, row)
    }
  return inTurn([
    ...changed.map((leaf, at) => pass(at + 1, leaf, 'Renamed')),
    ...changed.map((leaf, at) => pass(at, leaf, leaf.item.label)).reverse(),
  ])
}

/** The steps of a new tree, or none if the engine lacks the method. */
const using =
  (method, stepsFor) =>
  ({ create, fixture }) => {
    const tree = create()
    return tree[method] && stepsFor(tree, fixture)
  }

const creating = (title, method) => ({
  title,
  collects: true,
  steps(context) {
    // With no tree alive, a collection throws away the code that was optimised for trees.
    const kept = {}
    return [() => look((kept.tree = context[method]()))]
  },
})

const creatingCold = (title, method) => ({
  title,
  shapes: SMALL,
  isCold: true,
  measure(context) {
    const start = performance.now()
    const result = look(context[method]())
    return { value: performance.now() - start, answers: [describeWindow(result, context.fixture)] }
  },
})

/** A case gives `steps` to be timed again and again, or does its own timing in `measure`. */
export const cases = {
  // First, while no earlier tree can be left in the heap to be freed meanwhile.
  memory: {
    title: 'Memory beyond the data, per node',
    unit: 'bytes',
    async measure({ create, fixture }) {
      // The compiler's threads hold on to the fixture's garbage until they finish.
      await setTimeout(200)
      const before = bytesInUse()
      const tree = create()
      look(tree)
      const bytes = bytesInUse() - before
      return {
        value: bytes / tree.rowCount(),
        answers: [{ isWhole: tree.rowCount() === fixture.size }],
      }
    },
  },
  'create-bare': creating('Create, nothing checked', 'createBare'),
  'create-bare-cold': creatingCold('Create, nothing checked, cold', 'createBare'),
  create: creating('Create, half checked', 'create'),
  'create-cold': creatingCold('Create, half checked, cold', 'create'),
  scroll: { title: 'Read a window for the first time', measure: onFreshTrees(unreadWindows) },
  'tick-value': {
    title: 'Check a leaf and get the whole value',
    steps: using('tick', (tree, { leaves }) =>
      ticks(tree, leaves, () => ({ value: tree.value() })),
    ),
  },
  'tick-leaf': {
    title: 'Check a leaf, value not asked for',
    steps: using('tick', (tree, { leaves }) => ticks(tree, leaves)),
  },
  'tick-root': {
    title: 'Check the first root, value not asked for',
    steps: using('tick', (tree, { root }) => ticks(tree, [root])),
  },
  fold: {
    title: 'Collapse or expand a branch',
    shapes: ['10k', '100k', '1m', 'mdn'],
    steps: using('fold', (tree, { branches }) => folds(tree, branches)),
  },
  'fold-root': {
    title: 'Collapse or expand the first root',
    steps: using('fold', (tree, { root }) => folds(tree, [root])),
  },
  ...searches,
  'move-first': {
    title: 'The first move in a new tree',
    shapes: ['100k', 'wide'],
    measure: onFreshTrees((tree, fixture) => tree.move && moves(tree, fixture).slice(0, 1)),
  },
  move: {
    title: 'Move a node and get the new data',
    steps: using('move', (tree, fixture) => inTurn(moves(tree, fixture))),
  },
  update: {
    title: 'Update a node and get the new data',
    steps: using('update', (tree, fixture) => inTurn(updates(tree, fixture))),
  },
  'new-data': { title: 'New data with one leaf changed, `immutable`', steps: newData },
}
