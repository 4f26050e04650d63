// What the pages on migrating from Ant Design and Element Plus say, where that is easy to get wrong.
import { describe, expect, it, vi } from 'vitest'
import { screen, user } from './testing/harness'
import { lists, partOf, row as option, starterOf, tags } from './testing/popup-screen'
import { Cascader, Select } from './testing/popup-widgets'
import {
  OPEN,
  checkbox,
  checked,
  keys,
  mixed,
  renderTree,
  row,
  selected,
  shown,
  toggle,
} from './testing/render-tree'

const data = 'a(b(c d) e) f'
const paths = (text: string) => text.split(' ').map((path) => path.split('/'))
const shownPaths = () => JSON.parse(screen.getByRole('status').textContent)

describe('a tree', () => {
  it.each([
    ['SHOW_ALL, or getCheckedKeys()', 'all', 'b c d'],
    ['SHOW_PARENT', 'parent', 'b'],
    ['SHOW_CHILD, or getCheckedKeys(true)', 'child', 'c d'],
    ['the checked keys with the half-checked ones', 'with-ancestors', 'a b c d'],
  ] as const)('writes and reads %s as %j', async (_, checkStrategy, value) => {
    const onCheckedKeysChange = vi.fn()
    const options = {
      ...OPEN,
      checkable: true,
      checkStrategy,
      checkedKeys: [],
      onCheckedKeysChange,
    }
    const { update } = await renderTree(data, options)
    await user.click(checkbox('b'))
    const [given, { indeterminateKeys }] = onCheckedKeysChange.mock.lastCall!
    expect([given, indeterminateKeys]).toEqual([keys(value), ['a']])
    await update({ checkedKeys: keys(value).reverse() })
    expect([checked(), mixed()]).toEqual(['b c d', 'a'])
  })

  it('has checkStrictly as cascade: false', async () => {
    await renderTree(data, { ...OPEN, checkable: true, cascade: false })
    await user.click(checkbox('b'))
    expect([checked(), mixed()]).toEqual(['b', ''])
  })

  it.each([
    ['checks, as with check-on-click-node', undefined, ['e', '']],
    ['only selects, with a selection', 'single', ['', 'e']],
  ] as const)('has a click that %s', async (_, selectionMode, expected) => {
    await renderTree(data, { ...OPEN, checkable: true, selectionMode })
    await user.click(row('e'))
    expect([checked(), selected()]).toEqual(expected)
  })

  it.each([true, false])('can expand on a click, with checkable %s', async (checkable) => {
    function onClick(event: MouseEvent) {
      const row = view().getRowFrom(event.target)
      const isOnPart = (event.target as Element).closest('[data-espalier-part]')
      if (!row || row.isLeaf || isOnPart) return
      if (checkable) event.preventDefault()
      view().store.toggleExpanded(row.key)
    }
    const { view } = await renderTree(data, { checkable, treeProps: { onClick } })
    await user.click(row('a'))
    expect([shown(), checked(), selected()]).toEqual(['a b e f', '', checkable ? '' : 'a'])
    await user.click(row('e'))
    expect(checkable ? checked() : selected()).toBe('e')
    await user.click(toggle('a'))
    expect(shown()).toBe('a f')
  })

  it('does not expand the ancestors of default keys', async () => {
    await renderTree(data, { defaultExpandedKeys: ['b'] })
    expect(shown()).toBe('a f')
  })
})

it.each([
  [undefined, 'a'],
  [false, ''],
])('a select with pickBranches %s picks %j on a click on a branch', async (pickBranches, value) => {
  await starterOf(Select)({ data, pickBranches, defaultOpen: true })
  await user.click(option('a'))
  expect(tags()).toBe(value)
})

describe('a cascader', () => {
  const start = (props: object) => starterOf(Cascader)({ data, defaultOpen: true, ...props })

  it.each([
    ['Ant Design’s multiple', { checkStrategy: 'parent' }, 'a'],
    ['Element Plus’s multiple', { checkStrategy: 'child' }, 'a/b/c a/b/d a/e'],
    ['multiple with checkStrictly', { cascade: false }, 'a'],
  ])('has the value of %s, and expands what is checked', async (_, options, value) => {
    await start({ checkable: true, defaultPaths: [], ...options })
    await user.click(partOf('a', 'checkbox'))
    expect([shownPaths(), lists()]).toEqual([paths(value), ['a f', 'b e']])
  })

  it('has changeOnSelect, or checkStrictly alone, as pickBranches', async () => {
    const onPathsChange = vi.fn()
    await start({ pickBranches: true, onPathsChange })
    for (const label of ['a', 'b', 'c']) await user.click(option(label))
    expect(onPathsChange.mock.calls.flat(2)).toEqual(paths('a a/b a/b/c'))
  })

  it('has emitPath: false as a value of keys', async () => {
    const onSelectedKeysChange = vi.fn()
    await start({ onSelectedKeysChange })
    for (const label of ['a', 'b', 'c']) await user.click(option(label))
    expect(onSelectedKeysChange.mock.calls.map(([value]) => value)).toEqual([['c']])
  })
})
