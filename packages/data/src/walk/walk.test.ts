import { describe, expect, it } from 'vitest'
import { collect, count, flatten, leafPaths, leaves, levels, walk } from '../index'
import { ids, parse, treeError } from '../testing/outline'

const data = parse('a(b(c d) e()) f(g)')

describe('walk', () => {
  it.each([
    ['pre', 'a b c d e f g', 'a b e f g'],
    ['post', 'c d b e a g f', 'b e a g f'],
    ['breadth', 'a f b e g c d', 'a f b e g'],
  ] as const)('goes in %s order, and can skip a branch', (order, all, skipping) => {
    expect(ids(walk(data, { order }))).toBe(all)
    expect(ids(walk(data, { order, skipBelow: 'b' }))).toBe(skipping)
  })

  it('gives places that stay true after the loop has moved on', () => {
    const [a, b, , d] = walk(data)
    expect(d).toMatchObject({ depth: 2, index: 1, indexPath: [0, 0, 1] })
    expect(ids(d.path)).toBe('a b d')
    expect(d.parent).toBe(b)
    expect(a.parent).toBeNull()
  })

  it.each(['pre', 'breadth'] as const)(
    'lets the loop decide what to skip, in %s order',
    (order) => {
      const seen = []
      let isDone = false
      for (const { item } of walk(data, { order, skipBelow: () => isDone })) {
        seen.push(item)
        isDone = item.id === 'a'
      }
      expect(ids(seen)).toBe('a f g')
    },
  )

  it.each(['pre', 'breadth'] as const)('reads no further than the loop, in %s order', (order) => {
    const endless = (id) => ({
      id,
      get children() {
        return [endless(id + 1)]
      },
    })
    const [, , third] = walk(endless(0), { order })
    expect(third.item.id).toBe(2)
  })

  it.each(['pre', 'post', 'breadth'] as const)(
    'visits a shared branch twice, in %s order',
    (order) => {
      expect(count([data[0], { id: 'x', children: [data[0]] }], { order })).toBe(11)
    },
  )

  it('takes one root, or nothing', () => {
    expect(ids(walk(data[1]))).toBe('f g')
    expect([...walk(null), ...walk(undefined), ...walk([])]).toEqual([])
  })

  it('refuses an unknown order at once', () => {
    expect(() => walk(data, { order: 'level' })).toThrow(treeError('invalid-option', "'breadth'"))
  })

  it.each([
    [[{ id: 'a', children: [null] }], 'Found null at a › [0]'],
    [[{ id: 'a', children: 'b' }], '"children" of a is "b"'],
    [Promise.resolve([]), 'Found a Promise'],
    [new Set(data), 'Found a Set'],
    ['[]', 'Found "[]"'],
  ])('says what is wrong with %j', (bad, message) => {
    for (const order of ['pre', 'breadth']) {
      expect(() => flatten(bad, { order })).toThrow(treeError('invalid-data', message))
    }
  })
})

it('lists items flat, by level, and from the leaves', () => {
  expect(ids(flatten(data))).toBe('a b c d e f g')
  expect(flatten(data)[0]).toBe(data[0])
  expect(levels(data).map(ids)).toEqual(['a f', 'b e g', 'c d'])
  expect(ids(leaves(data))).toBe('c d e g')
  expect(leafPaths(data).map(ids)).toEqual(['a b c', 'a b d', 'a e', 'f g'])
})

it('counts all items or the matches', () => {
  expect(count(data)).toBe(7)
  expect(count(data, { match: (_, { depth }) => depth === 1 })).toBe(3)
})

it('collects single values and arrays, and skips unset fields', () => {
  const tagged = { tags: ['x', 'y'], children: [{ tags: 0 }, { tags: null }, {}, { tags: ['x'] }] }
  expect(collect(tagged, 'tags')).toEqual(['x', 'y', 0, 'x'])
  expect(collect(tagged, 'tags', { keep: (tag) => tag !== 'x' })).toEqual(['y', 0])
})
