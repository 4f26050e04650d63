import fc from 'fast-check'
import * as theirExports from 'treemate'
import { describe, expect, it } from 'vitest'
import * as ourExports from './index'
import { allItems, createBoth, forAll, pickKeys, picks, trees } from './testing/random-trees'

const { createTreeMate } = ourExports
const keysOf = (nodes) => nodes?.map((node) => node.key)

const PLAIN_FIELDS = ['key', 'level', 'index', 'isFirstChild', 'isLastChild']
const FLAGS = ['isLeaf', 'isGroup', 'ignored', 'disabled', 'shallowLoaded']

/** Everything that can be read from a tree's nodes. Items stand for nodes, as keys may repeat. */
function describeTree(tree, data) {
  const items = allItems(data)
  const id = (node) => node && items.indexOf(node.rawNode)
  const describeNode = (node) => ({
    ...Object.fromEntries([...PLAIN_FIELDS, ...FLAGS].map((field) => [field, node[field]])),
    ownFields: Object.keys(node),
    item: id(node),
    parent: id(node.parent),
    siblings: node.siblings.map(id),
    children: node.children?.map(describeNode),
  })
  return {
    members: Object.keys(tree).sort(),
    treeNodes: tree.treeNodes.map(describeNode),
    treeNodeMap: [...tree.treeNodeMap].map(([key, node]) => [key, id(node)]),
    levelTreeNodeMap: [...tree.levelTreeNodeMap].map(([level, nodes]) => [level, nodes.map(id)]),
    maxLevel: tree.maxLevel,
    found: [...keysOf(items), null, undefined, 'unknown'].map((key) => id(tree.getNode(key))),
  }
}

it('is compared with treemate itself, and has its exports', () => {
  expect(theirExports.createTreeMate).not.toBe(createTreeMate)
  expect(theirExports.createTreeMate([])).not.toHaveProperty('flattenedNodes')
  const names = Object.keys(theirExports).filter(
    (name) => !['default', '__esModule'].includes(name),
  )
  expect(Object.keys(ourExports).sort()).toEqual(names.sort())
})

describe.each([
  ['unique', trees()],
  ['duplicate and missing', trees({ duplicates: true })],
])('with %s keys, treemate gives the same', (_, data) => {
  it('nodes, maps and look-ups', () => {
    forAll({ data, ignoreEmptyChildren: fc.boolean() }, ({ data, ignoreEmptyChildren }) => {
      const { ours, theirs } = createBoth(data, { ignoreEmptyChildren })
      expect(describeTree(ours, data)).toEqual(describeTree(theirs, data))
    })
  })

  it('rows and row indexes', () => {
    forAll({ data, expanded: picks(20) }, ({ data, expanded }) => {
      const { ours, theirs } = createBoth(data)
      const keys = pickKeys(data, expanded)
      const answers = (tree, { flatten, createIndexGetter }) => ({
        rows: [keys, [], undefined, null].map((open) => keysOf(tree.getFlattenedNodes(open))),
        below: tree.treeNodes.map((root) => keysOf(flatten(root.children ?? [], keys))),
        indexes: [...keys, null].map(createIndexGetter(tree.getFlattenedNodes(keys))),
      })
      expect(answers(ours, ourExports)).toEqual(answers(theirs, theirExports))
    })
  })

  it('paths and containment', () => {
    const OPTIONS = [
      undefined,
      { includeGroup: true },
      { includeSelf: false },
      { includeGroup: true, includeSelf: false },
    ]
    forAll({ data, chosen: picks(8) }, ({ data, chosen }) => {
      const { ours, theirs } = createBoth(data)
      const keys = [...pickKeys(data, chosen), null]
      const answers = (tree) =>
        keys.map((key) => ({
          paths: OPTIONS.map((options) => tree.getPath(key, options)).map((path) => ({
            ...path,
            treeNodePath: keysOf(path.treeNodePath),
            treeNode: path.treeNode && path.treeNode.rawNode,
          })),
          // The others come from another tree over the same data, as in a filtered view.
          contains: keys.map((other) => tree.treeNodeMap.get(key)?.contains(theirs.getNode(other))),
        }))
      expect(answers(ours)).toEqual(answers(theirs))
    })
  })
})

