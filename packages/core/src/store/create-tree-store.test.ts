import { describe, expect, test, vi } from 'vitest'
import { createTreeStore } from '../index'
import { example, text } from '../testing/example'
import { keys, parse, type Item } from '../testing/notation'

describe('rows', () => {
  test('are plain values with these fields and no others', () => {
    const data = parse('a(- b c)')
    const store = createTreeStore({ data, defaultExpandedKeys: ['a'] })
    expect(store.getRow('c')).toStrictEqual({
      ...{ key: 'c', data: data[0].children[2], label: 'c', level: 1, posInSet: 2, setSize: 2 },
      ...{ parentKey: 'a', isMore: false, pending: false },
      ...{ isLeaf: true, isGroup: false, ignored: false, disabled: false, expanded: false },
      ...{ selected: false, focused: false, checkState: 'unchecked' },
      ...{ matched: false, loading: false, error: undefined },
    })
  })

  test.each(
    [
      [1, 3],
      [-2],
      [2, 99],
      [3, 1],
      [0, -1],
      [1.7, 3.2],
      [NaN, 2],
      [0, NaN],
      [-Infinity],
      [-0.5],
      [0, -0.5],
    ].map((range) => [range]),
  )('are cut like an array by %j', (range) => {
    const { store } = example('a b c d')
    expect(text(store.getRows(...range))).toBe(text(keys('a b c d').slice(...range)))
  })

  test('exist for hidden nodes, which have no index', () => {
    const { store } = example('a(b) c')
    expect([store.getRow('b')!.key, store.getRow('x')]).toEqual(['b', null])
    expect(keys('a b c x').map((key) => store.getRowIndex(key))).toEqual([0, -1, 1, -1])
  })

  test('stay the same objects unless a field changes, even when they shift', () => {
    const { store } = example('x(y) a(b(c d) e) f', { defaultExpandedKeys: keys('a b') })
    const before = store.getRows()
    store.check(['c'])
    store.expand(['x'])
    expect(text(store.getRows().filter((row) => before.includes(row)))).toBe('d e f')
    expect(before[3].checkState).toBe('unchecked')
  })

  test('keep their identity in the latest range, and among the 10,000 last read', () => {
    const store = createTreeStore({ data: Array.from({ length: 50_000 }, (_, key) => ({ key })) })
    const range = store.getRows(0, 15_000)
    const single = Array.from({ length: 35_000 }, (_, at) => store.getRow(15_000 + at)!)
    expect(single.slice(-10_000).every((row) => store.getRow(row.key) === row)).toBe(true)
    expect(store.getRows(0, 15_000).every((row, at) => row === range[at])).toBe(true)
  })
})

describe('expansion', () => {
  test('opens, closes and reveals, and remembers what is open below a closed branch', () => {
    const { store, rows, onExpanded } = example('a(b(c)) d(e)')
    store.expand(['d'])
    store.reveal('c')
    expect(rows()).toBe('a b c d e')
    expect(onExpanded).toHaveBeenLastCalledWith(keys('a b d'), { key: 'c' })
    store.toggleExpanded('a')
    expect([rows(), text(store.getExpandedKeys())]).toEqual(['a d e', 'b d'])
    store.collapse('all')
    expect(store.getExpandedKeys()).toEqual([])
  })

  test('opens disabled branches, and never closes a group', () => {
    const { store, rows } = example('a!(b) [g c]')
    store.toggleExpanded('a')
    store.toggleExpanded('g')
    expect([rows(), store.getExpandedKeys()]).toEqual(['a b g c', ['a']])
  })

  test("lets the default 'all' wait for the first data, and only that", () => {
    const { setData, rows } = example(null, { defaultExpandedKeys: 'all' })
    setData('')
    setData('a(b c)')
    expect(rows()).toBe('a b c')
    setData('a(b c) d(e)')
    expect(rows()).toBe('a b c d')
  })

  test('keeps an absent key until its node arrives, and does not add one', () => {
    const { store, setData, rows } = example('a', { defaultExpandedKeys: ['x'] })
    store.expand(['z'])
    store.collapse(['x'])
    setData('x(y) z(w)')
    expect(rows()).toBe('x y z')
  })
})

