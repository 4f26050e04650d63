import { describe, expect, it, vi } from 'vitest'
import {
  WithCascader,
  WithSelect,
  act,
  press,
  render,
  screen,
  user,
  waitFor,
} from './testing/harness'
import { combobox, fillIn, isOpen, starterOf, submitted, tags } from './testing/popup-screen'
import { Cascader, Select } from './testing/popup-widgets'

const form = () => screen.getByRole<HTMLFormElement>('form')
/** A reset is followed in a timer, which this one comes after. */
const afterReset = () => act(() => new Promise((resolve) => setTimeout(resolve)))

describe.each([Select, Cascader])('a picker in a form, %#', (Widget) => {
  const start = starterOf(Widget)

  async function startControlled(props?: object) {
    const onSelectedKeysChange = vi.fn()
    const { update } = await start({
      data: 'a b c',
      name: 'n',
      selectedKeys: [],
      onSelectedKeysChange,
      ...props,
    })
    await update({ selectedKeys: ['c'] })
    await press('{Enter}b{Enter}')
    await update({ selectedKeys: onSelectedKeysChange.mock.lastCall![0] })
    expect(tags()).toBe('b')
    return onSelectedKeysChange.mockClear()
  }

  it.each([
    ['a button', () => user.click(screen.getByText('Reset'))],
    ['a script', () => act(() => form().reset())],
  ])('is reset by %s to the last value that its owner chose', async (_, reset) => {
    const onChange = await startControlled()
    await reset()
    await waitFor(() => expect(onChange.mock.lastCall?.[0]).toEqual(['c']))
  })

  it('keeps a controlled value through a reset if it has no name', async () => {
    const onChange = await startControlled({ name: undefined })
    await user.click(screen.getByText('Reset'))
    await afterReset()
    expect(onChange).not.toHaveBeenCalled()
  })

  it('sends one change event for each change by the user, once the form has it', async () => {
    await start({ data: 'a b', name: 'n' })
    const heard = []
    form().addEventListener('change', ({ target }) => heard.push([target.name, ...submitted('n')]))
    await press('{Enter}b{Enter}')
    await user.click(screen.getByText('Clear'))
    await press('{Enter}{Home}{Enter}')
    await user.click(screen.getByText('Reset'))
    await afterReset()
    expect([heard, tags()]).toEqual([
      [
        ['n', 'b'],
        ['n', ''],
        ['n', 'a'],
      ],
      '',
    ])
  })

  it("sends none for a pick that is refused, or for the owner's own value", async () => {
    const { update } = await start({ data: 'a b', name: 'n', selectedKeys: [] })
    const onChange = vi.fn()
    form().addEventListener('change', onChange)
    await press('{Enter}{Enter}')
    await update({ selectedKeys: ['b'] })
    expect(onChange).not.toHaveBeenCalled()
  })

  it.each([
    ['France', 'FR', 'France'],
    ['es', 'ES', 'Spain'],
    ['Italy', '', ''],
    ['Atlantis', '', ''],
  ])('takes "%s" from autofill as "%s"', async (text, key, label) => {
    const data = [
      { key: 'FR', label: 'France' },
      { key: 'ES', label: 'Spain' },
      { key: 'IT', label: 'Italy', disabled: true },
    ]
    await start({ data, name: 'n', search: true })
    await act(() => combobox().blur())
    await fillIn(text)
    expect([submitted('n'), combobox().value, isOpen()]).toEqual([[key], label, false])
  })
})

it("takes letters from a page's on-screen keyboard as typing, not as autofill", async () => {
  await starterOf(Select)({ data: 'i in india', search: true })
  for (const text of ['i', 'in']) await fillIn(text)
  expect([tags(), combobox().value, isOpen()]).toEqual(['', 'in', true])
})

it.each([
  [WithSelect, (view) => [view.tags, view.hiddenInputs]],
  [WithCascader, (view) => [view.tags, view.hiddenInputs, view.state.paths]],
])('builds nothing from the value again for an arrow key, %#', async (With, read) => {
  let latest
  await render(
    <With data="a b c" name="n" checkable checkedKeys={['a', 'b']} onCheckedKeysChange={() => {}}>
      {(view) => ((latest = read(view)), (<input {...view.getInputProps()} />))}
    </With>,
  )
  await press('{Tab}{ArrowDown}')
  const [before, activeBefore] = [latest, combobox().getAttribute('aria-activedescendant')]
  await press('{ArrowDown}')
  expect(combobox().getAttribute('aria-activedescendant')).not.toBe(activeBefore)
  before.forEach((each, at) => expect(latest[at]).toBe(each))
})
