import { afterEach, describe, expect, it, vi } from 'vitest'
import { createTreeMate as createTheirs } from 'treemate'
import { reactive } from 'vue'
import { createTreeMate } from './index'
import { createBoth } from './testing/random-trees'

const treeError = (code, text) =>
  expect.objectContaining({ name: 'TreeError', code, message: expect.stringContaining(text) })

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

it('handles 20,000 levels, where treemate overflows the stack', () => {
  let chain = { key: 19_999 }
  for (let key = 19_998; key >= 0; key--) chain = { key, children: [chain] }
  expect(() => createTheirs([chain])).toThrow(RangeError)

  const tree = createTreeMate([chain])
  const everyKey = Array.from({ length: 20_000 }, (_, key) => key)
  expect(tree.maxLevel).toBe(19_999)
  expect(tree.getFlattenedNodes().map((node) => node.key)).toEqual(everyKey)
  expect(tree.getNonLeafKeys()).toEqual(everyKey.slice(0, -1))
  expect(tree.getPath(19_999).keyPath).toEqual(everyKey)
  expect(tree.check(0, []).checkedKeys).toEqual(everyKey)
  expect(tree.uncheck(19_999, everyKey).checkedKeys).toEqual([])
  expect(tree.getNode(0).contains(tree.getNode(19_999))).toBe(true)
})

describe('data without end', () => {
  it.each([
    ['plain', (data) => data],
    ['reactive', reactive],
  ])('names the %s item that contains itself', (_, wrap) => {
    const item = { key: 'a', children: [{ key: 'b', children: [] }] }
    item.children[0].children.push(item)
    expect(() => createTreeMate(wrap([{ key: 'r', children: [item] }]))).toThrow(
      treeError('cycle', '"a" contains itself, at r › a › b › a.'),
    )
  })

  it('finds a cycle of any length, at any depth', () => {
    const cases = [
      [1, 0],
      [60_000, 0],
      ...[1, 2, 3, 7, 16].flatMap((n) => [
        [n, 1],
        [n, 6],
        [n, 33],
      ]),
    ]
    for (const [length, depth] of cases) {
      const items = Array.from({ length: depth + length }, (_, key) => ({ key }))
      items.forEach((item, key) => (item.children = [items[key + 1] ?? items[depth]]))
      expect(() => createTreeMate([items[0]])).toThrow(treeError('cycle', `"${depth}" contains`))
    }
  })

  it('stops a getChildren that makes up items for ever', () => {
    const getChildren = (item) => [{ key: item.key + 1 }]
    expect(() => createTreeMate([{ key: 0 }], { getChildren })).toThrow(
      treeError('too-large', 'past 100000 levels, at … › 99992 ›'),
    )
  })

  it('is not mistaken for an item that is used twice', () => {
    const shared = { key: 's', children: [{ key: 'k' }] }
    const tree = createTreeMate([{ key: 'a', children: [shared] }, shared])
    expect(tree.getFlattenedNodes().map((node) => node.key)).toEqual(['a', 's', 'k', 's', 'k'])
  })
})

describe('malformed data', () => {
  it('says when the data is not an array', () => {
    expect(() => createTreeMate(undefined)).toThrow(treeError('invalid-data', 'got undefined'))
    expect(() => createTreeMate(null)).toThrow(treeError('invalid-data', 'got null'))
  })

  it('says where an item is null', () => {
    expect(() => createTreeMate([{ key: 'a', children: [{ key: 'b' }, null] }])).toThrow(
      treeError('invalid-data', 'Item 1 of the children of a is null'),
    )
  })

  it('passes over the holes of a sparse array', () => {
    const data = Object.assign(new Array(5), { 1: { key: 'a' }, 3: { key: 'b' } })
    const tree = createTreeMate(data)
    expect(tree.treeNodes.map((node) => node.key)).toEqual(['a', 'b'])
    expect(tree.getNext('a')).toMatchObject({ key: 'b', index: 1, isLastChild: true })
  })

  it('checks around an ignored item that has children, where treemate throws', () => {
    const data = [{ key: 'line', type: 'divider', children: [{ key: 'x' }] }, { key: 'a' }]
    const { ours, theirs } = createBoth(data)
    expect(() => theirs.check('a', [])).toThrow(TypeError)
    expect(ours.check('a', []).checkedKeys).toEqual(['a'])
    expect(ours.getNonLeafKeys()).toEqual(['line'])
    expect([...ours.treeNodeMap.keys()]).toEqual([...theirs.treeNodeMap.keys()])
  })

  it("warns of a leaf with children in development only, and gives treemate's answers", () => {
    const data = [{ key: 'r', children: [{ key: 'a', isLeaf: true, children: [{ key: 'b' }] }] }]
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    createTreeMate(data)
    expect(error.mock.calls).toEqual([[expect.stringContaining('r › a has both children and')]])

    vi.stubEnv('NODE_ENV', 'production')
    const { ours, theirs } = createBoth(data)
    expect(error).toHaveBeenCalledOnce()
    const answers = (tree) => [
      tree.getFlattenedNodes().map((node) => node.key),
      tree.getNonLeafKeys(),
      tree.check('b', []),
      tree.check('r', [], { checkStrategy: 'child' }),
    ]
    expect(answers(ours)).toEqual(answers(theirs))
  })
})