describe('getNonLeafKeys', () => {
  it("gives treemate's keys in a loaded tree", () => {
    forAll({ data: trees({ unloaded: false }) }, ({ data }) => {
      const { ours, theirs } = createBoth(data)
      for (const options of [undefined, { preserveGroup: true }]) {
        expect(ours.getNonLeafKeys(options)).toEqual(theirs.getNonLeafKeys(options))
      }
    })
  })

  it('lists a node that is not loaded, where treemate throws', () => {
    const { ours, theirs } = createBoth([{ key: 'a', children: [{ key: 'b', isLeaf: false }] }])
    expect(() => theirs.getNonLeafKeys()).toThrow(TypeError)
    expect(ours.getNonLeafKeys()).toEqual(['a', 'b'])
  })
})

describe('options', () => {
  it('read items of any shape, and are called with the item alone', () => {
    const data = [
      {
        id: 1,
        kind: 'set',
        items: [
          { id: 2, off: 'yes' },
          { id: 3, kind: 'line' },
        ],
      },
    ]
    const reader =
      (read) =>
      (item, ...rest) => (expect(rest).toEqual([]), read(item))
    const { ours, theirs } = createBoth(data, {
      getKey: reader((item) => item.id),
      getChildren: reader((item) => item.items),
      getDisabled: reader((item) => item.off),
      getIsGroup: reader((item) => item.kind === 'set'),
      getIgnored: reader((item) => item.kind === 'line'),
    })
    expect(describeTree(ours, data)).toEqual(describeTree(theirs, data))
    expect(ours.getNode(2).disabled).toBe('yes')
    expect(ours.check(1, [])).toEqual({ checkedKeys: [1, 3], indeterminateKeys: [] })
  })

  it('fall back on the defaults when undefined', () => {
    const data = [{ key: 1, disabled: 1, type: 'divider', children: [{ key: 2, disabled: true }] }]
    const names = ['getKey', 'getChildren', 'getDisabled', 'getIsGroup', 'getIgnored']
    const { ours, theirs } = createBoth(data, Object.fromEntries(names.map((name) => [name])))
    expect(describeTree(ours, data)).toEqual(describeTree(theirs, data))
    expect(ours.getNode(1)).toMatchObject({ disabled: false, ignored: false })
  })

  it.each([true, false])('read odd items as treemate does (ignoreEmptyChildren: %s)', (flag) => {
    const data = [undefined, null, true, false].flatMap((isLeaf) =>
      [undefined, null, [], 'text', 0, {}].map((items) => ({ isLeaf, items })),
    )
    const options = { ignoreEmptyChildren: flag, getChildren: (item) => item.items }
    const { ours, theirs } = createBoth(data, options)
    expect(describeTree(ours, data)).toEqual(describeTree(theirs, data))
    expect(data.map(ours.getChildren)).toEqual(data.map(theirs.getChildren))
  })
})

describe('a tree', () => {
  const data = [{ key: 'a', children: [{ key: 'b' }, { key: 'c' }] }, { key: 'd' }]

  it('has methods that work when detached', () => {
    const { getNode, getNext, getPrev, getParent, getChild, getFirstAvailableNode, ...rest } =
      createTreeMate(data)
    const nodes = [getNode('a'), getNext('a'), getPrev('c'), getParent('b'), getChild('a')]
    expect(keysOf([...nodes, getFirstAvailableNode()])).toEqual(['a', 'd', 'b', 'a', 'b', 'a'])
    const { getPath, getFlattenedNodes, getNonLeafKeys, getCheckedKeys, check, uncheck } = rest
    expect(getPath('c').keyPath).toEqual(['a', 'c'])
    expect(keysOf(getFlattenedNodes(getNonLeafKeys()))).toEqual(['a', 'b', 'c', 'd'])
    expect(uncheck('b', check('a', getCheckedKeys(['d']))).checkedKeys).toEqual(['d', 'c'])
  })

  it('gives null for null, even when an item has no key', () => {
    const tree = createTreeMate([{}])
    for (const method of ['getNode', 'getNext', 'getPrev', 'getParent', 'getChild']) {
      expect([tree[method](null), tree[method](undefined, { loop: true })]).toEqual([null, null])
    }
    expect(tree.treeNodes[0].parent).toBe(null)
    expect(tree.treeNodes[0].children).toBe(undefined)
  })

  it('gives rows that the caller may change', () => {
    const tree = createTreeMate(data)
    tree.getFlattenedNodes().length = 0
    tree.getFlattenedNodes([]).length = 0
    expect(keysOf(tree.getFlattenedNodes([]))).toEqual(['a', 'd'])
    expect(keysOf(tree.getFlattenedNodes())).toEqual(['a', 'b', 'c', 'd'])
    expect(keysOf(tree.flattenedNodes)).toEqual(['a', 'b', 'c', 'd'])
  })
})
