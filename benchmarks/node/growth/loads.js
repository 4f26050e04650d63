// Many lazy folders of ten, loaded at once.
import assert from 'node:assert/strict'
import { setImmediate as nextTick } from 'node:timers/promises'
import { listOf, mountStore } from './store.js'

const CHILDREN = 10
const childrenOf = (key) => listOf(CHILDREN, (at) => ({ key: `${key}/${at}`, label: `File ${at}` }))

/** Keeps the requests, to answer them all in one turn of the event loop or each in its own. */
function createServer() {
  const waiting = []
  return {
    loadChildren: ({ key }) => new Promise((resolve) => waiting.push([resolve, childrenOf(key)])),
    async answerAll(isApart) {
      await nextTick()
      for (let done = 0; done < waiting.length;) {
        const [resolve, children] = waiting[done++]
        resolve(children)
        if (isApart || done === waiting.length) await nextTick()
      }
    },
  }
}

const expand = (store, keys) => store.expand(keys)

/** `checks` is the number of keys that the value ends with, for each folder. */
const SCENES = {
  open: { title: 'Open lazy branches', size: 10_000, start: expand, checks: 0 },
  filtered: {
    title: 'Open lazy branches under a filter',
    size: 2000,
    options: () => ({ filter: 'folder' }),
    start: expand,
    checks: 0,
  },
  named: {
    title: 'Open lazy branches whose children the value names',
    size: 2000,
    options: (keys) => ({ checkedKeys: keys.map((key) => `${key}/0`) }),
    start: expand,
    checks: 1,
    mixed: 1,
  },
  restore: {
    title: 'Restore lazy, checked folders',
    size: 2000,
    start: (store, keys) =>
      store.restore({
        version: 1,
        expandedKeys: keys,
        checkedKeys: keys,
        checkStrategy: 'all',
        selectedKeys: [],
        focusedKey: null,
        loadedKeys: keys,
      }),
    checks: 1 + CHILDREN,
  },
}

function load(name, { isApart = false, values } = {}) {
  const { title, size, options, start, checks, mixed = 0 } = SCENES[name]
  function prepare(size) {
    const keys = listOf(size, (at) => `f${at}`)
    const data = keys.map((key) => ({ key, label: `Folder ${key}`, isLeaf: false }))
    const { loadChildren, answerAll } = createServer()
    const { store, heard } = mountStore({ data, loadChildren, values, ...options?.(keys) })
    return {
      async run() {
        start(store, keys)
        await answerAll(isApart)
      },
      verify() {
        assert.equal(store.rowCount, size * (1 + CHILDREN))
        assert.equal(store.getCheckedKeys().length, size * checks)
        assert.equal(store.getIndeterminateKeys().length, size * mixed)
        if (values) assert.deepEqual(heard.checkedKeys, store.getCheckedKeys())
      },
    }
  }
  const words = [title, isApart && 'answered apart', values === 'heard' ? 'with callbacks' : values]
  return [
    [name, isApart && 'apart', values].filter(Boolean).join('-'),
    { title: words.filter(Boolean).join(', '), size, prepare },
  ]
}

export const loads = Object.fromEntries(
  [false, true].flatMap((isApart) => [
    load('open', { isApart }),
    load('open', { isApart, values: 'controlled' }),
    load('filtered', { isApart }),
    load('named', { isApart }),
    load('named', { isApart, values: 'controlled' }),
    load('restore', { isApart }),
    load('restore', { isApart, values: 'heard' }),
    load('restore', { isApart, values: 'controlled' }),
  ]),
)
