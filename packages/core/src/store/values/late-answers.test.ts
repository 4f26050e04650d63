import { expect, test } from 'vitest'
import { example, text } from '../../testing/example'
import { keys, parse } from '../../testing/notation'

const offers = (callback): string[] => callback.mock.calls.map(([next]) => text(next))

test('an edit that is undone inside onDataChange leaves controlled values alone', () => {
  const made = example('f(a b) c', { checkedKeys: keys('f a b'), expandedKeys: ['f'] })
  made.onData.mockImplementationOnce(() => made.editor.undo())
  made.editor.remove(['f'])
  expect([made.rows(), made.value()]).toEqual(['f a b c', 'f a b'])
  expect([offers(made.onChecked), offers(made.onExpanded)]).toEqual([[], []])
})

test('loads that fail one after another each collapse their branch, and none is retried', async () => {
  const { store, requests, onExpanded } = example('a? b? c?', { expandedKeys: keys('a b c') })
  await requests[0].fail('down')
  await requests[1].fail('down')
  store.setOptions({ expandedKeys: keys('b c') })
  await requests[2].fail('down')
  store.setOptions({ expandedKeys: ['c'] })
  store.setOptions({ expandedKeys: [] })
  expect([offers(onExpanded), requests.length]).toEqual([['b c', 'c', ''], 3])
})

test('a load waits for a check that is on its way back, and then builds on it', async () => {
  const { store, answer, onChecked } = example('a? b', { checkedKeys: ['a'], expandedKeys: ['a'] })
  store.check(['b'])
  await answer('a', 'c')
  expect(offers(onChecked)).toEqual(['a b'])
  store.setOptions({ checkedKeys: keys('a b') })
  expect(offers(onChecked)).toEqual(['a b', 'a c b'])
  expect(onChecked.mock.lastCall![1].added).toEqual(['c'])
})

test('a check that was refused comes back with neither a load nor an edit', async () => {
  const made = example('a? secret d', { checkedKeys: keys('a d'), expandedKeys: ['a'] })
  made.store.check(['secret'])
  made.onChecked.mockClear()
  await made.answer('a', 'c')
  made.editor.remove(['d'])
  expect(offers(made.onChecked)).toEqual(['a c'])
})

test('of two inserts into a checked folder, neither is checked', () => {
  const { store, editor, onChecked, value } = example('f(a)', { checkedKeys: keys('f a') })
  editor.insert(parse('x'), { into: 'f' })
  editor.insert(parse('y'), { into: 'f' })
  store.setOptions({ checkedKeys: onChecked.mock.lastCall![0] })
  expect(value()).toBe('a')
})

test.each(['checkedKeys', 'defaultCheckedKeys'])(
  'added and removed turn the %s that were passed into the new value',
  (option) => {
    const { store, onChecked } = example('a(b c)', { [option]: ['a'] })
    store.uncheck(['b'])
    const [next, { added, removed }] = onChecked.mock.lastCall!
    expect([next, added, removed]).toEqual([['c'], ['c'], ['a']])
  },
)

test('mixed keys that are read long after the tree has changed are those of their value', () => {
  const { store, editor, onChecked } = example('a(b c) d')
  for (let count = 0; count < 21; count++) store.toggleChecked('b')
  editor.remove(['d'])
  editor.insert(parse('x(y)'), { before: 'a' })
  expect(onChecked.mock.calls[0][1].indeterminateKeys).toEqual(['a'])
})
