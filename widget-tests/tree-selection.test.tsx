import { describe, expect, it, vi } from 'vitest'
import { press, user } from './testing/harness'
import {
  OPEN,
  checkbox,
  checked,
  enter,
  focused,
  mixed,
  renderTree,
  row,
  selected,
  shown,
  toggle,
} from './testing/render-tree'

const MULTIPLE = { selectionMode: 'multiple' } as const

describe('clicks', () => {
  it('on a row focus and select it, and do not fold it', async () => {
    await renderTree('a b(c)')
    await user.click(row('a'))
    await user.click(row('b'))
    expect([focused(), selected(), shown()]).toEqual(['b', 'b', 'a b'])
  })

  it('on a row tick it if nothing is selectable', async () => {
    await renderTree('a b', { checkable: true })
    await user.click(row('b'))
    expect([focused(), checked()]).toEqual(['b', 'b'])
  })

  it('on a toggle only fold', async () => {
    await renderTree('a(b)', { checkable: true, ...MULTIPLE })
    await user.click(toggle('a'))
    expect([shown(), checked(), selected()]).toEqual(['a b', '', ''])
  })

  it('on a check box only tick', async () => {
    await renderTree('a(b c)', { checkable: true, ...MULTIPLE, ...OPEN })
    await user.click(checkbox('b'))
    expect([checked(), mixed(), selected(), focused()]).toEqual(['b', 'a', '', 'b'])
  })

  it('on a disabled row only focus it', async () => {
    await renderTree('a b!', { checkable: true, ...MULTIPLE })
    await user.click(row('a'))
    await user.click(row('b'))
    await user.click(checkbox('b'))
    expect([focused(), selected(), checked()]).toEqual(['b', 'a', ''])
  })

  it('on a heading select nothing and leave focus on a row', async () => {
    await renderTree('[g a]')
    await user.click(row('g'))
    expect([focused(), selected()]).toEqual(['a', ''])
  })

  it('twice on a row toggle a branch', async () => {
    await renderTree('a(b)')
    await user.dblClick(row('a'))
    expect([shown(), selected()]).toEqual(['a b', 'a'])
  })

  it('twice on a row call onAction once, and twice on a toggle or check box never', async () => {
    const onAction = vi.fn()
    await renderTree('a(b)', { checkable: true, ...MULTIPLE, onAction })
    await user.dblClick(toggle('a'))
    await user.dblClick(checkbox('a'))
    await user.dblClick(row('a'))
    expect(onAction.mock.calls).toMatchObject([[{ key: 'a', selected: true }]])
    expect(shown()).toBe('a')
  })
})

describe('a multiple selection', () => {
  it('grows and shrinks with Shift + Down and Up', async () => {
    await renderTree('a b c d', MULTIPLE)
    await enter('{ArrowDown}{Shift>}{ArrowDown}{ArrowDown}')
    expect([selected(), focused()]).toEqual(['b c d', 'd'])
    await press('{ArrowUp}{ArrowUp}{ArrowUp}')
    expect([selected(), focused()]).toEqual(['a b', 'a'])
  })

  it('extends from the last row picked with Shift + Space', async () => {
    await renderTree('a b! - c d', MULTIPLE)
    await enter(' {ArrowDown}{ArrowDown}{Shift>} ')
    expect(selected()).toBe('a c')
  })

  it('extends with Shift + click, in place of the last range', async () => {
    await renderTree('a b c d', MULTIPLE)
    await user.click(row('b'))
    await press('{Shift>}')
    await user.click(row('d'))
    expect([selected(), focused()]).toEqual(['b c d', 'd'])
    await user.click(row('a'))
    expect(selected()).toBe('a b')
  })

  it('does not extend in a single selection', async () => {
    await renderTree('a b c')
    await user.click(row('a'))
    await press('{Shift>}')
    await user.click(row('c'))
    expect(selected()).toBe('c')
  })

  describe.each(['Control', 'Meta'])('with %s', (modifier) => {
    it('toggles one row on click', async () => {
      await renderTree('a b c', { ...MULTIPLE, defaultSelectedKeys: ['a', 'b'] })
      await press(`{${modifier}>}`)
      await user.click(row('c'))
      await user.click(row('a'))
      expect(selected()).toBe('b c')
    })

    it('takes everything shown on A', async () => {
      const { view } = await renderTree('a(b) c! [g d]', MULTIPLE)
      await enter(`{${modifier}>}a`)
      expect(view().state.selectedKeys).toEqual(['a', 'd'])
    })
  })
})

describe('Ctrl + A in a checkable tree', () => {
  it.each([
    ['ticks everything', 'a(b) c! d', {}, ['a', 'b', 'd']],
    ['ticks only what passes the filter', 'a(x1 b) x2', { filter: 'x' }, ['x1', 'x2']],
    ['ticks only the rows shown when nothing cascades', 'a(b) c', { cascade: false }, ['a', 'c']],
  ])('%s', async (_, items, options, expected) => {
    const { view } = await renderTree(items, { checkable: true, ...options })
    await enter('{Control>}a')
    expect(view().state.checkedKeys).toEqual(expected)
  })
})
