import { describe, expect, it, vi } from 'vitest'
import { createTree } from '../index'
import { wholeTreeOf } from '../properties/testing/whole-tree'
import { example, text } from '../testing/example'
import { parse } from '../testing/notation'

const among = (keys: string) => (item) => keys.split(' ').includes(item.key)
const without = (keys: string) => ({ getCheckable: (item) => !among(keys)(item) })

describe('getCheckable', () => {
  it.each([
    ['all', 'a c d'],
    ['parent', 'a'],
    ['child', 'c d'],
    ['with-ancestors', 'a c d'],
  ])(
    'keeps a row out of the value, and lets checks pass through it, under %s',
    (checkStrategy, all) => {
      const { store, value, stateOf } = example('a(b(c d) e)', { checkStrategy, ...without('b e') })
      store.check(['c'])
      expect([stateOf('a'), text(store.getIndeterminateKeys())]).toEqual(['mixed', 'a'])
      store.check(['d', 'e'])
      expect([value(), stateOf('a')]).toEqual([all, 'checked'])
    },
  )

  it("cannot stand for those below it under 'parent', nor be checked without the cascade", () => {
    const tree = createTree(parse('a(b c)'), without('a'))
    expect(tree.check(['a'], [], { checkStrategy: 'parent' }).checkedKeys).toEqual(['b', 'c'])
    expect(tree.check('all', [], { cascade: false }).checkedKeys).toEqual(['b', 'c'])
  })

  it.each([
    ['all', 'a c', 'a x c'],
    ['parent', 'a', 'a'],
    ['child', 'a', 'x c'],
    ['with-ancestors', 'a', 'a x c'],
  ])(
    'has a checked ancestor cover what it has not loaded, under %s',
    async (checkStrategy, ...values) => {
      const { store, value, stateOf, answer } = example('a(b? c)', {
        checkStrategy,
        ...without('b'),
      })
      store.check(['c'])
      expect(stateOf('a')).toBe('mixed')
      store.check(['a'])
      expect(value()).toBe(values[0])
      store.expand(['b'])
      await answer('b', 'x')
      expect(value()).toBe(values[1])
    },
  )

  it("is loaded to find the keys that unchecking removes, under 'with-ancestors'", async () => {
    const options = {
      checkStrategy: 'with-ancestors',
      defaultCheckedKeys: ['a', 'x'],
      ...without('b'),
    }
    const { store, value, answer } = example('a(b? c)', options)
    store.uncheck(['a'])
    await answer('b', 'x y')
    expect(value()).toBe('')
  })

  it.each([{ checkStrategy: 'with-ancestors' }, { checkSpread: 'down' }])(
    'is not cleared once the branch above it has been checked again, given %o',
    async (rule) => {
      const options = { ...rule, defaultCheckedKeys: ['a', 'x'], ...without('b') }
      const { store, stateOf, answer } = example('a(b? c)', options)
      store.uncheck(['a'])
      store.check(['a'])
      await answer('b', 'x')
      expect([stateOf('a'), stateOf('x')]).toEqual(['checked', 'checked'])
    },
  )

  it('leaves the whole tree checked if it is disabled and not loaded', () => {
    const { store } = example('a b!?', { defaultCheckedKeys: ['a'], ...without('b') })
    expect(wholeTreeOf(store).checkState).toBe('checked')
  })

  it('is loaded for them even if nothing else changes in a controlled value', async () => {
    const options = { checkStrategy: 'with-ancestors', checkedKeys: ['x'], ...without('b') }
    const { store, onChecked, answer } = example('b?', options)
    store.uncheck(['b'])
    await answer('b', 'x y')
    expect(onChecked.mock.calls.map(([keys]) => keys)).toEqual([[]])
  })
})

it('locks a check with getCheckDisabled, and leaves the row to be selected', () => {
  const options = { getCheckDisabled: among('b c'), defaultCheckedKeys: ['b'] }
  const { store, value, row } = example('a(b c(x) d)', options)
  store.check(['a', 'c'])
  expect(value()).toBe('a b d')
  store.uncheck('all')
  store.select(['b'])
  expect([value(), row('b').selected, row('b').disabled]).toEqual(['b', true, false])
})

