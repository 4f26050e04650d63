import { expect, it } from 'vitest'
import { createTreeMate } from './index'
import { createBoth, forAll, trees } from './testing/random-trees'

it('lists every row in flattenedNodes, each at its fIndex, even when keys repeat', () => {
  forAll({ data: trees({ duplicates: true }) }, ({ data }) => {
    const { ours, theirs } = createBoth(data)
    const rows = theirs.getFlattenedNodes()
    expect(ours.getFlattenedNodes().map((node) => node.fIndex)).toEqual([...rows.keys()])
    expect(ours.flattenedNodes.map((node) => node.key)).toEqual(rows.map((node) => node.key))
  })
})

it('works the rows out when they are first read, and only then', () => {
  let reads = 0
  const branch = { key: 'a', children: [{ key: 'b' }] }
  Object.defineProperty(branch, 'isLeaf', { get: () => void reads++ })
  const tree = createTreeMate([branch])
  reads = 0
  expect({ ...tree }.maxLevel).toBe(1)
  expect(reads).toBe(0)
  expect(tree.getNode('b').fIndex).toBe(1)
  expect(reads).toBe(1)
  expect(tree.flattenedNodes).toBe(tree.flattenedNodes)
  expect(reads).toBe(1)
})

it('gives -1 for a node that never shows', () => {
  const data = [{ key: 'a', children: [{ key: 'b' }] }]
  const tree = createTreeMate(data)
  data[0].isLeaf = true
  expect(tree.getNode('b').fIndex).toBe(-1)
})
