import { describe, expect, test } from 'vitest'
import { createTree } from '../../index'
import { example, text } from '../../testing/example'
import { keys, parse } from '../../testing/notation'

const checkStrategy = 'with-ancestors'

describe.each(['defaultCheckedKeys', 'checkedKeys'])('with %s', (option) => {
  function permissions(tree: string, value: string) {
    const made = example(tree, { checkStrategy, [option]: keys(value) })
    if (option === 'checkedKeys') {
      made.onChecked.mockImplementation((checkedKeys) => made.store.setOptions({ checkedKeys }))
    }
    return { ...made, calls: () => made.onChecked.mock.calls.map(([next]) => text(next)) }
  }

  test('a branch whose only key has been deleted grants nothing', () => {
    const { store, value, stateOf, calls } = permissions('a(c d) e', 'a b')
    expect([value(), stateOf('a'), stateOf('c'), calls()]).toEqual([
      'a b',
      'mixed',
      'unchecked',
      [],
    ])
    store.check(['e'])
    expect(value()).toBe('a e b')
  })

  test('the same holds when new data deletes it', () => {
    const { setData, value } = permissions('a(b c d)', 'a b')
    setData('a(c d)')
    expect(value()).toBe('a b')
  })

  test('removing the last unknown key does not turn the branch into a grant', () => {
    const { store, value } = permissions('a(c d) e', 'a e b')
    store.uncheck(['b'])
    expect(value()).toBe('e')
  })

  test('a branch that is not loaded is mixed, and its keys take effect when it loads', async () => {
    const { store, answer, value, stateOf, calls } = permissions('a?', 'a b')
    expect(stateOf('a')).toBe('mixed')
    store.expand(['a'])
    await answer('a', 'b c')
    expect([value(), stateOf('c'), calls()]).toEqual(['a b', 'unchecked', []])
  })

  test('checking it covers all that comes, though the value stays the same', async () => {
    const { store, answer, value, stateOf } = permissions('a?', 'a b')
    store.toggleChecked('a')
    expect([value(), stateOf('a')]).toEqual(['a b', 'checked'])
    store.expand(['a'])
    await answer('a', 'b c')
    expect(value()).toBe('a b c')
  })

  test('unchecking it loads it, level after level, to remove the keys below', async () => {
    const { store, answer, requests, calls, row } = permissions('a? z?', 'a b c z y')
    store.uncheck(['a'])
    await answer('a', 'b? d?')
    await answer('b', 'c')
    expect([calls(), text(requests)]).toEqual([['z b c y', 'z c y', 'z y'], 'a b'])
    expect(row('a')).toMatchObject({ expanded: false, checkState: 'unchecked' })
  })

  test('if that load fails the keys stay, and the row has the error', async () => {
    const { store, requests, value, row } = permissions('a?', 'a b')
    store.uncheck(['a'])
    await requests[0].fail('down')
    expect([value(), row('a').error, requests.length]).toEqual(['b', 'down', 1])
  })

  test('checking it again before the answer keeps everything', async () => {
    const { store, answer, value } = permissions('a?', 'a b')
    store.uncheck(['a'])
    store.check(['a'])
    await answer('a', 'b c')
    expect(value()).toBe('a b c')
  })

  test('a loaded branch with no child that counts is checked', () => {
    const { stateOf } = permissions('a?() b(c!)', 'a b gone')
    expect([stateOf('a'), stateOf('b')]).toEqual(['checked', 'checked'])
  })
})

test('a branch that was checked here is undecided in a value that the store did not offer', () => {
  const { store, stateOf } = example('a? b', { checkStrategy, checkedKeys: ['gone'] })
  store.check(['a'])
  store.setOptions({ checkedKeys: keys('gone a') })
  expect(stateOf('a')).toBe('checked')
  store.setOptions({ checkedKeys: keys('a b gone') })
  expect(stateOf('a')).toBe('mixed')
})

test('an unchecking that is refused loads nothing and removes nothing', () => {
  const { store, requests, value } = example('a?', { checkStrategy, checkedKeys: keys('a b') })
  store.uncheck(['a'])
  expect([requests, value()]).toEqual([[], 'a b'])
})

test('a server that expands the value grants nothing either', () => {
  expect(createTree(parse('a(c d)')).getCheckedKeys(keys('a b'), { checkStrategy })).toEqual({
    checkedKeys: keys('a b'),
    indeterminateKeys: ['a'],
  })
})

test('undoing an edit that put a checked node below an undecided branch leaves it undecided', () => {
  const { editor, value } = example('a(b(c) d)', { checkStrategy, defaultCheckedKeys: keys('a x') })
  editor.insert(parse('x'), { into: 'b' })
  expect(value()).toBe('a b x')
  editor.undo()
  expect(value()).toBe('a x')
})

test('an unchecking that waits for its load takes nothing from another value', async () => {
  const { store, answer, value, onChecked } = example('a?', {
    checkStrategy,
    checkedKeys: keys('a b'),
  })
  store.uncheck(['a'])
  store.setOptions({ checkedKeys: ['b'] })
  store.setOptions({ checkedKeys: ['c'] })
  await answer('a', 'b c')
  expect([value(), text(onChecked.mock.lastCall![0])]).toEqual(['a c', 'a c'])
})
