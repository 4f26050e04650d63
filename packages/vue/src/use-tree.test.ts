import userEvent from '@testing-library/user-event'
import { render, screen } from '@testing-library/vue'
import { describe, expect, it, vi } from 'vitest'
import {
  computed,
  defineComponent,
  h,
  isProxy,
  isReadonly,
  nextTick,
  reactive,
  ref,
  shallowRef,
  watchSyncEffect,
} from 'vue'
import { useTree } from './index'
import Regions from './testing/Regions.vue'
import {
  OPEN,
  checkbox,
  checked,
  container,
  fakeLayout,
  focused,
  mixed,
  parse,
  renderTree,
  row,
  scrollTo,
  selected,
  shown,
  toggle,
  watchConsole,
} from './testing/render-tree'

describe('the smallest tree', () => {
  it('folds, ticks and fills its ref, with nothing in the console', async () => {
    const lines = watchConsole()
    const regions = ref()
    const data = parse('Europe(France Spain)')
    render(() => h(Regions, { data, ref: regions }))
    await userEvent.click(toggle('Europe'))
    await userEvent.keyboard('{ArrowDown} ')
    expect(screen.getByRole('tree', { name: 'Regions' }).children).toHaveLength(3)
    expect([checked(), mixed(), regions.value.checkedKeys, lines]).toEqual([
      'France',
      'Europe',
      ['France'],
      [],
    ])
  })

  it('takes frozen data and awkward keys', async () => {
    const data = Object.freeze(['__proto__', '"] <b>'].map((key) => Object.freeze({ key })))
    const { user, tree } = await renderTree({ data: ref(data), checkable: true })
    await user.click(checkbox('"] <b>'))
    await user.keyboard('{ArrowUp} ')
    expect(tree.state.checkedKeys).toEqual(['__proto__', '"] <b>'])
    expect(tree.rows.value[0].data).toBe(data[0])
  })
})

describe('events and attributes', () => {
  it('reach the widget under the names that Vue uses', async () => {
    const { user, tree } = await renderTree({ data: parse('a(b) c d'), selectionMode: 'multiple' })
    await user.dblClick(row('a'))
    await user.keyboard('{Shift>}')
    await user.click(row('c'))
    expect([shown(), selected()]).toEqual(['a b c d', 'a b c'])
    row('d').focus()
    expect(tree.state.focusedKey).toBe('d')
  })

  it('keep false as text, and leave out what does not apply', async () => {
    await renderTree({ data: parse('a(b) [g c]') })
    expect(shown('[aria-expanded=false][aria-selected=false][tabindex="0"]')).toBe('a')
    expect([shown('[tabindex]'), shown('[aria-checked]'), shown('[data-selected]')]).toEqual([
      'a c',
      '',
      '',
    ])
  })

  it.each(['onKeydown', 'onKeyDown'])(
    "let the user's %s opt out, and fill their ref",
    async (name) => {
      const element = ref()
      const optOut = (event: KeyboardEvent) => event.key === 'End' && event.preventDefault()
      const { user } = await renderTree({ data: parse('a b c') }, { [name]: optOut, ref: element })
      await user.keyboard('{Tab}{End}{ArrowDown}')
      expect(focused()).toBe('b')
      expect(element.value).toBe(container())
    },
  )

  it('work beside a ref attribute, which replaces the one in the props', async () => {
    const data = parse('a b')
    render(
      defineComponent(() => {
        const { rows, getTreeProps } = useTree({ data })
        const items = () => rows.value.map((row) => h('li', row.props, row.label))
        return () => h('ul', { ...getTreeProps(), ref: 'list' }, items())
      }),
    )
    await userEvent.keyboard('{Tab}{ArrowDown}')
    expect(focused()).toBe('b')
  })

  it('keep focus in the tree when its row moves or goes', async () => {
    const data = shallowRef(parse('a b c'))
    const { user } = await renderTree({ data })
    await user.tab()
    for (const [items, expected] of [
      ['b c a', 'a'],
      ['b c', 'c'],
    ]) {
      data.value = parse(items)
      await nextTick()
      expect(focused()).toBe(expected)
    }
  })

  it('window the rows with rowHeight, beside a style given as text', async () => {
    fakeLayout()
    const data = Array.from({ length: 1000 }, (_, key) => ({ key }))
    const { user, tree } = await renderTree({ data, rowHeight: 20 }, { style: 'color: red' })
    expect(container().style).toMatchObject({ height: '20000px', color: 'red' })
    await user.tab()
    scrollTo(2000)
    await nextTick()
    expect([row('100').getBoundingClientRect().top, tree.rows.value.length, focused()]).toEqual([
      0,
      21,
      '0',
    ])
    await user.keyboard('{End}')
    expect([focused(), row('999').getBoundingClientRect().top]).toEqual(['999', 180])
  })
})

describe('what it gives', () => {
  it('renders a row component again only where the state changed', async () => {
    const rendered = vi.fn()
    const Row = defineComponent(
      (props) => () => (rendered(props.row.key), h('li', props.row.props, props.row.label)),
      { props: ['row'] },
    )
    const data = ref(parse(`a(b(${Array.from({ length: 197 }, (_, key) => key).join(' ')})) c`))
    render(
      defineComponent(() => {
        const tree = useTree({ data, checkable: true, checkedKeys: ref([]), ...OPEN })
        return () =>
          h(
            'ul',
            tree.getTreeProps(),
            tree.rows.value.map((row) => h(Row, { key: row.id, row })),
          )
      }),
    )
    row('7').focus()
    await nextTick()
    rendered.mockClear()
    await userEvent.keyboard(' ')
    expect(rendered.mock.calls.flat()).toEqual(['a', 'b', 7])
  })

  it('has read-only refs, and a state and getRows that are tracked', async () => {
    const { tree } = await renderTree({ data: parse('a(b)') })
    const summary = computed(() => [tree.rowCount.value, tree.state.expandedKeys])
    const last = computed(() => tree.getRows(-1)[0].key)
    expect([summary.value, last.value]).toEqual([[1, []], 'a'])
    tree.store.expand(['a'])
    expect([summary.value, last.value]).toEqual([[2, ['a']], 'b'])
    expect([isReadonly(tree.rows), isReadonly(tree.rowCount)]).toEqual([true, true])
  })

  it('does not wake a reader of one field of state for a change to another', async () => {
    const { tree } = await renderTree({ data: parse('a b'), checkable: true })
    const read = vi.fn(() => tree.state.checkedKeys)
    const stop = watchSyncEffect(read)
    tree.store.focus('b')
    expect(read).toHaveBeenCalledOnce()
    stop()
  })

  it('is never wrapped in a proxy, even when put in reactive state', async () => {
    const { tree } = await renderTree({ data: ref(parse('a(b)')) })
    const { store, state, rows } = reactive(tree)
    const node = store.tree.getNode('a')
    expect([store, store.tree, node, state, rows, rows[0]].filter(isProxy)).toEqual([])
    expect(ref(node).value.children.map(({ label }) => label)).toEqual(['b'])
  })
})
