// A stateful tree: each step does something, then reads the window of rows that shows it.
import assert from 'node:assert/strict'
import { update } from '@espalier/data'
import { describeWindow } from '../answers.js'
import { bytesInUse } from '../memory.js'

export const WINDOW = 50

/** Enough places that no engine still has a window's rows at hand when it comes round again. */
const SCROLL_STOPS = 997

function look(tree, row = 0, extra) {
  const start = Math.max(0, row - 10)
  return { count: tree.rowCount(), rows: tree.rows(start, start + WINDOW), ...extra }
}

/** Waits only for an engine that is asynchronous, so that the others pay for no promise. */
const after = (result, next) => (result instanceof Promise ? result.then(next) : next())

const ticks = (tree, { key, isChecked }, read) =>
  tree.tick && [!isChecked, !!isChecked].map((state) => () => after(tree.tick(key, state), read))

const folds = (tree, { key, row }) =>
  tree.fold &&
  [false, true].map((isOpen) => () => {
    tree.fold(key, isOpen)
    return look(tree, row)
  })

const searches = (tree, texts) =>
  texts.map((text) => () => {
    tree.search(text)
    return look(tree)
  })

/**
 * A case gives its `steps`, or nothing if the engine cannot do it. They are timed as one round,
 * after which the tree is as it was. `tick-root` alone loses the starting checks, so no later
 * case uses that tree.
 */
const cases = {
  // First, while no earlier tree can be left in the heap to be freed meanwhile.
  memory: {
    title: 'Memory beyond the data, per node',
    unit: 'bytes',
    measure({ create, fixture }) {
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
  create: {
    title: 'Create, and read the first window',
    collects: true,
    steps: ({ create }) => [() => look(create())],
  },
  scroll: {
    title: 'Read a window elsewhere',
    steps({ tree, fixture }) {
      if (!tree.fold) return
      let stop = 0
      const nextRow = () =>
        Math.floor((((stop += 389) % SCROLL_STOPS) / SCROLL_STOPS) * fixture.size)
      return [() => look(tree, nextRow())]
    },
  },
  'tick-leaf': {
    title: 'Tick a leaf',
    steps: ({ tree, fixture: { leaf } }) => ticks(tree, leaf, () => look(tree, leaf.row)),
  },
  'tick-value': {
    title: 'Tick a leaf and get the whole value',
    steps: ({ tree, fixture: { leaf } }) =>
      ticks(tree, leaf, () => look(tree, leaf.row, { value: tree.value() })),
  },
  fold: {
    title: 'Fold a branch halfway down',
    steps: ({ tree, fixture }) => folds(tree, fixture.branch),
  },
  'fold-root': {
    title: 'Fold the first root',
    steps: ({ tree, fixture }) => folds(tree, fixture.root),
  },
  search: {
    title: 'A search keystroke after the first',
    steps({ tree, fixture: { word } }) {
      if (!tree.search) return
      tree.search(word[0])
      return searches(
        tree,
        [2, 3, 4, 5, 4, 3, 2, 1].map((length) => word.slice(0, length)),
      )
    },
    tidy: ({ tree }) => tree.search(''),
  },
  move: {
    title: 'Move a node and get the new data',
    steps({ tree, fixture: { leaf, branch, root } }) {
      const moveTo = (parent, index) => () =>
        look(tree, leaf.row, { data: tree.move(leaf.key, parent.key, index) })
      return tree.move && [moveTo(root, 0), moveTo(branch, leaf.index)]
    },
  },
  'tick-root': {
    title: 'Tick a root',
    steps: ({ tree, fixture }) => ticks(tree, fixture.root, () => look(tree)),
  },
  'new-data': {
    title: 'New data with one leaf changed, `immutable`',
    steps({ create, canSetData, fixture: { data, leaf } }) {
      if (!canSetData) return
      const tree = create({ immutable: true })
      return ['Renamed', 'Renamed again'].map((label) => {
        const next = update(data, leaf.key, { label })
        return () => {
          tree.setData(next)
          assert.equal(tree.store.getRow(leaf.key).label, label)
          return look(tree, leaf.row)
        }
      })
    },
  },
}

/** All that the slowest engines do at a million nodes, where each step takes them seconds. */
const ESSENTIALS = ['create', 'tick-leaf', 'fold']

export const store = {
  engines: {
    espalier: { title: 'Espalier', isOurs: true },
    treemate: { title: 'treemate' },
    'rc-tree': { title: 'rc-tree', casesOn: { '1m': ESSENTIALS } },
    'headless-tree': { title: 'headless-tree', casesOn: { '1m': ESSENTIALS } },
    pierre: { title: 'Pierre' },
    'treemate-bare': { title: 'treemate, bare', isYardstick: true, cases: ['create', 'memory'] },
    floor: { title: 'Floor', isYardstick: true, cases: ['create', 'memory'] },
  },
  cases,
  describe: describeWindow,
  async load(name, fixture) {
    const engine = await import(`../engines/${name}.js`)
    const input = engine.prepare?.(fixture) ?? fixture
    const create = (options) => engine.create(input, options)
    let tree
    return {
      fixture,
      create,
      canSetData: name === 'espalier',
      get tree() {
        return (tree ??= create())
      },
    }
  },
}
