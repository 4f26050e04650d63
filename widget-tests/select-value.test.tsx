import { describe, expect, it, vi } from 'vitest'
import { Portal, press, screen, user, waitFor } from './testing/harness'
import {
  active,
  combobox,
  createLoader,
  isOpen,
  lists,
  row,
  starterOf,
  submitted,
  tags,
} from './testing/popup-screen'
import { Select } from './testing/popup-widgets'

const start = starterOf(Select)

describe('tags', () => {
  it.each([
    ['all', 'a b c e'],
    ['parent', 'a e'],
    ['child', 'b c e'],
    ['with-ancestors', 'a b c d e'],
  ] as const)('follow the strategy %s, as does the form', async (checkStrategy, expected) => {
    const defaultCheckedKeys = ['b', 'c', 'e']
    await start({
      data: 'a(b c) d(e f)',
      name: 'n',
      checkable: true,
      checkStrategy,
      defaultCheckedKeys,
    })
    expect([tags(), submitted('n').join(' ')]).toEqual([expected, expected])
  })

  it('hand focus to the trigger when removed or cleared', async () => {
    await start({
      data: 'a(b c) d',
      checkable: true,
      checkStrategy: 'parent',
      defaultCheckedKeys: ['a', 'd'],
    })
    await user.click(screen.getByRole('button', { name: 'a' }))
    expect([tags(), document.activeElement]).toEqual(['d', combobox()])
    await user.click(screen.getByText('Clear'))
    expect([tags(), document.activeElement]).toEqual(['', combobox()])
  })

  it('show a key that is not in the data, which can be removed', async () => {
    await start({ data: 'a b', name: 'n', defaultSelectedKeys: ['gone'], defaultOpen: true })
    expect([tags(), submitted('n'), active()]).toEqual(['gone', ['gone'], 'a'])
    await user.click(screen.getByTestId('tag'))
    expect(tags()).toBe('')
  })
})

describe('in a form', () => {
  it('submits an empty text for no single value, and nothing for none of several', async () => {
    const { update } = await start({ data: '0 1', name: 'n' })
    expect(submitted('n')).toEqual([''])
    await update({ selectionMode: 'multiple' })
    expect(submitted('n')).toEqual([])
    await press('{Enter}{Enter}')
    expect(submitted('n')).toEqual(['0'])
  })

  it.each([{ defaultSelectedKeys: ['a'] }, { checkable: true, defaultCheckedKeys: ['a'] }])(
    'goes back to %o on reset',
    async (options) => {
      await start({ data: 'a b', name: 'n', ...options })
      await press('{Enter}{End}{Enter}')
      expect(submitted('n')).toContain('b')
      await user.click(screen.getByText('Reset'))
      await waitFor(() => expect(submitted('n')).toEqual(['a']))
    },
  )

  it('asks the owner of a controlled value for its first value on reset', async () => {
    const onSelectedKeysChange = vi.fn()
    const { update } = await start({
      data: 'a b',
      name: 'n',
      selectedKeys: ['a'],
      onSelectedKeysChange,
    })
    await press('{Enter}{End}{Enter}')
    await update({ selectedKeys: ['b'] })
    await user.click(screen.getByText('Reset'))
    await waitFor(() => expect(onSelectedKeysChange.mock.lastCall?.[0]).toEqual(['a']))
    expect(tags()).toBe('b')
  })

  it('neither opens, changes nor submits while disabled', async () => {
    await start({ data: 'a', name: 'n', disabled: true, defaultSelectedKeys: ['a'] })
    await user.click(combobox())
    await user.click(screen.getByText('Clear'))
    expect([combobox().disabled, isOpen(), tags(), submitted('n')]).toEqual([true, false, 'a', []])
  })
})

describe('open', () => {
  it('waits for its owner when controlled', async () => {
    const onOpenChange = vi.fn()
    const { update } = await start({ data: 'a b', open: false, onOpenChange, selectedKeys: ['b'] })
    await press('{Enter}')
    expect(isOpen()).toBe(false)
    await update({ open: true })
    await press('{Escape}')
    expect([active(), onOpenChange.mock.calls]).toEqual(['b', [[true], [false]]])
  })

  it('tells its owner when it is disabled while open, or opens again afterwards', async () => {
    const onOpenChange = vi.fn()
    const { update } = await start({ data: 'a', onOpenChange })
    await press('{Enter}')
    await update({ disabled: true })
    expect(isOpen()).toBe(false)
    await update({ disabled: false })
    expect(isOpen()).toBe(onOpenChange.mock.lastCall![0])
  })

  it('works from a portal, and closes on a click outside', async () => {
    await start({ data: 'a b', place: (popup) => <Portal>{popup}</Portal> })
    await user.click(combobox())
    expect(screen.getByRole('listbox', { name: 'Place' }).closest('form')).toBeNull()
    await user.click(row('b'))
    expect([tags(), isOpen()]).toEqual(['b', false])
    await user.click(combobox())
    await user.click(document.body)
    expect([tags(), isOpen()]).toEqual(['b', false])
  })
})

describe('data', () => {
  it.each([null, '', 'a! b!', '[g] -'])('has nothing to pick in %o', async (data) => {
    await start({ data })
    await press('{ArrowDown}{ArrowDown}{End}{PageUp}{ArrowRight}a{Enter}')
    expect([isOpen(), active(), tags()]).toEqual([true, null, ''])
  })

  it('goes to the value when data arrives while it is open', async () => {
    const { update } = await start({ data: null, defaultSelectedKeys: ['c'], defaultOpen: true })
    await update({ data: 'a b(c)' })
    expect(active()).toBe('c')
  })

  it('stays on its row when data is replaced, or on the next if that has gone', async () => {
    const { update } = await start({ data: 'a b c', defaultSelectedKeys: ['b'], defaultOpen: true })
    await update({ data: 'x a b c' })
    expect(active()).toBe('b')
    await update({ data: 'x a c' })
    expect([active(), tags()]).toEqual(['c', 'b'])
  })

  it('leaves a row that becomes disabled', async () => {
    const { update } = await start({ data: 'a b', defaultOpen: true })
    await update({ data: 'a! b' })
    expect(active()).toBe('b')
  })

  it('loads the children of a branch once, when it is opened', async () => {
    const { loadChildren, answer } = createLoader()
    await start({ data: 'a?', loadChildren, defaultOpen: true })
    await press('{ArrowRight}')
    expect(row('a').getAttribute('aria-busy')).toBe('true')
    await answer('a', 'b')
    await press('{ArrowRight}{Enter}')
    expect([tags(), loadChildren.mock.calls.length]).toEqual(['b', 1])
  })

  it('loads the way to a value, and goes to it when it arrives', async () => {
    const { loadChildren, answer } = createLoader()
    const getAncestorKeys = () => ['a', 'b']
    await start({ data: 'x a?', loadChildren, getAncestorKeys, defaultSelectedKeys: ['c'] })
    await answer('a', 'b?')
    await press('{Enter}')
    await answer('b', 'c')
    expect([lists(), active()]).toEqual([['x a b c'], 'c'])
  })

  it('renders a window of 100,000 options, with the active one in it', async () => {
    const data = Array.from({ length: 100_000 }, (_, key) => ({ key }))
    await start({ data, rowHeight: 30, defaultOpen: true })
    await press('{End}')
    expect([active(), row('99999').getAttribute('aria-posinset')]).toEqual(['99999', '100000'])
    expect(screen.getAllByRole('option').length).toBeLessThan(60)
  })
})
