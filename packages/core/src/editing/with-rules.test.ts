import { describe, expect, test, vi } from 'vitest'
import { text } from '../testing/example'
import { keys, parse, type Item } from '../testing/notation'
import { saving } from './testing/saving'

const failure = new Error('from the server')

describe('under sort', () => {
  const SORTED = { sort: (a, b) => a.label.localeCompare(b.label), defaultExpandedKeys: 'all' }

  test('places, data and the history are in the order of the data', () => {
    const { editor, onEdit, rows, shape } = saving('d b', { ...SORTED, answer: true })
    const before = editor.getData()
    editor.insert(parse('a'), { into: null })
    expect([rows(), text(editor.getData())]).toEqual(['a b d', 'd b a'])
    expect(onEdit.mock.lastCall![0]).toMatchObject([{ index: 2, afterKey: 'b', beforeKey: null }])
    editor.undo()
    expect([rows(), shape()]).toEqual(['b d', 'd b'])
    expect(editor.getData()).toBe(before)
  })

  test('turning it on or off is no edit, and leaves the history and pending steps', () => {
    const { editor, store, onEdit, onData, rows, pending } = saving('c a')
    editor.insert(parse('b'), { before: 'c' })
    store.setOptions({ sort: SORTED.sort })
    expect([rows(), pending(), editor.canUndo]).toEqual(['a b c', 'b', true])
    store.setOptions({ sort: undefined })
    expect([rows(), onEdit.mock.calls.length, onData.mock.calls.length]).toEqual(['b c a', 1, 1])
    editor.undo()
    expect(rows()).toBe('c a')
  })

  test('a new order keeps the history', () => {
    const { editor, store, rows } = saving('c a', { ...SORTED, answer: true })
    editor.insert(parse('b'), { before: 'c' })
    store.setOptions({ sort: (a, b) => SORTED.sort(b, a), revision: 1 })
    expect(rows()).toBe('c b a')
    editor.undo()
    expect(rows()).toBe('c a')
  })

  test('rows are sorted after a refusal, an edit from elsewhere and a new key', async () => {
    const { editor, rows, reject } = saving('f(d b) e', SORTED)
    editor.update('b', { key: 'b', label: 'z' })
    expect(rows()).toBe('e f d b')
    editor.receive([{ type: 'insert', items: parse('c'), parentKey: 'f' }])
    expect(rows()).toBe('e f c d b')
    await reject(failure)
    expect(rows()).toBe('e f b c d')
    editor.receive([{ type: 'update', key: 'd', item: { key: 'a' } }])
    expect(rows()).toBe('e f a b c')
  })
})

describe('with rules for rows', () => {
  const isFree = (item: Item) => item.label !== 'fixed'
  const RULES = { getCheckable: isFree, getSelectable: isFree, answer: true }

  test('a node that loses its check box leaves the value, until that is undone', () => {
    const { editor, store, value } = saving('a(b c)', RULES)
    store.check(['b'])
    editor.update('b', { key: 'b', label: 'fixed' })
    expect([value(), store.getRow('a')!.checkState]).toEqual(['', 'unchecked'])
    editor.undo()
    expect(value()).toBe('b')
  })

  test('a node that gains a check box starts unchecked, and so its parent is mixed', () => {
    const { editor, store, value } = saving('a(b c)', RULES)
    editor.update('b', { key: 'b', label: 'fixed' })
    store.check(['a'])
    editor.update('b', { key: 'b' })
    expect(value()).toBe('c')
  })

  test('an inserted node without a check box leaves its parent checked', () => {
    const { editor, store, value } = saving('a(b)', RULES)
    store.check(['a'])
    editor.insert([{ key: 'x', label: 'fixed' }], { into: 'a' })
    expect(value()).toBe('a b')
  })

  test('the cascade follows nodes that move below one without a check box', () => {
    const getCheckable = (item: Item) => item.key !== 'f'
    const { editor, store, value } = saving('a(b f()) c', { getCheckable, answer: true })
    store.check(['a'])
    editor.move(['c'], { into: 'f' })
    expect(value()).toBe('b')
    editor.undo()
    expect(value()).toBe('a b')
  })

  test('a node that cannot be selected can be edited', () => {
    const { editor, store, shape } = saving('a b', RULES)
    editor.insert([{ key: 'x', label: 'fixed' }], { into: null })
    editor.move(['x'], { before: 'a' })
    store.select(['x'])
    expect([shape(), store.getSelectedKeys()]).toEqual(['x=fixed a b', []])
  })

  test.each(['undo', 'refusal'])('maxKeys does not hold back what an %s restores', async (by) => {
    const onMaxKeys = vi.fn()
    const { editor, store, value, reject } = saving('a b c', { maxKeys: 2, onMaxKeys })
    store.check(keys('a b'))
    editor.remove(['a'])
    store.check(['c'])
    if (by === 'undo') editor.undo()
    else await reject(failure)
    expect([value(), onMaxKeys.mock.calls]).toEqual(['a b c', []])
  })
})
