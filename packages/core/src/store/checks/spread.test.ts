import { expect, test, vi } from 'vitest'
import { example } from '../../testing/example'
import { keys, parse } from '../../testing/notation'

test.each([
  ['a(b(c d) e)', 'down', '', 'b', 'b c d'],
  ['a(b(c d) e)', 'down', 'a b c d e', 'b', 'a e'],
  ['a(b(c d) e)', 'grant', '', 'b', 'a b c d'],
  ['a(b(c d) e)', 'grant', '', 'c c', 'a b'],
  ['a(b(c d) e)', 'grant', 'a b c', 'a', ''],
  ['a(b!(c(d)) e)', 'grant', '', 'a', 'a e'],
  ['a(b!(c(d)) e)', 'grant', '', 'd', 'c d'],
  ['a([g b] -)', 'grant', '', 'a', 'a b'],
  ['a([g b] c)', 'grant', '', 'b', 'a b'],
] as const)(
  '%s, %s, value "%s": toggling "%s" gives "%s"',
  (tree, checkSpread, from, toggled, to) => {
    const { store, value } = example(tree, { checkSpread, defaultCheckedKeys: keys(from) })
    for (const key of keys(toggled)) store.toggleChecked(key)
    expect([value(), store.getIndeterminateKeys()]).toEqual([to, []])
  },
)

test('no value, new data, load or edit checks anything', async () => {
  const { editor, answer, setData, value } = example('a(b) c?', {
    checkSpread: 'grant',
    checkStrategy: 'parent',
    defaultCheckedKeys: keys('a c'),
    defaultExpandedKeys: ['c'],
  })
  setData('a(b new) c?')
  await answer('c', 'd')
  editor.insert(parse('x'), { into: 'a' })
  expect(value()).toBe('a c')
})

test('unchecking reaches the keys below a checked branch that is not loaded', async () => {
  const { store, answer, value } = example('a(b?) z', {
    checkSpread: 'grant',
    defaultCheckedKeys: keys('a b c z'),
  })
  store.toggleChecked('a')
  await answer('b', 'c d')
  expect(value()).toBe('z')
})

test('an option of the wrong type is ignored, with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store, value } = example('a(b c)', { checkSpread: 'up', immutable: 'yes' } as never)
  store.check(keys('b c'))
  expect([value(), warn.mock.calls.flat()]).toEqual([
    'a b c',
    [expect.stringMatching(/checkSpread is "up".*"grant"/), expect.stringMatching(/immutable/)],
  ])
  warn.mockRestore()
})
