import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  contains,
  copy,
  count,
  find,
  findAll,
  insert,
  locate,
  move,
  remove,
  update,
  upsert,
  wrap,
} from '../index'
import { ids, parse, SEEDED, show, treeError, trees } from '../testing/outline'

const data = parse('a(b(c d) e) f(g)')
const anyOf = (text) => (item) => text.split(' ').includes(item.id)

describe('insert', () => {
  it.each([
    [{ into: 'b' }, 'a(b(c d x y) e) f(g)'],
    [{ into: 'b', index: 1 }, 'a(b(c x y d) e) f(g)'],
    [{ into: 'b', index: 9 }, 'a(b(c d x y) e) f(g)'],
    [{ into: 'b', index: -2 }, 'a(b(c x y d) e) f(g)'],
    [{ into: 'b', index: -9 }, 'a(b(x y c d) e) f(g)'],
    [{ into: { id: 'e' } }, 'a(b(c d) e(x y)) f(g)'],
    [{ into: null, index: 0 }, 'x y a(b(c d) e) f(g)'],
    [{ before: anyOf('d g') }, 'a(b(c x y d) e) f(g)'],
    [{ after: 'a' }, 'a(b(c d) e) x y f(g)'],
  ])('puts items at %j', (destination, expected) => {
    expect(show(insert(data, parse('x y'), destination))).toBe(expected)
  })

  it('copies only the ancestors', () => {
    const result = insert(data, { id: 'x' }, { after: 'e' })
    expect(result[1]).toBe(data[1])
    expect(find(result, 'b')).toBe(find(data, 'b'))
  })

  it('takes 0 as a key, and empty data', () => {
    expect(show(insert({ id: 0 }, { id: 1 }, { into: 0 }))).toBe('0(1)')
    expect(show(insert(null, { id: 1 }, { into: null }))).toBe('1')
  })

  it.each([
    [{ into: 'z' }, 'unknown-key', 'no item has the key "z"'],
    [{ after: { id: 'z' } }, 'unknown-key', 'no item matches'],
    [{ into: undefined }, 'invalid-option', 'one of into, before and after'],
    [{ into: 'a', after: 'b' }, 'invalid-option', 'one of into, before and after'],
    [{ into: 'a', index: 0.5 }, 'invalid-option', 'whole number'],
  ])('refuses %j', (destination, code, message) => {
    expect(() => insert(data, { id: 'x' }, destination)).toThrow(treeError(code, message))
  })

  it('refuses what is no item', () => {
    expect(() => insert(data, 'x', { into: 'a' })).toThrow(treeError('invalid-data'))
  })
})

it.each([
  ['drop', 'b g', 'a(e) f()'],
  ['lift', 'b g', 'a(c d e) f()'],
  ['lift', 'a b', 'c d e f(g)'],
  ['root', 'b', 'a(e) f(g) c d'],
  ['root', 'a b c', 'f(g) e d'],
  ['drop', 'z', 'a(b(c d) e) f(g)'],
] as const)('remove with children: %s takes out %s', (children, matches, expected) => {
  expect(show(remove(data, anyOf(matches), { children }))).toBe(expected)
})

describe('update', () => {
  it.each([
    ['self', 'b', 'b'],
    ['up', 'c d', 'a b c d'],
    ['up', 'e g', 'a e f g'],
    ['down', 'b c', 'b c d'],
  ] as const)('with scope %s changes, once each, around %s', (scope, matches, expected) => {
    const touch = (item) => ({ ...item, touched: (item.touched ?? 0) + 1 })
    const result = update(data, anyOf(matches), touch, { scope })
    expect(ids(findAll(result, { touched: 1 }))).toBe(expected)
    expect(count(result, { match: (item) => item.touched > 1 })).toBe(0)
  })

  it('sets fields, and shares an item that has them already', () => {
    const result = update(data, 'b', { id: 'B' })
    expect(show(result)).toBe('a(B(c d) e) f(g)')
    expect(result[1]).toBe(data[1])
    expect(update(data, 'b', { id: 'b' })[0]).toBe(data[0])
  })

  it('refuses a function that returns nothing, and an unknown scope', () => {
    expect(() => update(data, 'b', () => {})).toThrow(
      treeError('invalid-data', 'undefined for a › b'),
    )
    expect(() => update(data, 'b', {}, { scope: 'all' })).toThrow(treeError('invalid-option'))
  })
})

