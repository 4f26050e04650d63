import userEvent from '@testing-library/user-event'
import { render } from '@testing-library/vue'
import { describe, expect, it, vi } from 'vitest'
import { computed, h, nextTick, reactive, ref } from 'vue'
import ModelTree from './testing/ModelTree.vue'
import {
  OPEN,
  checked,
  mixed,
  parse,
  renderTree,
  row,
  selected,
  shown,
  watchConsole,
} from './testing/render-tree'

describe('an option', () => {
  it('may be a value, a ref or a getter', async () => {
    const [filter, items] = [ref(''), ref('a b')]
    await renderTree({ data: () => parse(items.value), filter, selectedKeys: ['b'] })
    filter.value = 'b'
    items.value = 'a b bc'
    await nextTick()
    expect([shown(), selected()]).toEqual(['b bc', 'b'])
  })

  it.each(['sort', 'copyItem'])(
    'called %s is a function, and is not called as a getter',
    async (name) => {
      const option = vi.fn(() => 0)
      await renderTree({ data: parse('a b'), [name]: option })
      expect(option.mock.calls).not.toContainEqual([])
    },
  )

  it('that is a function is not taken for a getter, and may be in a ref', async () => {
    const [stale, latest] = [vi.fn(), vi.fn()]
    const onAction = ref(stale)
    const { user } = await renderTree({
      data: parse('a b'),
      getLabel: ({ key }) => `${key}!`,
      filter: 'x',
      matches: ({ key }) => key === 'b',
      onAction,
    })
    onAction.value = latest
    await user.keyboard('{Tab}{Enter}')
    expect([shown(), stale.mock.calls.length, latest.mock.calls.length]).toEqual(['b!', 0, 1])
  })

  it('that changes does not run the getter of data again', async () => {
    const data = vi.fn(() => parse('a b'))
    const { tree } = await renderTree({ data, checkable: true, checkedKeys: ref([]) })
    tree.store.check(['a'])
    expect(data).toHaveBeenCalledOnce()
  })

  it('is read again for a new revision, which keeps checks and expansion', async () => {
    const [locked, revision] = [new Set(), ref(0)]
    const { user } = await renderTree({
      data: parse('a(b c d)'),
      checkable: true,
      getDisabled: ({ key }) => locked.has(key),
      revision,
    })
    await user.keyboard('{Tab}{ArrowRight}{ArrowDown} ')
    locked.add('c')
    revision.value++
    await nextTick()
    expect([shown(), shown('[aria-disabled]'), checked()]).toEqual(['a b c d', 'c', 'b'])
  })
})

describe('a ref of keys', () => {
  it.each([
    ['checkedKeys', 'toggleChecked'],
    ['selectedKeys', 'toggleSelected'],
    ['expandedKeys', 'toggleExpanded'],
  ])('binds %s both ways, and one action builds on the last', async (name, action) => {
    const value = ref([])
    const { tree } = await renderTree({
      data: parse('a() b?() c?()'),
      checkable: true,
      selectionMode: 'multiple',
      [name]: value,
    })
    tree.store[action]('b')
    tree.store[action]('c')
    expect(value.value).toEqual(['b', 'c'])
    value.value = ['c']
    expect(tree.state[name]).toEqual(['c'])
  })

  it('is tracked when changed in place', async () => {
    const checkedKeys = ref(['a'])
    await renderTree({ data: parse('a b c'), checkable: true, checkedKeys })
    checkedKeys.value.push('b', 'c')
    checkedKeys.value.splice(0, 1)
    await nextTick()
    expect(checked()).toBe('b c')
  })

  it('is not rewritten by reading it, or by new data', async () => {
    const [data, checkedKeys] = [ref(), ref(['a', 'gone'])]
    await renderTree({ data, checkable: true, checkedKeys, ...OPEN })
    data.value = parse('a(b)')
    await nextTick()
    expect([checked(), checkedKeys.value]).toEqual(['a b', ['a', 'gone']])
  })

  it.each([
    ['a ref with its callback', () => ({ checkedKeys: ref([]), onCheckedKeysChange: () => {} })],
    ['a getter', () => ({ checkedKeys: () => [] })],
    ['a read-only computed', () => ({ checkedKeys: computed(() => []) })],
    ['a reactive array', () => ({ checkedKeys: reactive([]) })],
    [
      'a computed that ignores what is written',
      () => ({ checkedKeys: computed({ get: () => [], set() {} }) }),
    ],
  ])('is one-way as %s', async (_, options) => {
    const lines = watchConsole()
    const { user } = await renderTree({ data: parse('a'), checkable: true, ...options() })
    await user.click(row('a'))
    expect([checked(), lines]).toEqual(['', []])
  })
})

describe('defineModel', () => {
  const data = parse('a(b c)')

  it('binds to the parent both ways', async () => {
    const value = ref(['b'])
    render(() =>
      h(ModelTree, {
        data,
        modelValue: value.value,
        'onUpdate:modelValue': (next) => (value.value = next),
      }),
    )
    await userEvent.click(row('c'))
    expect([value.value, checked()]).toEqual([['a', 'b', 'c'], 'a b c'])
    value.value = ['c']
    await nextTick()
    expect([checked(), mixed()]).toEqual(['c', 'a'])
  })

  it('lets the parent refuse', async () => {
    render(() => h(ModelTree, { data, modelValue: [], 'onUpdate:modelValue': () => {} }))
    await userEvent.click(row('c'))
    expect(checked()).toBe('')
  })

  it('keeps the value itself when the parent binds none', async () => {
    render(() => h(ModelTree, { data }))
    await userEvent.click(row('b'))
    await userEvent.click(row('c'))
    expect(checked()).toBe('a b c')
  })
})
