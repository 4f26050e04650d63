import { computed, isProxy, isReactive, reactive, readonly, ref } from 'vue'
import { describe, expect, it } from 'vitest'
import { createTreeMate } from './index'

const OPTIONS = { getIgnored: (item) => item.type === 'divider' }

describe('in reactive data', () => {
  it.each([
    ['key', { key: 'b' }, 'a', 'b'],
    ['disabled', { disabled: true }, false, true],
    ['isLeaf', { children: [] }, true, false],
    ['isGroup', { type: 'group' }, false, true],
    ['ignored', { type: 'divider' }, false, true],
    ['shallowLoaded', { isLeaf: false }, true, false],
  ])("Vue tracks a node's %s", (field, change, before, after) => {
    const data = reactive([{ key: 'a' }])
    const [node] = createTreeMate(data, OPTIONS).treeNodes
    const value = computed(() => node[field])
    expect(value.value).toBe(before)
    Object.assign(data[0], change)
    expect(value.value).toBe(after)
  })

  it('a computed tree is created again when any item gains children, but not when disabled', () => {
    const data = reactive([{ key: 'a', children: [{ key: 'b' }] }])
    const tree = computed(() => createTreeMate(data))
    const first = tree.value
    data[0].children[0].disabled = true
    expect(tree.value).toBe(first)
    data[0].children[0].children = [{ key: 'c' }]
    expect(tree.value.getPath('c').keyPath).toEqual(['a', 'b', 'c'])
    data[0].children.push({ key: 'd' })
    expect(tree.value.getNext('b').key).toBe('d')
  })

  it('computed checks follow both the value and the items', () => {
    const data = reactive([{ key: 'r', children: [{ key: 'a' }, { key: 'b' }] }])
    const tree = createTreeMate(data)
    const value = reactive([])
    const checks = computed(() => tree.getCheckedKeys(value))
    expect(checks.value.checkedKeys).toEqual([])
    value.push('a')
    expect(checks.value).toEqual({ checkedKeys: ['a'], indeterminateKeys: ['r'] })
    data[0].children[1].disabled = true
    expect(checks.value).toEqual({ checkedKeys: ['a', 'r'], indeterminateKeys: [] })
  })
})

describe.each([
  ['ref', (value) => ref(value).value],
  ['readonly', readonly],
])('behind a %s proxy', (_, wrap) => {
  const inner = { key: 'H', type: 'group', children: [{ key: 'a' }] }
  const outer = { key: 'G', type: 'group', children: [inner] }
  const data = [{ key: 'r', children: [outer, { key: 'b' }] }]

  it('a node reads, moves and compares as it does bare', () => {
    const tree = createTreeMate(data)
    const node = wrap(tree.getNode('a'))
    expect(isProxy(node)).toBe(true)
    expect(node).toMatchObject({ key: 'a', isLeaf: true, disabled: false, fIndex: 3 })
    const moves = [node.getNext(), node.getPrev({ loop: true }), node.getParent().getChild()]
    expect(moves.map((to) => to.key)).toEqual(['b', 'b', 'a'])
    expect(node.getPrev()).toBe(null)
    expect(node.getParent().contains(tree.getNode('b'))).toBe(true)
  })

  it('a tree works too', () => {
    const tree = wrap(createTreeMate(data))
    expect(tree.check('a', []).indeterminateKeys).toEqual(['r'])
    expect(tree.flattenedNodes.map((node) => node.key)).toEqual(['r', 'G', 'H', 'a', 'b'])
  })
})

it('tracks plain items through a reactive node', () => {
  const node = reactive(createTreeMate([{ key: 'a' }]).treeNodes[0])
  const disabled = computed(() => node.disabled)
  expect([isReactive(node.rawNode), disabled.value]).toEqual([true, false])
  node.rawNode.disabled = true
  expect(disabled.value).toBe(true)
})
