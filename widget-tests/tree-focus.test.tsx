import { describe, expect, it, vi } from 'vitest'
import { fakeServer } from '../packages/core/src/testing/server'
import { Portal, act, press, screen, user } from './testing/harness'
import {
  OPEN,
  Tree,
  checked,
  enter,
  focused,
  parse,
  renderTree,
  row,
  selected,
  shown,
} from './testing/render-tree'

const tabStops = () => shown('[tabindex="0"]')

describe('the tab stop', () => {
  it('is one row, which Tab enters, leaves and comes back to', async () => {
    await renderTree('a b c')
    await enter('{ArrowDown}')
    expect(tabStops()).toBe('b')
    await user.tab()
    expect(document.activeElement).toBe(screen.getByText('after'))
    await user.tab({ shift: true })
    expect(focused()).toBe('b')
    await user.tab({ shift: true })
    expect(document.activeElement).toBe(screen.getByText('before'))
  })

  it.each([
    ['the first row that takes focus', '- [g a b]', [], 'a'],
    ['the selected row', 'a b', ['b'], 'b'],
    ['the ancestor of a hidden selected row', 'a b(c)', ['c'], 'b'],
    ['a selected row that is there, past a key that is not', 'a b', ['gone', 'b'], 'b'],
  ])('starts on %s', async (_, items, defaultSelectedKeys, expected) => {
    await renderTree(items, { defaultSelectedKeys, selectionMode: 'multiple' })
    expect(tabStops()).toBe(expected)
  })
})

describe('focus', () => {
  it('in the store follows the DOM, and the other way round', async () => {
    const { view } = await renderTree('a b c')
    await act(() => row('b').focus())
    expect(view().state.focusedKey).toBe('b')
    await act(() => view().store.focus('c'))
    expect(focused()).toBe('c')
  })

  it('is not taken from elsewhere on the page', async () => {
    const { view, update } = await renderTree('a b')
    await enter()
    await user.tab()
    await act(() => view().store.focus('b'))
    await update({ data: parse('c') })
    expect(focused()).toBe('<button>')
  })

  it('is not taken back after a click on the page', async () => {
    const { update } = await renderTree('a b')
    await enter()
    await user.click(document.body)
    await update({ data: parse('b') })
    expect(focused()).toBe('<body>')
  })

  it.each([
    ['is folded away', { expandedKeys: [] }, 'a'],
    ['is filtered out', { filter: 'b' }, 'a'],
    ['is filtered out with its ancestors', { filter: 'e' }, 'e'],
    ['goes, to the next sibling', { data: parse('a(b d) e') }, 'd'],
    ['goes, to the previous sibling', { data: parse('a(b) e') }, 'b'],
    ['goes, to the parent', { data: parse('a() e') }, 'a'],
    ['moves', { data: parse('c a(b d) e') }, 'c'],
    ['is in an equal copy of the data', { data: parse('a(b c d) e') }, 'c'],
  ])('stays in the tree when its row %s', async (_, changes, expected) => {
    const { update } = await renderTree('a(b c d) e', OPEN)
    await enter('c')
    await update(changes)
    expect(focused()).toBe(expected)
  })

  it('waits on the container while there are no rows', async () => {
    const { update } = await renderTree('a b')
    await enter()
    await update({ filter: 'nothing' })
    expect(focused()).toBe('<ul>')
    await update({ filter: '' })
    expect(focused()).toBe('a')
  })

  it('stays on a branch while it loads, and leaves a child that a reload drops', async () => {
    const { requests, loadChildren } = fakeServer()
    const { view } = await renderTree('a?', { loadChildren })
    await enter('{ArrowRight}{ArrowRight}')
    await act(() => requests[0].answer(parse('b')))
    expect(focused()).toBe('a')
    await press('{ArrowRight}')
    await act(() => void view().store.load('a'))
    await act(() => requests[1].answer(parse('c')))
    expect([shown(), focused()]).toEqual(['a c', 'a'])
  })
})

describe('controls in a row', () => {
  it('an input keeps its keys and clicks', async () => {
    await renderTree('a(c) b', {
      checkable: true,
      extra: ({ key }) => key === 'a' && <input />,
    })
    await user.type(screen.getByRole('textbox'), 'b x{ArrowDown}{ArrowRight}{Enter}')
    expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe('b x')
    expect([focused(), checked(), shown()]).toEqual(['<input>', '', 'a b'])
  })

  it('a button keeps its keys and clicks', async () => {
    const onClick = vi.fn()
    await renderTree('a(b)', { extra: () => <button title="More" onClick={onClick} /> })
    await user.dblClick(screen.getByTitle('More'))
    await press(' {Enter}')
    expect([onClick.mock.calls.length, selected(), shown()]).toEqual([4, '', 'a'])
  })

  it('an input in a heading keeps focus when the tree renders again', async () => {
    const { update } = await renderTree('[g a b]', { extra: ({ isGroup }) => isGroup && <input /> })
    await user.click(screen.getByRole('textbox'))
    await update({ selectedKeys: ['b'] })
    expect(focused()).toBe('<input>')
  })

  it('a nested tree keeps its keys and clicks', async () => {
    const data = parse('x y')
    const { view } = await renderTree('a b', {
      extra: ({ key }) => key === 'a' && <Tree data={data} />,
    })
    await user.click(row('x'))
    await press('{ArrowDown} ')
    expect([focused(), selected(), view().state.focusedKey]).toEqual(['y', 'y', 'a'])
  })

  it('a portal keeps its keys and clicks', async () => {
    const { view } = await renderTree('a b', {
      extra: ({ key }) =>
        key === 'a' && (
          <Portal>
            <p tabIndex={0}>note</p>
          </Portal>
        ),
    })
    await user.click(screen.getByText('note'))
    await press('{ArrowDown} ')
    expect([focused(), selected(), view().state.focusedKey]).toEqual(['<p>', '', null])
  })
})
