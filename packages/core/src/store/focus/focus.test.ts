import { describe, expect, test } from 'vitest'
import { example, text } from '../../testing/example'

test.each([
  [null, 'next', 'a'],
  [null, 'prev', 'd'],
  ['a', 'next', 'b'],
  ['b', 'next', 'c'],
  ['c', 'prev', 'b'],
  ['a', 'prev', 'a'],
  ['d', 'next', 'd'],
  ['b', 'parent', 'a'],
  ['a', 'parent', 'a'],
  ['a', 'child', 'b'],
  ['d', 'child', 'd'],
  ['c', 'first', 'a'],
  ['a', 'last', 'd'],
] as const)('goes from %s by %s to %s', (from, move, to) => {
  const { store } = example('- a([g b!] - c) d(e) -', { defaultExpandedKeys: ['a'] })
  if (from) store.focus(from)
  store.moveFocus(move)
  expect([store.focusedKey, text(store.getRows().filter((row) => row.focused))]).toEqual([to, to])
})

test('is nowhere at first, and never on a group, a divider or an absent key', () => {
  const { store } = example('[g a] -')
  for (const key of ['g', store.tree.roots[1].key, 'x']) store.focus(key)
  expect(store.focusedKey).toBeNull()
})

test('goes to the nearest shown ancestor of a row that is folded or filtered away', () => {
  const { store } = example('a(b(c(d)) x)', { defaultExpandedKeys: 'all' })
  store.focus('d')
  store.collapse(['b'])
  expect(store.focusedKey).toBe('b')
  store.setOptions({ filter: 'x' })
  expect(store.focusedKey).toBe('a')
})

describe.each([
  ['a(b c d)', 'a(b d)', 'd'],
  ['a(b c - d)', 'a(b - d)', 'd'],
  ['a(x b c) d', 'a(x b) d', 'b'],
  ['a(c) d', 'a d', 'a'],
  ['x a(b [g c] d)', 'x a(b [g] d)', 'd'],
])('when c is removed from %s', (before, after, heir) => {
  test.each(['new data', 'an edit'])(`by %s, focus goes to ${heir}`, (way) => {
    const { store, editor, setData } = example(before, { defaultExpandedKeys: 'all' })
    store.focus('c')
    if (way === 'an edit') editor.remove(['c'])
    else setData(after)
    expect(store.focusedKey).toBe(heir)
  })
})