describe('listeners', () => {
  test('hear once of an action or a batch, until they unsubscribe', () => {
    const { store, onChecked } = example('a(b c)')
    const listener = vi.fn()
    const unsubscribe = store.subscribe(listener)
    const result = store.batch(() => {
      store.check(['b'])
      store.batch(() => store.check(['c']))
      store.expand('all')
      return 'done'
    })
    expect([result, listener.mock.calls.length, onChecked.mock.calls.length]).toEqual([
      'done',
      1,
      1,
    ])
    unsubscribe()
    store.uncheck('all')
    expect(listener).toHaveBeenCalledOnce()
  })

  test('hear nothing when nothing changes', () => {
    const { store, listener } = example('a(b c!)', { defaultCheckedKeys: ['b'] })
    store.check(['a', 'c', 'x'])
    store.collapse('all')
    store.select([])
    store.setOptions({ filter: ' ', getLabel: () => 'new', onCheckedKeysChange() {} })
    expect(listener).not.toHaveBeenCalled()
  })

  test('hear nothing after destroy', () => {
    const { store, listener } = example('a')
    store.destroy()
    store.check(['a'])
    expect(listener).not.toHaveBeenCalled()
  })
})

describe('callbacks', () => {
  test('may act on the store, and listeners hear of it all once', () => {
    const { store, rows, listener } = example('a(b)', {
      onCheckedKeysChange: (next) => store.expand(next),
    })
    store.check(['a'])
    expect([rows(), listener.mock.calls.length]).toEqual(['a b', 1])
  })

  test('are not called for a batch that ends where it began', () => {
    const { store, onChecked } = example('a')
    store.batch(() => keys('a a').forEach(store.toggleChecked))
    expect(onChecked).not.toHaveBeenCalled()
  })

  test('are called once for a batch that also replaces the data', () => {
    const { store, setData, onChecked } = example('a b')
    store.batch(() => {
      store.check(['a'])
      setData('a b c')
      store.check(['c'])
    })
    expect(onChecked.mock.calls.map(([next]) => text(next))).toEqual(['a c'])
  })

  test('are always the latest', () => {
    const { store, onChecked } = example('a')
    const onCheckedKeysChange = vi.fn()
    store.setOptions({ onCheckedKeysChange })
    store.check(['a'])
    expect([onChecked.mock.calls.length, onCheckedKeysChange.mock.calls.length]).toEqual([0, 1])
  })
})

describe('options', () => {
  test('read accessors again for a new revision, not for a new function, and keep state', () => {
    const { store, row, rows, value } = example('a(b c)', { defaultExpandedKeys: ['a'] })
    store.check(['b'])
    store.setOptions({ getDisabled: (item) => item.key === 'b' })
    expect(row('b').disabled).toBe(false)
    store.setOptions({ revision: 1 })
    expect([row('b').disabled, rows(), value()]).toEqual([true, 'a b c', 'b'])
  })

  test('read a new array again, though its items are the old ones changed in place', () => {
    const data: Item[] = parse('a(b)')
    const store = createTreeStore({ data, defaultExpandedKeys: ['a'] })
    data[0].children!.push({ key: 'c' })
    store.setOptions({ data })
    expect(store.rowCount).toBe(2)
    store.setOptions({ data: [...data] })
    expect(store.rowCount).toBe(3)
  })

  test('keep expansion and focus through an equal copy of the data', () => {
    const { store, setData, rows } = example('a(b c)')
    store.expand(['a'])
    store.focus('c')
    setData('a(b c)')
    expect([rows(), store.focusedKey]).toEqual(['a b c', 'c'])
  })
})

test('has methods that work when detached', () => {
  const { check, expand, getRows, getCheckedKeys, setOptions } = createTreeStore<Item>({
    data: null,
  })
  setOptions({ data: parse('a(b)') })
  check(['b'])
  expand('all')
  expect([text(getRows()), text(getCheckedKeys())]).toEqual(['a b', 'a b'])
})