it('never selects a row against getSelectable, though a value can drop its key', () => {
  const options = { getSelectable: (item) => item.key !== 'b', defaultSelectedKeys: ['b'] }
  const { store, value, row } = example('a b c', options)
  expect(row('b').selected).toBe(false)
  store.toggleSelected('b')
  store.toggleSelected('b')
  store.select(['b'])
  expect(store.getSelectedKeys()).toEqual([])
  store.select(['a'])
  store.selectRange('c')
  store.check(['b'])
  store.focus('b')
  expect([store.getSelectedKeys(), value(), store.focusedKey]).toEqual([['a', 'c'], 'b', 'b'])
})

describe('maxKeys', () => {
  it.each([undefined, []])('refuses a check whole, with checkedKeys: %j', (checkedKeys) => {
    const onMaxKeys = vi.fn()
    const options = { maxKeys: 2, onMaxKeys, checkStrategy: 'child', checkedKeys }
    const { store, onChecked, stateOf } = example('a(1 2 3) b', options)
    store.toggleChecked('a')
    expect([stateOf(1), onChecked.mock.calls, onMaxKeys.mock.calls]).toEqual([
      'unchecked',
      [],
      [[]],
    ])
    store.batch(() => ['b', 1, 2].forEach(store.toggleChecked))
    expect([onChecked.mock.calls[0][0], onMaxKeys.mock.calls.length]).toEqual([[1, 'b'], 2])
  })

  it.each([
    ['is cleared if all of it is too much', 3, '', 'b'],
    ['is checked if all of it fits', 4, '', 'x1 x2 y b'],
    ['is cleared only of what passes a filter', 2, 'x', 'b'],
  ])('a mixed branch that is toggled %s', (_, maxKeys, filter, expected) => {
    const onMaxKeys = vi.fn()
    const options = { maxKeys, onMaxKeys, filter, checkStrategy: 'child' }
    const { store, value } = example('a(x1 x2 y) b', {
      ...options,
      defaultCheckedKeys: ['x1', 'b'],
    })
    store.toggleChecked('a')
    expect([value(), onMaxKeys.mock.calls]).toEqual([expected, []])
  })

  it('keeps a longer value, lets it shrink, and refuses no unchecking', () => {
    const options = { maxKeys: 1, checkStrategy: 'parent', defaultCheckedKeys: [1, 2, 'b'] }
    const { store, value } = example('a(1 2 3) b c', options)
    store.check(['c'])
    store.check([3])
    expect(value()).toBe('a b')
    store.toggleChecked(1)
    expect(value()).toBe('2 3 b')
  })

  it('refuses a pick and a range, which goes on from where it was', () => {
    const { store } = example('a b c d e', { maxKeys: 2 })
    store.select(['c'])
    store.selectRange('d')
    store.selectRange('a')
    store.toggleSelected('e')
    store.select('all')
    expect(text(store.getSelectedKeys())).toBe('c d')
    store.selectRange('b')
    expect(text(store.getSelectedKeys())).toBe('c b')
  })
})

describe('accordion', () => {
  it('collapses the siblings of a branch that is expanded, through groups too, in one change', () => {
    const options = { accordion: true, defaultExpandedKeys: ['a', 'x'] }
    const { store, onExpanded } = example('[g a(x(1) y(2))] [h b(z(3))]', options)
    store.expand(['y'])
    store.reveal(3)
    store.toggleExpanded('a')
    expect(onExpanded.mock.calls.map(([keys]) => text(keys))).toEqual(['a y', 'y b z', 'a y z'])
  })

  it('leaves a search alone', () => {
    const { store, rows } = example('a(x1) b(x2)', { accordion: true, filter: 'x' })
    store.collapse(['a'])
    store.expand(['a'])
    expect(rows()).toBe('a x1 b x2')
  })
})

it.each([
  ['maxKeys', '2'],
  ['maxKeys', -1],
  ['accordion', 'yes'],
  ['getCheckable', false],
  ['getCheckDisabled', true],
  ['getSelectable', 'id'],
  ['sort', 'name'],
])('ignores %s: %j, and warns of it by name', (name, value) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const app = example('b(1) a(2)', { [name]: value })
  for (const act of ['check', 'select', 'expand']) app.store[act]('all')
  expect([app.value(), text(app.store.getSelectedKeys()), app.rows()]).toEqual(
    Array(3).fill('b 1 a 2'),
  )
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`${name} is`)]])
  warn.mockRestore()
})
