import { describe, expect, test, vi } from 'vitest'
import { example, text } from '../../testing/example'
import { keys } from '../../testing/notation'

describe('toggling', () => {
  // The tree, the strategy, the value at first, the keys toggled, then the value and mixed keys.
  test.each([
    ['a(b(c d) e)', 'all', '', 'a', 'a b c d e', ''],
    ['a(b(c d) e)', 'all', '', 'c', 'c', 'a b'],
    ['a(b(c d) e)', 'all', 'c', 'a', 'a b c d e', ''],
    ['a(b(c d) e)', 'parent', '', 'c d', 'b', 'a'],
    ['a(b(c d) e)', 'child', '', 'b', 'c d', 'a'],
    ['a(b(c d) e)', 'with-ancestors', '', 'c', 'a b c', 'a b'],
    ['a(b(c d) e)', 'with-ancestors', 'a b c', '', 'a b c', 'a b'],
    ['a(b(c d) e)', 'with-ancestors', 'a b', '', 'a b c d', 'a'],
    ['a(b c!)', 'with-ancestors', 'c', '', 'c', ''],
    ['a(c!)', 'with-ancestors', 'a c', '', 'a c', ''],
    ['a(b c)', 'parent', 'a', 'b', 'c', 'a'],
    ['a(b c!)', 'all', '', 'a', 'a b', ''],
    ['a(b c!)', 'all', '', 'a a', '', ''],
    ['a(b c!)', 'all', 'c', 'a a', 'c', ''],
    ['a(b c!)', 'all', 'c', 'c', 'c', ''],
    ['a(b c!)', 'parent', 'c', 'a', 'a c', ''],
    ['a(b c!)', 'child', 'c', 'a', 'b c', ''],
    ['a(b!(c d) e)', 'all', '', 'a', 'a e', ''],
    ['a(b!(c d) e)', 'all', '', 'c', 'c', ''],
    ['a(b!(c d) e)', 'all', 'b', '', 'b', ''],
    ['a!(b(c d))', 'all', '', 'c d', 'b c d', ''],
    ['a(b(c! d!) e)', 'child', '', 'a', 'b e', ''],
    ['a(b() c)', 'child', '', 'a', 'b c', ''],
    ['a(b?() c?)', 'child', '', 'a', 'b c', ''],
    ['a(b - c)', 'all', '', 'b c', 'a b c', ''],
    ['a([g b c] d)', 'parent', '', 'g', 'b c', 'a'],
    ['a([g b c] d)', 'all', 'g', '', 'b c', 'a'],
    ['a([g b!] d)', 'all', '', 'd', 'a d', ''],
    ['a(b c)', 'all', 'y c x', 'b', 'a b c y x', ''],
    ['a(b c)', 'all', 'x y', 'x z', 'y', ''],
    ["0('' 1 '1')", 'all', '', "'' 1", "'' 1", '0'],
  ] as const)('%s, %s, value "%s": toggling "%s" gives "%s"', (tree, checkStrategy, ...rest) => {
    const [start, toggled, value, mixed] = rest.map(keys)
    const { store } = example(tree, { checkStrategy, defaultCheckedKeys: start })
    for (const key of toggled) store.toggleChecked(key)
    expect([store.getCheckedKeys(), store.getIndeterminateKeys()]).toEqual([value, mixed])
    const reader = example(tree, { checkStrategy, checkedKeys: value }).store
    expect(reader.getCheckedKeys('with-ancestors')).toEqual(store.getCheckedKeys('with-ancestors'))
  })

  test("shows a group's members' state on the group, and never checks a divider", () => {
    const { store, stateOf } = example('[g b c] -')
    store.check(['b'])
    expect(stateOf('g')).toBe('mixed')
    store.check('all')
    expect(store.getRows().map((row) => row.checkState)).toEqual([
      'checked',
      'checked',
      'checked',
      'unchecked',
    ])
  })

  test('lets each node stand alone without the cascade', () => {
    const { store, value } = example('a(b c) d(e) [g f]', {
      cascade: false,
      checkStrategy: 'parent',
    })
    store.check(keys('a b e g'))
    expect([value(), store.getIndeterminateKeys()]).toEqual(['a b e', []])
  })

  test("reaches below disabled nodes with 'all', and drops absent keys", () => {
    const { store, value } = example('a b!(c) d!', { defaultCheckedKeys: keys('d gone') })
    store.check('all')
    expect(value()).toBe('a c d gone')
    store.uncheck('all')
    expect(value()).toBe('d')
  })

  test("empties a value of present and absent keys with 'all'", () => {
    const { store, value } = example('a', { defaultCheckedKeys: keys('a gone') })
    store.uncheck('all')
    expect(value()).toBe('')
  })

  test('keeps checks through collapsing and filtering', () => {
    const { store, value, onChecked } = example('a(b c)', {
      defaultCheckedKeys: ['b'],
      defaultExpandedKeys: 'all',
    })
    store.collapse('all')
    store.setOptions({ filter: 'c' })
    expect([value(), onChecked.mock.calls]).toEqual(['b', []])
  })
})

describe('the callback', () => {
  test('gets the value, the key acted on and the mixed keys as they were then', () => {
    const { store, onChecked } = example('a(b c)')
    store.toggleChecked('b')
    store.check(['b', 'c'])
    expect(onChecked.mock.calls).toEqual([
      [['b'], { key: 'b', indeterminateKeys: ['a'] }],
      [['a', 'b', 'c'], { key: undefined, indeterminateKeys: [] }],
    ])
  })

  test('gets a value of its own, which it may change', () => {
    const { store, value } = example('a b', { onCheckedKeysChange: (next) => next.push('b') })
    store.check(['a'])
    store.getCheckedKeys().pop()
    expect(value()).toBe('a')
  })
})

describe('when the data changes', () => {
  test('a value takes effect as its node arrives, with no callback', () => {
    const { setData, stateOf, onChecked } = example(null, { defaultCheckedKeys: ['b'] })
    setData('a(b c)')
    expect([stateOf('a'), stateOf('b'), onChecked.mock.calls]).toEqual(['mixed', 'checked', []])
  })

  test('absent keys follow the others', () => {
    const { store, setData, value } = example('a(b c)', { defaultCheckedKeys: ['b'] })
    setData('x(y)')
    store.check(['y'])
    expect(value()).toBe('x y b')
  })

  test.each([
    ['all', 'checked'],
    ['parent', 'checked'],
    ['child', 'unchecked'],
    ['with-ancestors', 'unchecked'],
  ] as const)("under '%s' a new child of a checked branch is %s", (checkStrategy, state) => {
    const { store, setData, stateOf } = example('a(b c)', { checkStrategy })
    store.check(['a'])
    setData('a(b c d)')
    expect([stateOf('d'), stateOf('a')]).toEqual([state, state === 'checked' ? state : 'mixed'])
  })

  test('a child that goes and comes back is not granted', () => {
    const { setData, value } = example('a(b c)', { defaultCheckedKeys: ['b'] })
    setData('a(b)')
    expect(value()).toBe('a b')
    setData('a(b c)')
    expect(value()).toBe('b')
  })
})

test('warns once of a key that differs from a node only in type', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store, setData } = example('1(2 3)', { checkedKeys: ['2'], defaultExpandedKeys: 'all' })
  setData('1(2 3)')
  expect(text(store.getRows().filter((row) => row.checkState !== 'unchecked'))).toBe('')
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"2".* 2 .*differ in type/)]])

  vi.stubEnv('NODE_ENV', 'production')
  example('1(2 3)', { checkedKeys: ['2'] })
  vi.unstubAllEnvs()
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})
