import { describe, expect, test } from 'vitest'
import type { Key } from '../../index'
import { example, text } from '../../testing/example'

describe.each([
  ['checkedKeys', 'toggleChecked', 'getCheckedKeys', 'onChecked'],
  ['expandedKeys', 'toggleExpanded', 'getExpandedKeys', 'onExpanded'],
  ['selectedKeys', 'toggleSelected', 'getSelectedKeys', 'onSelected'],
] as const)('controlled %s', (option, toggle, read, callback) => {
  function controlled(value: Key[] | null) {
    const made = example('a?() b?() c?()', { [option]: value })
    return { ...made, offers: () => made[callback].mock.calls.map(([next]) => text(next)) }
  }

  test('change only when the owner passes the next value back', () => {
    const { store, listener, offers } = controlled(['a'])
    const rows = store.getRows()
    store[toggle]('b')
    expect([offers(), store[read](), listener.mock.calls]).toEqual([['a b'], ['a'], []])
    expect(store.getRows().every((row, at) => row === rows[at])).toBe(true)
    store.setOptions({ [option]: ['a', 'b'] })
    expect([offers(), store[read]()]).toEqual([['a b'], ['a', 'b']])
    expect(store.getRows().map((row, at) => row === rows[at])).toEqual([true, false, true])
  })

  test('show what the owner made of the value', () => {
    const { store } = controlled([])
    store[toggle]('a')
    store.setOptions({ [option]: ['c'] })
    expect(store[read]()).toEqual(['c'])
  })

  test('start each action from the last value passed in, except in a batch', () => {
    const { store, offers } = controlled(null)
    const toggleBoth = () => ['a', 'b'].forEach((key) => store[toggle](key))
    toggleBoth()
    store.batch(toggleBoth)
    expect(offers()).toEqual(['a', 'b', 'a b'])
  })

  test('build on each other in a batch that also replaces the data', () => {
    const { store, setData, offers } = controlled([])
    store.batch(() => {
      store[toggle]('a')
      setData('a?() b?()')
      store[toggle]('b')
    })
    expect(offers()).toEqual(['a b'])
  })

  test('take an equal array as no change', () => {
    const { store, listener } = controlled(['a'])
    store.setOptions({ [option]: ['a'] })
    expect(listener).not.toHaveBeenCalled()
  })

  test('read an array that was changed in place when it is passed again', () => {
    const value = ['a']
    const { store } = controlled(value)
    value.push('b')
    store.setOptions({ [option]: value })
    expect(store[read]()).toEqual(['a', 'b'])
  })

  test('are empty for null, and the store’s own for undefined', () => {
    const { store } = controlled(['a'])
    store.setOptions({ [option]: null })
    store[toggle]('b')
    expect(store[read]()).toEqual([])
    store.setOptions({ [option]: undefined })
    store[toggle]('b')
    expect(store[read]()).toEqual(['b'])
  })
})
