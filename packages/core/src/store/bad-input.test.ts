import { expect, test, vi } from 'vitest'
import { createTreeStore } from '../index'
import { example, refusal } from '../testing/example'
import { parse } from '../testing/notation'

const failure = new Error('from the user')
const fail = () => {
  throw failure
}

test.each([
  ['a Set', new Set(['ab']), ['ab']],
  ['a lone string', 'ab', ['ab']],
  ['a lone 0', 0, [0]],
  ['a list with gaps and repeats', ['ab', null, 'ab', undefined], ['ab']],
])('takes %s for keys, in values and in actions', (_, given, expected) => {
  const passed = example('a b ab 0', { checkedKeys: given, selectedKeys: given } as never).store
  const acted = example('a b ab 0').store
  acted.check(given as never)
  acted.select(given as never)
  for (const store of [passed, acted]) {
    expect([store.getCheckedKeys(), store.getSelectedKeys()]).toEqual([expected, expected])
  }
})

test.each([
  [{ checkStrategy: 'children' }, /checkStrategy is "children".*"child"/],
  [{ selectionMode: 'multi' }, /selectionMode is "multi".*"multiple"/],
  [{ checkedKeys: [{ key: 'a' }] }, /checkedKeys holds an object/],
  [{ expandedKeys: { a: true } }, /expandedKeys holds an object/],
  [{ selectedKeys: [NaN] }, /selectedKeys holds NaN/],
  [{ loadChildren: '/api/children' }, /loadChildren/],
  [{ getKey: 'id', revision: 1 }, /getKey/],
  [{ getChildren: 'items', revision: 1 }, /getChildren/],
])('refuses the options %j, and stays usable', (options, message) => {
  expect(refusal('invalid-option', () => example('a', options as never))).toMatch(message)
  const { store, value, listener } = example('a(b)')
  refusal('invalid-option', () => store.setOptions({ data: [], ...options } as never))
  expect(listener).not.toHaveBeenCalled()
  store.check(['b'])
  expect(value()).toBe('a b')
})

test('refuses a misspelt argument', () => {
  const { store } = example('a')
  expect(refusal('invalid-option', () => store.moveFocus('down' as never))).toContain('"next"')
  refusal('invalid-option', () => store.getCheckedKeys('leaf' as never))
  refusal('invalid-option', () => store.check([store.getRow('a')] as never))
})

test('has no rows while a query is loading, and takes every action', async () => {
  const store = createTreeStore({ data: undefined, filter: 'a' })
  store.check('all')
  store.expand('all')
  store.selectRange('a')
  store.moveFocus('next')
  store.reveal('a')
  await store.load('a')
  expect([store.getRows(), store.getCheckedKeys(), store.focusedKey]).toEqual([[], [], null])
})

test.each(['getKey', 'getChildren', 'getLabel', 'getDisabled', 'matches'])(
  'passes on what %s throws, and keeps the options it had',
  (name) => {
    const { store, setData, rows } = example('a b')
    expect(() => store.setOptions({ data: parse('x'), filter: 'x', [name]: fail })).toThrow(failure)
    expect(rows()).toBe('a b')
    setData('c d')
    expect(rows()).toBe('c d')
  },
)

test('tells everyone of a change before it passes on what a callback or listener threw', () => {
  const { store, value } = example('a b', { onCheckedKeysChange: fail })
  const last = vi.fn()
  store.subscribe(fail)
  store.subscribe(last)
  expect(() => store.check(['a'])).toThrow(failure)
  expect(() => store.focus('b')).toThrow(failure)
  expect([value(), store.focusedKey, last.mock.calls.length]).toEqual(['a', 'b', 2])
})

test('finishes a load whose listener throws, and logs the error', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { store, answer, rows, row } = example('a?', { defaultExpandedKeys: ['a'] })
  store.subscribe(fail)
  await answer('a', 'b')
  expect([rows(), row('a').error, log.mock.calls]).toEqual(['a b', undefined, [[failure]]])
  log.mockRestore()
})

test('goes on notifying after a batch that throws', () => {
  const { store, listener } = example('a')
  expect(() => store.batch(fail)).toThrow(failure)
  store.check(['a'])
  expect(listener).toHaveBeenCalledOnce()
})
