import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { at, child, every, find, findAll, locate, select, some, visit, walk } from '../index'
import { ids, parse, SEEDED, treeError, trees } from '../testing/outline'

const data = parse('a(b(c d) e) f(g)')

describe('a match', () => {
  it('is a key: key, else id, or keyField, compared as the core does', () => {
    const items = [{ key: 0, id: 'x' }, { id: '' }, { id: '1' }, { id: 1, code: 'x' }]
    expect([0, '', 1, 'x'].map((key) => find(items, key))).toEqual([
      items[0],
      items[1],
      items[3],
      undefined,
    ])
    expect(find(items, 'x', { keyField: 'code' })).toBe(items[3])
  })

  it('is fields that must all be equal, or be in an array', () => {
    const items = [{ id: 'a', n: 1, tags: ['x', 'y'] }, { id: 'b', n: 1, tags: ['y'] }, { id: 'c' }]
    expect(ids(findAll(items, { n: 1, id: 'b' }))).toBe('b')
    expect(ids(findAll(items, { tags: 'y' }))).toBe('a b')
    expect(ids(findAll(items, { tags: ['y', 'x'] }))).toBe('a')
    expect(ids(findAll(items, { n: undefined }))).toBe('c')
  })

  it('is a function of the item and its place', () => {
    expect(ids(findAll(data, (item, { index }) => index === 1 && item.id !== 'e'))).toBe('d f')
  })

  it.each([[undefined], [null], [['a']], [/a/], [true], [child('a')]])('is never %s', (match) => {
    expect(() => find(data, match)).toThrow(treeError('invalid-option', 'A match is a key'))
  })
})

it('finds in the order asked for', () => {
  const isLeaf = (item) => !item.children
  expect(find(data, isLeaf).id).toBe('c')
  expect(find(data, isLeaf, { order: 'breadth' }).id).toBe('e')
  expect(ids(findAll(data, (item) => item.children, { order: 'post' }))).toBe('b a f')
  expect(locate(data, 'g').indexPath).toEqual([1, 0])
  expect(locate(data, 'z')).toBeNull()
})

it('stops at the first answer', () => {
  const withBadTail = [...data, null]
  expect([some(withBadTail, 'd'), every(withBadTail, 'a')]).toEqual([true, false])
  expect([some(data, 'z'), every(data, (item) => item.id), every([], 'a')]).toEqual([
    false,
    true,
    true,
  ])
})

it('follows an index path, from either end', () => {
  expect(ids([at(data, [0, 0, 1]), at(data, [-1, -1]), at(data[0], [0, -2, 0])])).toBe('d g c')
  for (const path of [[], [2], [-3], [0, 1, 0], [0.5], ['length']]) {
    expect(at(data, path)).toBeUndefined()
  }
})

describe('select', () => {
  it('looks below the last step, or directly below with child', () => {
    expect(ids(select(data, ['a', {}]))).toBe('b c d e')
    expect(ids(select(data, ['a', child({})]))).toBe('b e')
    expect(ids(select(data, [child({}), child({}), 'd']))).toBe('d')
    expect([select(data, [child('b')]), select(data, ['a', 'a']), select(data, [])]).toEqual([
      [],
      [],
      [],
    ])
  })

  it('agrees with a search of every way up', () => {
    const step = fc.record({ isChild: fc.boolean(), parity: fc.nat(1) })
    const fits =
      ({ parity }) =>
      (item) =>
        Number(item.id.slice(1)) % 2 === parity
    const ends = (steps, place) => {
      if (!place || steps.length === 0) return !place && steps.length === 0
      if (!fits(steps.at(-1))(place.item)) return false
      for (let above = place.parent; ; above = above.parent) {
        if (ends(steps.slice(0, -1), above)) return true
        if (!above || steps.at(-1).isChild) return false
      }
    }
    fc.assert(
      fc.property(trees, fc.array(step, { minLength: 1, maxLength: 3 }), (tree, steps) => {
        const matches = steps.map((each) => (each.isChild ? child(fits(each)) : fits(each)))
        expect(ids(select(tree, matches))).toBe(
          ids([...walk(tree)].filter((place) => ends(steps, place))),
        )
      }),
      SEEDED,
    )
  })
})

it('visits each item with every pair that matches it', () => {
  const calls = []
  visit(data, [
    ['g', (item, { depth }) => calls.push(`${item.id} at ${depth}`)],
    [(_, { parent }) => parent?.item.id === 'f' || !parent, (item) => calls.push(item.id)],
  ])
  expect(calls).toEqual(['a', 'f', 'g at 1', 'g'])
  expect(() => visit(data, ['g', () => {}])).toThrow(treeError('invalid-option', 'pairs'))
})
