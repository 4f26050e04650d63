import { describe, expect, it } from 'vitest'
import { clone, count, dedupe, find, flatten, remove, toParentIds, validate } from '../index'
import { treeError } from '../testing/outline'

class Endless {
  constructor(key, width) {
    this.key = key
    this.width = width
  }
  get children() {
    return Array.from(
      { length: this.width },
      (_, index) => new Endless(`${this.key}/${index}`, this.width),
    )
  }
}

describe.each([1, 2, 1000])('children that never end, %i at a time,', (width) => {
  const data = new Endless('root', width)

  it.each([
    ['count', () => count(data)],
    ['post-order', () => flatten(data, { order: 'post' })],
    ['breadth first', () => count(data, { order: 'breadth' })],
    ['find', () => find(data, { key: 'none' })],
    ['remove', () => remove(data, 'none')],
    ['clone', () => clone(data)],
    ['dedupe', () => dedupe(data)],
    ['toParentIds', () => toParentIds(data)],
  ])('are too large for %s', (_, run) => {
    expect(run).toThrow(treeError('too-large', '"children" seems never to end'))
  })

  it('are one short problem for validate', () => {
    const problems = validate(data)
    expect(problems.map(({ code }) => code)).toEqual(['too-large'])
    expect(problems[0].message.length).toBeLessThan(1000)
  })

  it('can be walked in part', () => {
    expect(count(data, { skipBelow: (_, { depth }) => depth === 1 })).toBe(1 + width)
  })
})

it('limits computed children to 100,000 levels, and stored ones not at all', () => {
  const chain = (levels) => ({
    get children() {
      return levels > 1 ? [chain(levels - 1)] : []
    },
  })
  expect(count(chain(100_000))).toBe(100_000)
  expect(() => count(chain(Infinity))).toThrow(treeError('too-large', '100000 levels down'))
  let stored = {}
  for (let level = 1; level < 150_000; level++) stored = { children: [stored] }
  expect(count(stored)).toBe(150_000)
})
