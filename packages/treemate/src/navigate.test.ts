import { describe, expect, it } from 'vitest'
import { createTreeMate } from './index'
import { createBoth, forAll, trees } from './testing/random-trees'

const MOVES = ['getNext', 'getPrev'].flatMap((method) =>
  [false, true].flatMap((loop) =>
    [false, true].map((includeDisabled) => [method, { loop, includeDisabled }]),
  ),
)

const group = (key, ...children) => ({ key, type: 'group', children })
const enabled = (key) => ({ key })
const disabled = (key) => ({ key, disabled: true })

/** The nodes that a move from `node` chooses among: its siblings, with all groups opened. */
function peersOf(node) {
  const open = (nodes) => nodes.flatMap((n) => (n.isGroup ? [n, ...open(n.children)] : [n]))
  return node.parent?.isGroup ? peersOf(node.parent) : open(node.siblings)
}

/** Whether the move can run into one of treemate's faults. */
function meetsFault(node, { loop, includeDisabled }) {
  const peers = peersOf(node)
  return (
    (node.parent?.isGroup && node.parent.parent?.isGroup) ||
    peers.some((peer) => peer.isGroup && !peer.getChild()) ||
    (includeDisabled && peers.some((peer) => peer.disabled && peer.parent?.isGroup)) ||
    (loop && node.disabled && peers.every((p) => p.disabled || p.ignored || p.isGroup))
  )
}

describe('movement', () => {
  it("gives treemate's answer wherever none of its faults is in the way", () => {
    let compared = 0
    forAll({ data: trees() }, ({ data }) => {
      const { ours, theirs } = createBoth(data)
      const answers = (tree) =>
        [...theirs.treeNodeMap].map(([key, node]) => ({
          key,
          up: [tree.getParent(key)?.key, tree.treeNodeMap.get(key).getParent()?.key],
          down: [tree.getChild(key)?.key, tree.treeNodeMap.get(key).getChild()?.key],
          along: MOVES.filter(([, how]) => !meetsFault(node, how)).map(([method, how]) => {
            compared++
            return [tree[method](key, how)?.key, tree.treeNodeMap.get(key)[method](how)?.key]
          }),
        }))
      expect(answers(ours)).toEqual(answers(theirs))
    })
    expect(compared).toBeGreaterThan(20_000)
  })

  it('lands where treemate does, among any groups, whenever treemate gets anywhere', () => {
    forAll({ data: trees() }, ({ data }) => {
      const { ours, theirs } = createBoth(data)
      const first = theirs.getFirstAvailableNode()
      if (first) expect(ours.getFirstAvailableNode().key).toBe(first.key)
      for (const key of theirs.treeNodeMap.keys()) {
        for (const method of ['getNext', 'getPrev']) {
          const expected = theirs[method](key)
          if (expected) expect(ours[method](key).key).toBe(expected.key)
        }
      }
    })
  })

  it('goes to the nearest available peer in row order, among any enabled groups', () => {
    forAll({ data: trees() }, ({ data }) => {
      const getDisabled = (item) => item.disabled && item.type !== 'group'
      const { ours } = createBoth(data, { getDisabled })
      const isStop = (node) => !node.isGroup && !node.ignored
      for (const node of ours.getFlattenedNodes().filter(isStop)) {
        const expected = MOVES.map(([method, { loop, includeDisabled }]) => {
          const peers = method === 'getNext' ? peersOf(node) : peersOf(node).reverse()
          const ahead = [...peers.slice(peers.indexOf(node) + 1), ...(loop ? peers : [])]
          return ahead.find((peer) => isStop(peer) && (includeDisabled || !peer.disabled))?.key
        })
        expect(MOVES.map(([method, how]) => node[method](how)?.key)).toEqual(expected)
      }
    })
  })
})

describe("treemate's faults in movement are fixed", () => {
  it('leaves nested groups', () => {
    const data = [enabled('a'), group('G', group('H', enabled('b'))), enabled('c')]
    const { ours, theirs } = createBoth(data)
    expect([theirs.getPrev('b'), theirs.getNext('b')]).toEqual([null, null])
    expect(theirs.getNext('b', { loop: true }).key).toBe('b')
    expect([ours.getPrev('b').key, ours.getNext('b').key]).toEqual(['a', 'c'])
    expect(ours.getNext('b', { loop: true }).key).toBe('c')
  })

  it('passes an empty group', () => {
    const { ours, theirs } = createBoth([group('G', enabled('a'), group('H')), enabled('b')])
    expect(theirs.getNext('a')).toBe(null)
    expect(theirs.getNext('a', { loop: true }).key).toBe('a')
    expect(ours.getNext('a').key).toBe('b')
    expect(ours.getNext('a', { loop: true }).key).toBe('b')
  })

  it('heeds includeDisabled on entering a group', () => {
    const { ours, theirs } = createBoth([enabled('a'), group('G', disabled('b'), enabled('c'))])
    expect(theirs.getNext('a', { includeDisabled: true }).key).toBe('c')
    expect(ours.getNext('a', { includeDisabled: true }).key).toBe('b')
  })

  it.each([
    ['an empty group', [group('from')]],
    ['an all-disabled group', [group('G', disabled('from'), disabled('b'))]],
    ['all-disabled roots', [disabled('from'), disabled('b')]],
  ])('gives null when looping in %s', (_, data) => {
    const { ours, theirs } = createBoth(data)
    expect(() => theirs.getNext('from', { loop: true })).toThrow(RangeError)
    expect(ours.getNext('from', { loop: true })).toBe(null)
    expect(ours.getPrev('from', { loop: true })).toBe(null)
  })

  it('passes 20,000 disabled siblings', () => {
    const between = Array.from({ length: 20_000 }, (_, key) => disabled(key))
    const { ours, theirs } = createBoth([enabled('a'), ...between, enabled('z')])
    expect(() => theirs.getNext('a')).toThrow(RangeError)
    expect([ours.getNext('a').key, ours.getPrev('z').key]).toEqual(['z', 'a'])
    expect(createTreeMate([...between, enabled('z')]).getFirstAvailableNode().key).toBe('z')
  })

  it('goes into and out of 20,000 nested groups', () => {
    let nest = enabled('deep')
    for (let key = 0; key < 20_000; key++) nest = group(key, nest)
    const tree = createTreeMate([{ key: 'top', children: [nest, enabled('z')] }])
    expect(tree.getChild('top').key).toBe('deep')
    expect(tree.getPrev('z').key).toBe('deep')
    expect(tree.getNext('deep').key).toBe('z')
    expect(tree.getParent('deep').key).toBe('top')
  })
})
