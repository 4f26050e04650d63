import { describe, expect, test } from 'vitest'
import { example, text } from '../../testing/example'
import { keys } from '../../testing/notation'

test.each([
  [' ile', 'a Île-de-France'],
  ['FRÂNCE ', 'a Île-de-France'],
  ['c++', 'a c++'],
  ['.*', ''],
  ['(', ''],
])('finds %j as text, whatever the case, accents and spaces', (filter, shown) => {
  const { store, rows } = example('a(Île-de-France c++)', { filter })
  expect([rows(), store.matchCount]).toEqual([shown, shown ? 1 : 0])
})

test.each(['', '  ', '\u0301', null, undefined])('takes %j for no filter', (filter) => {
  const { store, rows } = example('a(b) c', { filter })
  expect([rows(), store.matchCount]).toEqual(['a c', 0])
})

test('shows what is above and below a match, with only the branches above it open', () => {
  const { store, rows, row } = example('a(b hit(c)) d hit2', { filter: 'hit' })
  expect(rows()).toBe('a hit hit2')
  store.expand(['hit'])
  expect(rows()).toBe('a hit c hit2')
  expect(text(store.getRows().filter(({ matched }) => matched))).toBe('hit hit2')
  expect([row('hit'), row('hit2')]).toMatchObject([
    { posInSet: 1, setSize: 1 },
    { posInSet: 2, setSize: 2 },
  ])
})

test('forgets folds made under it, and tells no one of them', () => {
  const { store, rows, onExpanded } = example('a(x1) b(x2(c))', { defaultExpandedKeys: ['a'] })
  store.setOptions({ filter: 'x' })
  store.collapse(['a'])
  store.expand(['x2'])
  expect(rows()).toBe('a b x2 c')
  store.setOptions({ filter: null })
  expect([rows(), onExpanded.mock.calls]).toEqual(['a x1 b', []])
})

describe('custom matching', () => {
  test('gets the node and the text', () => {
    const { rows } = example('a(b(c))', {
      filter: ' 1 ',
      matches: (node, text) => String(node.level) === text,
    })
    expect(rows()).toBe('a b')
  })

  test('is read again for a new revision, not for a new function', () => {
    const { store, rows } = example('a b', { filter: '?', matches: ({ key }) => key === 'a' })
    store.setOptions({ matches: ({ key }) => key === 'b' })
    expect(rows()).toBe('a')
    store.setOptions({ revision: 1 })
    expect(rows()).toBe('b')
  })
})

describe('ticking under it', () => {
  test.each([
    ['pear', 'a apple pear', 'checked', 'pear'],
    ['', 'apple', 'mixed', ''],
  ])('toggles only the leaves that pass, from the value "%s"', (start, first, state, second) => {
    const { store, value, stateOf } = example('a(apple pear)', {
      defaultCheckedKeys: keys(start),
      filter: 'APP',
    })
    store.toggleChecked('a')
    expect([value(), stateOf('a')]).toEqual([first, state])
    store.toggleChecked('a')
    expect(value()).toBe(second)
  })

  test('reaches leaves that are folded away, but not past a disabled node', () => {
    const { store, value } = example('a(b(x1 c) d!(x2))', { filter: 'x' })
    store.collapse('all')
    store.toggleChecked('a')
    expect(value()).toBe('x1')
  })

  test('is ignored by check and uncheck', () => {
    const { store, value } = example('a(apple pear)', { filter: 'app' })
    store.check(['a'])
    expect(value()).toBe('a apple pear')
    store.uncheck(['a'])
    expect(value()).toBe('')
  })
})