describe('upsert', () => {
  it('merges known keys where they are, and inserts the rest', () => {
    const result = upsert(
      data,
      [
        { id: 'b', n: 1 },
        { id: 'x', n: 2 },
        { id: 'x', m: 3 },
      ],
      { into: 'f' },
    )
    expect(show(result)).toBe('a(b(c d) e) f(g x)')
    expect([find(result, 'b').n, find(result, 'x')]).toEqual([1, { id: 'x', n: 2, m: 3 }])
    expect(show(upsert(data, { id: 'x' }))).toBe('a(b(c d) e) f(g) x')
  })

  it('needs keys', () => expect(() => upsert(data, {})).toThrow(treeError('missing-key')))
})

describe('move', () => {
  it.each([
    ['b', { into: 'g' }, 'a(e) f(g(b(c d)))'],
    ['a', { into: 'g' }, 'f(g(a(b(c d) e)))'],
    ['c', { after: 'd' }, 'a(b(d c) e) f(g)'],
    ['c', { into: 'b', index: 1 }, 'a(b(d c) e) f(g)'],
    ['c', { after: 'c' }, 'a(b(c d) e) f(g)'],
    ['b c g', { before: 'a' }, 'b(c d) g a(e) f()'],
    ['e', { before: (_, { index, depth }) => index === 1 && depth === 0 }, 'a(b(c d)) e f(g)'],
  ])('takes %s to %j', (matches, destination, expected) => {
    expect(show(move(data, anyOf(matches), destination))).toBe(expected)
  })

  it('refuses to move an item inside itself, or one that is not there', () => {
    expect(() => move(data, 'b', { into: 'b' })).toThrow(treeError('invalid-move', 'a › b'))
    expect(() => move(data, 'a', { after: 'c' })).toThrow(treeError('invalid-move'))
    expect(() => move(data, 'z', { into: 'a' })).toThrow(treeError('unknown-key', '"z"'))
  })

  it('is a removal and then an insertion', () => {
    const side = fc.constantFrom('into', 'before', 'after')
    fc.assert(
      fc.property(trees, fc.nat(), fc.nat(), side, (tree, first, second, name) => {
        const [from, to] = [first, second].map((pick) => `n${pick % count(tree)}`)
        fc.pre(!contains(locate(tree, from), locate(tree, to)))
        const expected = insert(remove(tree, from), find(tree, from), { [name]: to })
        expect(move(tree, from, { [name]: to })).toEqual(expected)
      }),
      SEEDED,
    )
  })
})

it('copy inserts a clone, even inside the original, with new keys on request', () => {
  const result = copy(
    data,
    'b',
    { into: 'c' },
    { change: (item) => ({ ...item, id: `${item.id}2` }) },
  )
  expect(show(result)).toBe('a(b(c(b2(c2 d2)) d) e) f(g)')
  expect(copy(data, 'f', { into: null })[2]).toEqual(data[1])
  expect(copy(data, 'f', { into: null })[2]).not.toBe(data[1])
  expect(() => copy(data, 'z', { into: null })).toThrow(treeError('unknown-key'))
})

it('wrap gives each match a new parent', () => {
  expect(show(wrap(data, 'f', parse('x(y)')[0]))).toBe('a(b(c d) e) x(y f(g))')
  expect(show(wrap(data, anyOf('b c'), ({ id }) => ({ id: id + id })))).toBe(
    'a(bb(b(cc(c) d)) e) f(g)',
  )
})
