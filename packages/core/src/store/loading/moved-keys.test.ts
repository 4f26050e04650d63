import { describe, expect, test, vi } from 'vitest'
import { example, refusal, text } from '../../testing/example'
import { keys, parse } from '../../testing/notation'
import { settled } from '../../testing/server'

describe.each([false, true])('with immutable: %s', (immutable) => {
  async function loaded(tree = 'docs? other?') {
    const made = example(tree, { immutable, defaultExpandedKeys: keys('docs a') })
    await made.answer('docs', 'a(x) b')
    return made
  }

  test('new data takes a key from a loaded branch, and its state comes along', async () => {
    const { store, editor, rows, row, value } = await loaded()
    store.check(['x'])
    store.focus('x')
    store.setOptions({ data: [...editor.getData(), ...parse('a(x)')] })
    expect([rows(), value(), row('a').level, store.focusedKey]).toEqual([
      'docs b other a x',
      'a x',
      0,
      'x',
    ])
  })

  test('a key that has moved away does not return with later data', async () => {
    const { setData, rows } = await loaded()
    setData('docs? x')
    setData('docs?')
    expect(rows()).toBe('docs a b')
  })

  test('edits of loaded children outlive new roots', async () => {
    const { editor, setData, rows, row } = await loaded()
    editor.remove(['a'])
    editor.update('b', { key: 'b', label: 'New' })
    setData('docs?')
    expect([rows(), row('b').label]).toEqual(['docs b', 'New'])
  })

  test('store.load takes a key from another answer, but expanding does not', async () => {
    const { store, answer, row } = await loaded()
    store.expand(['other'])
    await answer('other', 'b')
    expect(row('other').error).toMatchObject({ code: 'duplicate-key' })
    void store.load('other')
    await answer('other', 'b')
    expect(text(store.tree.flatten())).toBe('docs a x other b')
  })

  test.each([
    ['a key of the data', 'other'],
    ['the branch itself', 'a'],
    ['an ancestor', 'docs'],
    ['one key twice', 'y y'],
  ])('store.load refuses %s', async (_, children) => {
    const { store, answer, row } = await loaded()
    void store.load('a')
    await answer('a', children)
    expect(row('a').error).toMatchObject({ code: 'duplicate-key' })
    expect(text(store.tree.flatten())).toBe('docs a x b other')
  })

  test('one array with a key twice is refused, even if one of the two is unchanged', () => {
    const { store, editor, rows } = example('a(b) c', { immutable })
    const data = [...editor.getData(), { key: 'b' }]
    refusal('duplicate-key', () => store.setOptions({ data }))
    expect(rows()).toBe('a c')
  })
})

test('a load that brings a removed key ends the history up to that removal', async () => {
  const { store, editor, answer, rows } = example('a b c?')
  editor.remove(['a'])
  editor.remove(['b'])
  store.expand(['c'])
  await answer('c', 'a')
  editor.undo()
  expect([rows(), editor.canUndo]).toEqual(['b c a', false])
})

test('a loader that rejects with nothing leaves an error all the same', async () => {
  const { requests, row } = example('a?', { defaultExpandedKeys: ['a'] })
  await requests[0].fail(undefined)
  expect(row('a').error).toEqual(new Error('loadChildren failed for "a", and gave no reason.'))
})

test('answers that come together make one call to each callback and listener', async () => {
  const all = keys('a b c')
  const { requests, onChecked, listener, value } = example('a? b? c?', {
    defaultExpandedKeys: all,
    defaultCheckedKeys: all,
  })
  listener.mockClear()
  for (const request of requests) void request.answer([{ key: `${request.key}1` }])
  await settled()
  expect([value(), onChecked.mock.calls.length, listener.mock.calls.length]).toEqual([
    'a a1 b b1 c c1',
    1,
    1,
  ])
})

test.each([false, true])(
  'new roots take back a key that an edit moved deep into loaded children, immutable: %s',
  async (immutable) => {
    const { store, editor, answer, setData } = example('o s?', { immutable })
    void store.load('s')
    await answer('s', 'u')
    editor.move(['o'], { into: 'u' })
    setData('o s?')
    expect(store.tree.flatten().map(({ key, level }) => `${key}${level}`)).toEqual(keys('o0 s0 u1'))
  },
)

test.each(['defaultCheckedKeys', 'checkedKeys'])(
  "a load that takes a branch's only checked child does not check the others, with %s",
  async (option) => {
    const { store, answer, onChecked, stateOf } = example('a? b?', {
      checkStrategy: 'with-ancestors',
      defaultExpandedKeys: ['a'],
      [option]: keys('a x'),
    })
    await answer('a', 'x y')
    void store.load('b')
    await answer('b', 'x z')
    expect([text(onChecked.mock.lastCall![0]), stateOf('y')]).toEqual(['b x', 'unchecked'])
  },
)

test('edited data does not keep a key in the branch that a load has taken it from', async () => {
  const { store, editor, answer } = example('a? b?', { defaultExpandedKeys: ['a'] })
  await answer('a', 'x y w')
  editor.remove(['w'])
  void store.load('b')
  await answer('b', 'x z')
  editor.remove(['z'])
  expect(editor.getData()).toEqual(parse('a?(y) b?(x)'))
})

test('a branch and its parent can be loaded again together', async () => {
  const { store, answer } = example('a(b(old))')
  void Promise.all([store.load('a'), store.load('b')])
  await answer('a', 'b(old)')
  await answer('b', 'new')
  expect(text(store.tree.flatten())).toBe('a b new')
})

test('while hundreds of answers are still to come, those that arrive wait for each other', async () => {
  const all = Array.from({ length: 300 }, (_, key) => key)
  const made = example(all.map((key) => `${key}?`).join(' '), { defaultExpandedKeys: all })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  made.listener.mockClear()
  for (const key of all.slice(0, 50)) await made.answer(key, `x${key}`)
  vi.runAllTimers()
  vi.useRealTimers()
  expect([made.store.rowCount, made.listener.mock.calls.length]).toEqual([350, 1])
})
