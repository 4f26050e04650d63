import { describe, expect, it, vi } from 'vitest'
import { act, dispatch, press, screen, user } from './testing/harness'
import * as popup from './testing/popup-screen'
import { Cascader, Menu, Select } from './testing/popup-widgets'
import {
  OPEN,
  checkbox,
  checked,
  container,
  enter,
  focused,
  renderEditable,
  renderTree,
  row,
  selected,
  shown,
  toggle,
  watchConsole,
} from './testing/render-tree'

const said = () => document.querySelector('[aria-live]')!.textContent.trim()

describe('a read-only tree', () => {
  it('expands and moves focus, and says why nothing is checked', async () => {
    await renderTree('a(b c) d', { readOnly: true, checkable: true, defaultCheckedKeys: ['b'] })
    await user.click(toggle('a'))
    await user.click(checkbox('c'))
    expect([shown(), checked(), focused(), said()]).toEqual(['a b c d', 'b', 'c', 'Read only.'])
  })

  it('moves focus with Shift + Down, and keeps the selection', async () => {
    await renderTree('a b', { readOnly: true, selectionMode: 'multiple' })
    await enter('{Shift>}{ArrowDown}{/Shift}')
    expect([focused(), selected()]).toEqual(['b', ''])
  })

  it('still calls onAction', async () => {
    const onAction = vi.fn()
    await renderTree('a', { readOnly: true, checkable: true, selectionMode: 'single', onAction })
    await enter('{Enter}')
    expect([onAction.mock.calls.length, selected()]).toEqual([1, ''])
  })

  it('is described as such, for as long as it is', async () => {
    const { update } = await renderTree('a', { readOnly: true })
    const marks = () =>
      ['aria-description', 'data-readonly'].map((n) => container().getAttribute(n))
    expect(marks()).toEqual(['Read only.', ''])
    await update({ readOnly: false })
    await user.click(row('a'))
    expect([...marks(), selected()]).toEqual([null, null, 'a'])
  })

  it("obeys the app's store and editor, but not its commands", async () => {
    const { view } = await renderEditable('a b c', { readOnly: true, checkable: true })
    await act(() => view().store.check(['a']))
    await act(() => view().editor.remove(['b']))
    await act(() => view().runCommand('undo'))
    await act(() => view().runCommand('remove', 'c'))
    await act(() => view().startRename('c'))
    expect([shown(), checked(), view().state.renamingKey]).toEqual(['a c', 'a', null])
  })

  it('drops a rename that is under way when it becomes so', async () => {
    const { update } = await renderEditable('a(b)', OPEN)
    await enter('{F2}new')
    await update({ readOnly: true })
    expect([shown(), focused()]).toEqual(['a b', 'a'])
  })
})

describe.each([Select, Cascader])('a read-only picker, %#', (Widget) => {
  const start = (props?: object) =>
    popup.starterOf(Widget)({
      data: 'a b c',
      name: 'n',
      defaultSelectedKeys: ['a'],
      readOnly: true,
      ...props,
    })

  it('opens and searches, stays open after a pick, and is submitted', async () => {
    await start({ search: true })
    await press('b{Enter}')
    expect([popup.lists(), popup.submitted('n'), said()]).toEqual([['b'], ['a'], 'Read only.'])
    await press('{Escape}')
    expect(popup.combobox().value).toBe('a')
  })

  it('keeps its value when the label is deleted, or the browser fills it in', async () => {
    await start({ search: true })
    await press('{Backspace}{Tab}')
    expect([popup.submitted('n'), popup.combobox().value]).toEqual([['a'], 'a'])
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!
    set!.call(popup.combobox(), 'c')
    await dispatch(popup.combobox(), new Event('input', { bubbles: true }))
    expect([popup.submitted('n'), popup.combobox().value]).toEqual([['a'], 'a'])
  })

  it('has tags that cannot be removed, and cannot be cleared', async () => {
    await start({ selectionMode: 'multiple' })
    await user.click(screen.getByText('Clear'))
    expect([popup.tags(), screen.getByTestId('tag').disabled]).toEqual(['a', true])
  })

  it('has aria-readonly on its trigger and its listbox', async () => {
    await start()
    await press('{Enter}')
    const marked = [...document.querySelectorAll('[aria-readonly=true][data-readonly]')]
    expect(marked.map((each) => each.getAttribute('role'))).toEqual(['combobox', 'listbox'])
  })
})

it("disables a read-only menu's check items, and no others", async () => {
  const [onAction, onCheckedKeysChange] = [vi.fn(), vi.fn()]
  const data = [{ key: 'bold', type: 'checkbox' }, { key: 'left', type: 'radio' }, { key: 'copy' }]
  await popup.starterOf(Menu)({ data, readOnly: true, onAction, onCheckedKeysChange })
  await press('{Enter}{Enter}')
  await user.click(popup.row('left'))
  const disabled = [...document.querySelectorAll('[aria-disabled=true]')]
  expect(disabled.map((each) => each.textContent)).toEqual(['bold', 'left'])
  await user.click(popup.row('copy'))
  expect(onAction.mock.calls.map(([{ key }]) => key)).toEqual(['copy'])
  expect(onCheckedKeysChange).not.toHaveBeenCalled()
})

it.each([
  [{ readOnly: 'yes' }, 'readOnly is "yes", and is ignored. Pass true or false.'],
  [{ required: 1 }, 'required is 1, and is ignored. Pass true or false.'],
  [{ selectionBehavior: 'add' }, 'selectionBehavior is "add", and is ignored. Pass "replace" or'],
])('ignores %o, with a warning that names it', async (options, warning) => {
  const lines = watchConsole()
  await popup.starterOf(Select)({ data: 'a', ...options })
  expect(screen.getByRole('form').checkValidity()).toBe(true)
  await press('{Enter}{Enter}')
  expect([popup.tags(), lines]).toEqual(['a', [expect.stringContaining(warning)]])
})
