import { describe, expect, it, vi } from 'vitest'
import { act, press, screen, user, waitFor } from './testing/harness'
import { combobox, row as option, starterOf, submitted } from './testing/popup-screen'
import { Cascader, Select } from './testing/popup-widgets'
import { checkbox, enter, renderTree, row, selected } from './testing/render-tree'

const form = () => screen.getByRole<HTMLFormElement>('form')
const afterTimers = () => act(() => new Promise((resolve) => setTimeout(resolve)))

describe.each([
  ['a select', Select, {}],
  ['a select with an input', Select, { search: true }],
  ['a cascader', Cascader, { checkable: true }],
  ['an inline cascader', Cascader, { inline: true }],
])('%s', (_, Widget, markup) => {
  const start = (props?: object) => starterOf(Widget)({ data: 'a b', ...markup, ...props })
  const field = () => document.querySelector('[aria-required=true]')!

  async function pick() {
    if (!markup.inline) await user.click(combobox())
    await user.click(option('a'))
  }

  it('stops its form while it is required and empty, and submits nothing more', async () => {
    await start({ required: true, name: 'n' })
    expect([form().checkValidity(), field().getAttribute('aria-invalid')]).toEqual([false, null])
    await pick()
    expect([form().checkValidity(), [...new FormData(form())]]).toEqual([true, [['n', 'a']]])
    await user.click(screen.getByText('Clear'))
    expect(form().checkValidity()).toBe(false)
  })

  it.each([{ disabled: true }, { readOnly: true }, { required: false }])(
    'stops no form with %o, like a native field',
    async (changes) => {
      const { update } = await start({ required: true })
      await update(changes)
      expect(form().checkValidity()).toBe(true)
    },
  )

  it('is valid by the time that the form hears of the change', async () => {
    await start({ required: true, name: 'n' })
    const heard = []
    form().addEventListener('change', () => heard.push(form().checkValidity(), ...submitted('n')))
    await pick()
    expect(heard).toEqual([true, 'a'])
  })

  it('takes focus and is invalid once the browser has reported it, until a reset', async () => {
    await start({ required: true })
    await act(() => screen.getByText('Reset').focus())
    await act(() => form().querySelector('select')!.focus())
    expect(field().contains(document.activeElement)).toBe(true)
    expect(field().getAttribute('aria-invalid')).toBe('true')
    await user.click(screen.getByText('Reset'))
    await waitFor(() => expect(field().getAttribute('aria-invalid')).toBe(null))
  })

  it('calls onFocusLeave when focus leaves, and not for a pick', async () => {
    const onFocusLeave = vi.fn()
    await start({ onFocusLeave })
    await pick()
    await press('{ArrowDown}')
    await afterTimers()
    expect(onFocusLeave).not.toHaveBeenCalled()
    await user.tab()
    await waitFor(() => expect(onFocusLeave).toHaveBeenCalledOnce())
  })
})

it('calls onFocusLeave before the click that took focus away, and only once', async () => {
  const heard = []
  await renderTree('a', { onFocusLeave: () => heard.push('leave') })
  await enter()
  const button = screen.getByText('after')
  button.addEventListener('click', () => heard.push('click'))
  await act(() => {
    button.focus()
    button.click()
  })
  await afterTimers()
  expect(heard).toEqual(['leave', 'click'])
})

it('calls onFocusLeave when focus leaves a tree, and not when a row goes', async () => {
  const onFocusLeave = vi.fn()
  const { update } = await renderTree('a b c', { onFocusLeave })
  await enter('{ArrowDown}')
  await update({ data: 'a c' })
  await afterTimers()
  expect(onFocusLeave).not.toHaveBeenCalled()
  await user.tab()
  await waitFor(() => expect(onFocusLeave).toHaveBeenCalledOnce())
})

describe("selectionBehavior: 'toggle'", () => {
  const TOGGLE = { selectionBehavior: 'toggle', selectionMode: 'multiple' } as const

  it('has a click add a row or remove it, and Shift still take a range', async () => {
    await renderTree('a b c d e', TOGGLE)
    for (const label of 'abac') await user.click(row(label))
    expect(selected()).toBe('b c')
    await press('{Shift>}')
    await user.click(row('e'))
    expect(selected()).toBe('b c d e')
  })

  it('keeps the other rows for Enter, and leaves a check box to check', async () => {
    await renderTree('a b c', { ...TOGGLE, checkable: true, defaultSelectedKeys: ['b'] })
    await enter('{Home}{Enter}{Enter}')
    await user.click(checkbox('c'))
    expect(selected()).toBe('a b')
  })

  it('leaves a single selection as it is', async () => {
    await renderTree('a b', { selectionBehavior: 'toggle' })
    for (const label of 'abb') await user.click(row(label))
    expect(selected()).toBe('b')
  })
})
