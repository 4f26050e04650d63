import { expect, test } from 'vitest'
import { createTreeStore } from '../../index'
import { example, text } from '../../testing/example'
import { keys, parse } from '../../testing/notation'

test.each([
  [{}, 'b'],
  [{ checkable: true }, ''],
  [{ selectionMode: 'none' }, ''],
  [{ selectionMode: 'multiple' }, 'a b'],
] as const)('with %j, toggling a and b selects "%s"', (options, selected) => {
  const store = createTreeStore({ data: parse('a b'), ...options })
  store.toggleSelected('a')
  store.toggleSelected('b')
  expect(text(store.getSelectedKeys())).toBe(selected)
})

test('replaces the selection, keeps the order picked, and reports a new order', () => {
  const { store, onSelected } = example('a b c', { defaultSelectedKeys: ['b'] })
  store.select(keys('c a'))
  store.toggleSelected('b')
  store.select('all')
  expect(onSelected.mock.calls.map(([next]) => text(next))).toEqual(['c a', 'c a b', 'a b c'])
})

test('never selects a group or a divider, and leaves disabled nodes as they are', () => {
  const { store } = example('[g a] - b! c!', { defaultSelectedKeys: ['c'] })
  store.select('all')
  for (const key of keys('g b c')) store.toggleSelected(key)
  expect(store.getSelectedKeys()).toEqual(keys('c a'))
  store.select([])
  expect(store.getSelectedKeys()).toEqual(['c'])
})

test('keeps an absent key until it is deselected', () => {
  const { store, setData, row } = example('a', { defaultSelectedKeys: keys('x y') })
  for (const key of keys('a y z')) store.toggleSelected(key)
  setData('a x')
  expect([store.getSelectedKeys(), row('x').selected]).toEqual([keys('x a'), true])
})

test('selects the shown rows of a range, in place of the last range from there', () => {
  const { store } = example('a b c(hidden) d! e f')
  store.toggleSelected('f')
  store.toggleSelected('b')
  store.selectRange('e')
  expect(text(store.getSelectedKeys())).toBe('f b c e')
  store.selectRange('a')
  expect(text(store.getSelectedKeys())).toBe('f b a')
})

test('takes a range for its last row where only one can be selected', () => {
  const { store } = example('a b c', { selectionMode: 'single', defaultSelectedKeys: ['a'] })
  store.selectRange('c')
  expect(store.getSelectedKeys()).toEqual(['c'])
})
