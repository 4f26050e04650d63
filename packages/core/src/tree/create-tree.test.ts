import { describe, expect, test } from 'vitest'
import { createTree } from '../index'
import { text } from '../testing/example'
import { keys, parse } from '../testing/notation'

const treeOf = (notation: string) => createTree(parse(notation))

describe('nodes', () => {
  test('know their place and their item', () => {
    const data = parse('a(b c!(d)) e')
    const tree = createTree(data)
    expect([text(tree.roots), tree.size, tree.maxLevel]).toEqual(['a e', 5, 2])
    const node = tree.getNode('c')!
    expect(node).toMatchObject({ key: 'c', level: 1, index: 1, isLeaf: false, disabled: true })
    expect(node.data).toBe(data[0].children[1])
    expect(node.parent).toBe(tree.getNode('a'))
    expect(text(node.children)).toBe('d')
    expect(tree.getNode('e')).toMatchObject({ parent: null, children: [], disabled: false })
    expect(tree.getNode('nowhere')).toBeNull()
  })

  test.each([
    ['a', true, true],
    ['a()', true, true],
    ['a?', false, false],
    ['a?()', false, true],
  ])('%s has isLeaf %s and loaded %s', (notation, isLeaf, loaded) => {
    expect(treeOf(notation).getNode('a')).toMatchObject({ isLeaf, loaded })
  })

  test("take 0 and '' as keys, and 1 and '1' as two", () => {
    const tree = treeOf("0('' 1 '1')")
    expect(keys("0 '' 1 '1'").map((key) => tree.getNode(key)?.key)).toEqual([0, '', 1, '1'])
  })

  test('include groups and dividers, with members one level below their group', () => {
    const tree = treeOf('[g a] - -')
    expect(tree.getNode('g')).toMatchObject({ isGroup: true, level: 0 })
    expect(tree.getNode('a')!.level).toBe(1)
    const [, first, second] = tree.roots
    expect(first.ignored).toBe(true)
    expect(first.key).not.toBe(second.key)
    expect(tree.getNode(second.key)).toBe(second)
  })

  test.each([null, undefined, []])('are none for %s', (data) => {
    const tree = createTree(data)
    expect([tree.roots, tree.size, tree.flatten(), tree.getFirst()]).toEqual([[], 0, [], null])
  })
})

describe('accessors', () => {
  test('default to key then id, and to label, then name, then the key', () => {
    const tree = createTree([
      { key: 0, id: 9, label: 'L', name: 'N' },
      { id: 1, name: 'N' },
      { id: 2 },
    ])
    expect(tree.roots.map(({ key, label }) => [key, label])).toEqual([
      [0, 'L'],
      [1, 'N'],
      [2, '2'],
    ])
  })

  test('read any shape', () => {
    const tree = createTree(['root'], {
      getKey: (item) => item.toUpperCase(),
      getChildren: (item) => ({ root: ['off', 'set', 'rule', 'far'], set: ['in'] })[item],
      getLabel: (item) => `The ${item}`,
      getDisabled: (item) => item === 'off',
      getIsGroup: (item) => item === 'set',
      getIgnored: (item) => item === 'rule',
      getIsLeaf: (item) => (item === 'far' ? false : undefined),
    })
    expect(tree.getNode('ROOT')!.children).toMatchObject([
      { key: 'OFF', label: 'The off', disabled: true },
      { isGroup: true },
      { ignored: true },
      { loaded: false },
    ])
  })

  test('give getKey the index and the parent node', () => {
    const tree = createTree(parse('a(b) c(b)'), {
      getKey: (item, index, parent) => `${parent?.key ?? ''}/${item.key}${index}`,
    })
    expect(text(tree.flatten())).toBe('/a0 /a0/b0 /c1 /c1/b0')
  })
})

describe('look-ups', () => {
  const tree = treeOf('a(b(c) [g d]) e(f)')

  test('list a level in row order', () => {
    expect([0, 1, 2, 3].map((level) => text(tree.getLevel(level)))).toEqual([
      'a e',
      'b g f',
      'c d',
      '',
    ])
  })

  test('give the path from the root', () => {
    expect(text(tree.getPath('d'))).toBe('a g d')
    expect(tree.getPath('nowhere')).toEqual([])
  })

  test('flatten everything, or the open branches and the groups in them', () => {
    expect(text(tree.flatten())).toBe('a b c g d e f')
    expect(text(tree.flatten(['a']))).toBe('a b g d e')
    expect(text(tree.flatten(['b']))).toBe('a e')
    expect(text(tree.flatten(null))).toBe('a e')
  })
})

describe('navigation', () => {
  const tree = treeOf('- a! [g [h b] [empty] - c!] d([i e! f]) z!')

  test.each([
    ['getNext', 'b', {}, 'd'],
    ['getPrev', 'd', {}, 'b'],
    ['getNext', 'd', {}, null],
    ['getPrev', 'b', {}, null],
    ['getNext', 'd', { loop: true }, 'b'],
    ['getPrev', 'b', { loop: true }, 'd'],
    ['getNext', 'b', { includeDisabled: true }, 'c'],
    ['getPrev', 'b', { includeDisabled: true }, 'a'],
    ['getNext', 'z', { loop: true, includeDisabled: true }, 'a'],
    ['getNext', 'f', {}, null],
    ['getNext', 'f', { loop: true }, 'f'],
    ['getChild', 'd', {}, 'f'],
    ['getChild', 'd', { includeDisabled: true }, 'e'],
    ['getChild', 'b', {}, null],
    ['getParent', 'f', {}, 'd'],
    ['getParent', 'b', {}, null],
    ['getNext', 'nowhere', { loop: true }, null],
  ] as const)('%s from %s with %j gives %s', (move, from, options, to) => {
    expect(tree[move](from, options)).toBe(tree.getNode(to))
  })

  test('starts at the first node that can be landed on', () => {
    expect(tree.getFirst()!.key).toBe('b')
    expect(treeOf('- a! [g]').getFirst()).toBeNull()
  })

  test('ends a loop that has nowhere to land', () => {
    expect(treeOf('a! - [g b!]').getNext('a', { loop: true })).toBeNull()
  })
})

test('ticks and unticks without keeping state or touching the value', () => {
  const tree = treeOf('a(b c)')
  const value = Object.freeze(['b'])
  expect(tree.check(['c'], value, { checkStrategy: 'parent' }).checkedKeys).toEqual(['a'])
  expect(tree.uncheck(['b'], ['a'])).toEqual({ checkedKeys: ['c'], indeterminateKeys: ['a'] })
  expect(tree.getCheckedKeys(value)).toEqual({ checkedKeys: ['b'], indeterminateKeys: ['a'] })
})
