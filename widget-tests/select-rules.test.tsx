import { describe, expect, it, vi } from 'vitest'
import { sourceServer } from '../packages/core/src/testing/source-server'
import { act, press, screen, user, waitFor } from './testing/harness'
import {
  combobox,
  fillIn,
  isOpen,
  lists,
  partOf,
  row,
  starterOf,
  tags,
} from './testing/popup-screen'
import { Select } from './testing/popup-widgets'
import { boxless, locked, said, unselectable } from './testing/rules'

const start = starterOf(Select)
const having = (selector: string) =>
  Array.from(document.querySelectorAll(`[data-kind]${selector}`), (each) => each.textContent).join(
    ' ',
  )
const CHECKS = { checkable: true, checkStrategy: 'child' } as const

describe.each([
  ['has no check box', { ...CHECKS, ...boxless('b') }, 'a'],
  ['is locked', { ...CHECKS, ...locked('b') }, 'a b'],
  ['cannot be selected', unselectable('b'), 'a'],
  ['cannot be selected among several', { selectionMode: 'multiple', ...unselectable('b') }, 'a'],
])('a row that %s', (_, rule, withState) => {
  const STATE = rule.checkable ? '[aria-checked]' : '[aria-selected]'

  it.each(['a b', 'a(c) b'])('is disabled as a leaf of %s, and is not picked', async (data) => {
    await start({ data, ...rule })
    await press('{End}{Enter} ')
    await user.click(row('b'))
    await user.click(partOf('b', 'checkbox'))
    expect([having('[aria-disabled]'), having(STATE)]).toEqual(['b', withState])
    expect([tags(), isOpen()]).toEqual(['', true])
  })

  it('is expanded by Enter and a click if it is a branch', async () => {
    await start({ data: 'b(c)', ...rule })
    await press('{ArrowDown}{Enter}')
    expect(lists()).toEqual(['b c'])
    await user.click(row('b'))
    expect([lists(), tags()]).toEqual([['b'], ''])
  })

  it('is not taken from autofill, which goes on to another of that label', async () => {
    const data = [
      { key: 'b', label: 'Bern' },
      { key: 'c', label: 'Bern' },
    ]
    const onChange = vi.fn()
    await start({
      data,
      search: true,
      onCheckedKeysChange: onChange,
      onSelectedKeysChange: onChange,
      ...rule,
    })
    await act(() => combobox().blur())
    await fillIn('Bern')
    expect(onChange.mock.calls[0][0]).toEqual(['c'])
  })

  it('is not where a search starts, if another row matches', async () => {
    await start({ data: 'b bb', search: true, ...rule })
    await press('b{Enter}')
    expect(tags()).toBe('bb')
  })

  it("is not picked from a source's search", async () => {
    const server = sourceServer('x y z(b)')
    await start({ source: server.source, search: true, ...rule })
    await press('b')
    await waitFor(() => expect(server.calls.map(({ name }) => name)).toContain('search b'))
    for (const call of server.calls) await act(() => call.answer())
    await press('{Enter}')
    expect([having('[aria-disabled]'), tags(), combobox().value]).toEqual(['b', '', 'b'])
  })
})

it("keeps a locked key from its tag's button, Backspace and clear", async () => {
  await start({
    data: 'a b c',
    search: true,
    ...CHECKS,
    ...locked('c'),
    defaultCheckedKeys: [...'abc'],
  })
  expect(screen.getAllByTestId('tag').map((tag) => tag.disabled)).toEqual([false, false, true])
  await press('{Backspace}')
  expect(tags()).toBe('a c')
  await user.click(screen.getByText('Clear'))
  expect(tags()).toBe('c')
})

it('lets go of a key that is in the value though it cannot be selected', async () => {
  const rules = { ...unselectable('b'), ...locked('b') }
  await start({
    data: 'a b',
    search: true,
    selectionMode: 'multiple',
    ...rules,
    defaultSelectedKeys: [...'ab'],
  })
  await press('{Backspace}')
  expect(tags()).toBe('a')
})

describe('maxKeys', () => {
  it.each([CHECKS, { selectionMode: 'multiple' }])(
    'keeps the list and the search, with %o',
    async (mode) => {
      const onMaxKeys = vi.fn()
      await start({ data: 'a bb', search: true, maxKeys: 1, onMaxKeys, ...mode })
      await press('{ArrowDown}{Enter}b{Enter}')
      expect([tags(), isOpen(), said()]).toEqual(['a', true, 'No more than 1 can be chosen.'])
      await press('b')
      expect([combobox().value, onMaxKeys.mock.calls.length]).toEqual(['bb', 1])
    },
  )

  it('lets a single value be replaced, and leaves the list open when it refuses one', async () => {
    const { update } = await start({ data: 'a b', maxKeys: 0 })
    await press('{ArrowDown}{Enter}')
    expect([tags(), isOpen()]).toEqual(['', true])
    await update({ maxKeys: 1 })
    await press('{Enter}{End}{Enter}')
    expect([tags(), isOpen()]).toEqual(['b', false])
  })
})

it('opens an accordion at the value, with the other branches collapsed', async () => {
  await start({
    data: 'a(b) c(d)',
    accordion: true,
    defaultExpandedKeys: ['a'],
    defaultSelectedKeys: ['d'],
  })
  await press('{ArrowDown}')
  expect(lists()).toEqual(['a c d'])
})
