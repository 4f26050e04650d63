import { expect, test } from 'vitest'
import { createTreeStore } from '../../index'
import { example, refusal, text } from '../../testing/example'
import { keys, parse } from '../../testing/notation'
import version1 from './snapshot-v1.json'

const TREE = 'a(b(c d) e) lazy?'

test('writes version 1 as plain JSON', async () => {
  const { store, answer } = example(TREE, { checkStrategy: 'parent', defaultCheckedKeys: ['gone'] })
  store.expand(['a', 'lazy'])
  await answer('lazy', '7 8')
  store.check(keys('c d 7'))
  store.select(keys('e b'))
  store.focus(7)
  expect(store.snapshot()).toStrictEqual(version1)
})

test('restores version 1 in one change, into any strategy, and loads what it needs', async () => {
  const { store, answer, rows, value, listener, onChecked } = example(TREE, {
    checkStrategy: 'child',
  })
  store.restore(version1)
  expect([listener.mock.calls.length, onChecked.mock.calls.length]).toEqual([1, 1])
  await answer('lazy', '7 8')
  expect([rows(), value()]).toEqual(['a b e lazy 7 8', 'c d 7 gone'])
  expect([store.getSelectedKeys(), store.focusedKey]).toEqual([['e', 'b'], 7])
})

test('loads a closed branch that holds checks, and no other', async () => {
  const first = example('a? b?', { defaultExpandedKeys: keys('a b') })
  await first.answer('a', 'c d')
  await first.answer('b', 'e')
  first.store.check(['c'])
  first.store.collapse('all')
  const { store, answer, requests, stateOf } = example('a? b?')
  store.restore(first.store.snapshot())
  await answer('a', 'c d')
  expect([text(requests), stateOf('a'), store.rowCount]).toEqual(['a', 'mixed', 2])
})

test('loses nothing when it is saved again before the loads are in', () => {
  const { store } = example(TREE, { checkStrategy: 'parent' })
  store.restore(version1)
  expect(store.snapshot()).toEqual(version1)
})

test('copes with a tree that has changed', () => {
  const { store, rows, value } = example('x a(b(z))')
  store.restore(version1)
  expect([rows(), value()]).toEqual(['x a b', 'a b z 7 gone'])
})

test('only offers a controlled value to its owner', () => {
  const { store, value, onChecked } = example(TREE, { checkedKeys: [] })
  store.restore(version1)
  expect([value(), text(onChecked.mock.calls[0][0])]).toEqual(['', 'b c d 7 gone'])
})

test.each([
  [null, /not null/],
  [JSON.stringify(version1), /expected the object/],
  [{}, /version/],
  [{ ...version1, version: 2 }, /version 2.*newer/],
  [{ ...version1, selectedKeys: [{}] }, /selectedKeys/],
  [{ ...version1, loadedKeys: undefined }, /loadedKeys/],
  [{ ...version1, checkStrategy: 'leaf' }, /checkStrategy/],
  [{ ...version1, focusedKey: true }, /focusedKey/],
])('refuses what is not a snapshot, and changes nothing (%#)', (snapshot, message) => {
  const { store, listener } = example(TREE, { defaultCheckedKeys: ['e'] })
  const before = store.snapshot()
  expect(refusal('invalid-snapshot', () => store.restore(snapshot))).toMatch(message)
  expect([store.snapshot(), listener.mock.calls]).toEqual([before, []])
})

test('gives focus to its row when that comes with later data', () => {
  const saved = example('a(b c)', { defaultExpandedKeys: 'all' }).store
  saved.focus('c')
  const store = createTreeStore({ data: null })
  store.restore(saved.snapshot())
  store.setOptions({ data: parse('a(b c)') })
  expect(store.focusedKey).toBe('c')
})

test('restores only the last of several selected keys into a single selection', () => {
  const { store } = example(TREE, { selectionMode: 'single' })
  store.restore(version1)
  expect(store.getSelectedKeys()).toEqual(['b'])
})

test('keeps the way to a branch that is still loading', async () => {
  const { store, answer } = example('a?')
  store.restore({ ...version1, expandedKeys: [], loadedKeys: keys('a b') })
  await answer('a', 'b?')
  expect(store.snapshot().loadedKeys).toEqual(keys('a b'))
})
