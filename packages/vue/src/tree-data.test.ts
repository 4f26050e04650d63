import { describe, expect, it, vi } from 'vitest'
import { computed, isReactive, nextTick, reactive, ref, shallowRef, triggerRef } from 'vue'
import { fakeServer } from '../../core/src/testing/server'
import {
  OPEN,
  checked,
  focused,
  parse,
  renderEditable,
  renderTree,
  shown,
  watchConsole,
} from './testing/render-tree'

const shownNext = async () => (await nextTick(), shown())

describe('reactive data changed in place', () => {
  it.each([
    ["a push into an item's children", (data) => data[0].children.push({ key: 'x' }), 'a b c x d'],
    ['a push among the roots', (data) => data.push({ key: 'x' }), 'a b c d x'],
    ['a splice', (data) => data[0].children.splice(0, 1), 'a c d'],
    ['a reversal', (data) => data.reverse(), 'd a b c'],
    ['a new label', (data) => (data[1].label = 'x'), 'a b c x'],
    [
      'a move that has the item in two places halfway',
      (data) => (data.push(data[0].children[0]), data[0].children.shift()),
      'a c d b',
    ],
  ])('shows %s, and keeps the state', async (_, change, expected) => {
    const data = ref(parse('a(b c) d'))
    const { tree } = await renderTree({ data, checkable: true, defaultCheckedKeys: ['d'], ...OPEN })
    change(data.value)
    expect([await shownNext(), tree.state.checkedKeys]).toEqual([expected, ['d']])
  })

  it.each([
    ['getter', (read) => read],
    ['computed', computed],
  ])('may be sorted behind a %s that copies it', async (_, wrap) => {
    const lines = watchConsole()
    const items = reactive(parse('c b a'))
    await renderTree({ data: wrap(() => items.filter(({ disabled }) => !disabled)) })
    items.sort((a, b) => a.key.localeCompare(b.key))
    expect([await shownNext(), lines]).toEqual(['a b c', []])
  })

  it('is read once for many changes, and goes on being followed', async () => {
    const data = reactive(parse('a'))
    const getLabel = vi.fn(({ key }) => key)
    await renderTree({ data, getLabel })
    getLabel.mockClear()
    data.push({ key: 'b' })
    data.push({ key: 'c' })
    expect([await shownNext(), getLabel.mock.calls.length]).toEqual(['a b c', 3])
    data[2].key = 'd'
    expect(await shownNext()).toBe('a b d')
  })

  it('includes whatever an accessor or matches reads', async () => {
    const [locked, wanted] = [reactive(new Set()), ref('a')]
    await renderTree({
      data: parse('a b'),
      getDisabled: ({ key }) => locked.has(key),
      filter: 'on',
      matches: ({ key }) => key === wanted.value,
    })
    locked.add('a')
    await nextTick()
    expect(shown('[aria-disabled]')).toBe('a')
    wanted.value = 'b'
    expect(await shownNext()).toBe('b')
  })

  it('includes the first children of a leaf, and keeps loaded children', async () => {
    const { requests, loadChildren } = fakeServer()
    const data = ref(parse('a? b'))
    await renderTree({ data, loadChildren, defaultExpandedKeys: ['a', 'b'] })
    await requests[0].answer(parse('c'))
    data.value[1].children = parse('d')
    expect([await shownNext(), requests.length]).toEqual(['a c b d', 1])
  })

  it('gives rows the reactive items, and a shallowRef the plain ones', async () => {
    const deep = await renderTree({ data: ref(parse('a')) })
    const shallow = await renderTree({ data: shallowRef(parse('a')) })
    expect([deep, shallow].map(({ tree }) => isReactive(tree.rows.value[0].data))).toEqual([
      true,
      false,
    ])
  })

  it('is not followed in a shallowRef until triggerRef', async () => {
    const data = shallowRef(parse('a'))
    await renderTree({ data })
    data.value.push({ key: 'b' })
    expect(await shownNext()).toBe('a')
    triggerRef(data)
    expect(await shownNext()).toBe('a b')
  })

  it('recovers once bad data has been put right', async () => {
    watchConsole()
    const data = ref(parse('a'))
    await renderTree({ data })
    data.value.push({ key: 'a' })
    await expect(nextTick()).rejects.toMatchObject({ code: 'duplicate-key' })
    data.value[1].key = 'b'
    expect(await shownNext()).toBe('a b')
  })
})

describe.each([
  ['ref', ref],
  ['shallowRef', shallowRef],
])("the editor's output, passed back through a %s", (_, hold) => {
  it('rebuilds nothing, and keeps the history and the values', async () => {
    const [data, checkedKeys] = [hold(parse('a(b c) d(e)')), ref(['b'])]
    const onDataChange = (next) => (data.value = next)
    const { user, tree } = await renderEditable({
      data,
      onDataChange,
      checkable: true,
      checkedKeys,
      ...OPEN,
    })
    const nodes = tree.store.tree
    const history = computed(() => [tree.state.canUndo, tree.editor.canRedo])
    expect(history.value).toEqual([false, false])
    await user.keyboard('{Tab}c{Delete}{Alt>}{ArrowLeft}{/Alt}')
    expect([data.value, focused(), history.value]).toEqual([
      parse('a() b d(e)'),
      'b',
      [true, false],
    ])
    await user.keyboard('{Control>}zz')
    expect([data.value, checkedKeys.value, checked(), history.value]).toEqual([
      parse('a(b c) d(e)'),
      ['b'],
      'b',
      [false, true],
    ])
    expect(tree.store.tree).toBe(nodes)
  })

  it('takes a rename', async () => {
    const data = hold(parse('a b'))
    const { user } = await renderEditable({ data, onDataChange: (next) => (data.value = next) })
    await user.keyboard('{Tab}{F2}x{Enter}')
    expect([data.value[0].label, focused()]).toEqual(['x', 'x'])
  })
})

describe('edited reactive data', () => {
  async function renderEdited() {
    const data = ref(parse('a(b) c'))
    const { tree } = await renderEditable({
      data,
      onDataChange: (next) => (data.value = next),
      ...OPEN,
    })
    tree.editor.insert([{ key: 'x' }], { into: 'a' })
    await nextTick()
    return { data, tree }
  }

  it.each([
    ['among the roots', (data) => data.push({ key: 'y' }), 'a b x c y'],
    ['in a copied branch', (data) => data[0].children.push({ key: 'y' }), 'a b x y c'],
    ['in a copied item', (data) => (data[0].label = 'y'), 'y b x c'],
    ['in an inserted item', (data) => (data[0].children[1].label = 'y'), 'a b y c'],
  ])('is still followed %s', async (_, change, expected) => {
    const { data } = await renderEdited()
    change(data.value)
    expect(await shownNext()).toBe(expected)
  })

  it('does not lose a change made in place to an undo', async () => {
    const { data, tree } = await renderEdited()
    data.value.push({ key: 'y' })
    await nextTick()
    tree.editor.undo()
    expect(await shownNext()).toMatch(/ y$/)
  })

  it('does not lose a change made in place just before an edit', async () => {
    const { data, tree } = await renderEdited()
    data.value.push({ key: 'y' })
    tree.editor.remove(['c'])
    expect(await shownNext()).toBe('a b x y')
  })
})
