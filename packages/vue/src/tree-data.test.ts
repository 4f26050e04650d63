import { describe, expect, it, vi } from 'vitest'
import { computed, isReactive, nextTick, reactive, ref, shallowRef, triggerRef } from 'vue'
import { fakeServer } from '../../core/src/testing/server'
import {
  OPEN,
  checked,
  parse,
  shownNext,
  renderTree,
  shown,
  watchConsole,
} from './testing/render-tree'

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

  it('may be sorted while a value is worked out from it', async () => {
    const data = reactive(parse('e d c b a'))
    await renderTree({ data, checkable: true, checkedKeys: () => data.map(({ key }) => key) })
    data.sort((a, b) => a.key.localeCompare(b.key))
    expect([await shownNext(), checked()]).toEqual(['a b c d e', 'a b c d e'])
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
