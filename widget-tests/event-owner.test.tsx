import { describe, expect, it, vi } from 'vitest'
import {
  WithMenu,
  WithSelect,
  act,
  dispatch,
  fireEvent,
  on,
  press,
  render,
  screen,
  user,
  waitFor,
} from './testing/harness'
import {
  active,
  combobox,
  focused,
  isOpen,
  lists,
  row,
  starterOf,
  tags,
} from './testing/popup-screen'
import { Menu, Select } from './testing/popup-widgets'
import { enter, renderEditable, renderTree, selected, shown } from './testing/render-tree'

describe('a menu with a text input', () => {
  const FilterMenu = () => (
    <WithMenu data="a b c">
      {(menu) => (
        <>
          <button {...menu.getTriggerProps()}>Actions</button>
          {menu.menus.map((panel) => (
            <ul key={panel.id} {...panel.getProps()}>
              <input aria-label="Filter" />
              <button type="button">Sort</button>
              {panel.rows.map((row) => (
                <li key={row.id} {...row.props}>
                  {row.label}
                </li>
              ))}
            </ul>
          ))}
        </>
      )}
    </WithMenu>
  )

  it.each([
    ['{ArrowDown}', 'a'],
    ['{ArrowUp}', 'c'],
    ['{Escape}', 'Actions'],
  ])('leaves it the typing, and %s goes to %s', async (key, label) => {
    const { update } = await starterOf(FilterMenu)({})
    await press('{Enter}')
    const input = screen.getByLabelText<HTMLInputElement>('Filter')
    await user.click(input)
    await press('b')
    await update({})
    await press(' c')
    expect([input.value, document.activeElement]).toEqual(['b c', input])
    await press(key)
    expect(focused()).toBe(label)
  })

  it('goes back to its items from a button', async () => {
    await starterOf(FilterMenu)({})
    await press('{Enter}')
    await user.click(screen.getByText('Sort'))
    await press('{ArrowUp}')
    expect(focused()).toBe('c')
  })
})

describe('a menu item that is a button', () => {
  async function start(data: string) {
    const calls: string[] = []
    const renderRow = (row) => (
      <button key={row.id} {...row.props} type="submit" onClick={() => calls.push('click')}>
        {row.label}
      </button>
    )
    const onSubmit = (event) => (event.preventDefault(), calls.push('submit'))
    await render(
      <form onSubmit={onSubmit}>
        <Menu data={data} renderRow={renderRow} onAction={() => calls.push('action')} />
      </form>,
    )
    await user.click(screen.getByText('Actions'))
    return calls
  }

  it.each([
    ['a click', () => user.click(row('a'))],
    ['Enter', () => press('{Enter}')],
    ['Space', () => press(' ')],
  ])('acts once on %s', async (_, choose) => {
    const calls = await start('a')
    await choose()
    await waitFor(() => expect(lists()).toEqual([]))
    expect(calls.sort()).toEqual(['action', 'click', 'submit'])
  })

  it('does nothing while disabled', async () => {
    const calls = await start('a!')
    await user.click(row('a'))
    await press('{Enter}')
    expect([calls, lists()]).toEqual([[], ['a']])
  })
})

describe('a button with a search box in its popup', () => {
  const Searchable = (props: object) => (
    <WithSelect data="one two three" defaultSelectedKeys={['one']} {...props}>
      {(select) => (
        <>
          <button {...select.getTriggerProps({ 'aria-label': 'Number' })}>
            {select.tags[0]?.label}
          </button>
          {select.state.open && (
            <div {...select.getPopupProps()}>
              <input {...select.getInputProps({ 'aria-label': 'Search' })} />
              <ul {...select.getListProps()}>
                {select.rows.map((row) => (
                  <li key={row.id} {...row.props}>
                    {row.label}
                  </li>
                ))}
              </ul>
              <button type="button">More</button>
            </div>
          )}
        </>
      )}
    </WithSelect>
  )
  const box = () => screen.getByLabelText<HTMLInputElement>('Search')

  it.each([
    ['tw{Enter}', 'two'],
    ['tw{Escape}', 'one'],
    ['t{Backspace}{Backspace}{Alt>}{ArrowUp}{/Alt}', 'one'],
  ])('focuses the box, and after %s the button, which says %s', async (keys, label) => {
    await starterOf(Searchable)({})
    await press('{Enter}')
    expect([document.activeElement, box().value]).toEqual([box(), ''])
    screen.getByRole('listbox', { name: 'Number' })
    await press(keys)
    expect([lists(), document.activeElement, focused()]).toEqual([[], combobox(), label])
  })

  it('gives focus back when its owner closes it', async () => {
    const { update } = await starterOf(Searchable)({ open: false })
    await update({ open: true })
    expect(document.activeElement).toBe(box())
    await update({ open: false })
    expect(document.activeElement).toBe(combobox())
  })

  it.each([() => screen.getByRole('listbox'), () => screen.getByText('More')])(
    'closes on Escape from anywhere in the popup, %#',
    async (find) => {
      await starterOf(Searchable)({})
      await press('{Enter}')
      await act(() => find().focus())
      await press('{Escape}')
      expect([lists(), document.activeElement]).toEqual([[], combobox()])
    },
  )
})

describe('Escape', () => {
  /** Listens as dialog libraries do, and tells for each Escape whether it would have closed. */
  function watchDialog(onTestFinished): boolean[] {
    const closes: boolean[] = []
    const listener = (event) => {
      if (event.key !== 'Escape') return
      closes.push(!event.defaultPrevented)
      event.preventDefault()
    }
    document.addEventListener('keydown', listener, true)
    onTestFinished(() => document.removeEventListener('keydown', listener, true))
    return closes
  }

  it.for([Select, Menu])(
    'closes the popup, and then a dialog, %#',
    async (Widget, { onTestFinished }) => {
      const closes = watchDialog(onTestFinished)
      await starterOf(Widget)({ data: 'a' })
      await press('{Enter}{Escape}')
      expect(lists()).toEqual([])
      await press('{Escape}')
      expect(closes).toEqual([false, true])
    },
  )

  it.for(['{F2}', '{Control>}x{/Control}'])(
    'ends %s, and then a dialog',
    async (keys, { onTestFinished }) => {
      const closes = watchDialog(onTestFinished)
      const { view } = await renderEditable('a')
      await enter(`${keys}{Escape}{Escape}`)
      expect([closes, view().state.renamingKey, view().state.cutKeys]).toEqual([
        [false, true],
        null,
        [],
      ])
    },
  )

  it("is still the user's to take", async () => {
    const onKeyDown = (event) => event.key === 'Escape' && event.preventDefault()
    const { view } = await renderEditable('a', { treeProps: on('onKeyDown', onKeyDown) })
    await enter('{F2}{Escape}')
    expect(view().state.renamingKey).toBe('a')
  })

  it('closes a popup while nothing has focus', async () => {
    await render(<Select data="a" defaultOpen />)
    await press('{Escape}')
    expect(isOpen()).toBe(false)
  })
})

describe('a key that is held down', () => {
  it('removes no tag', async () => {
    await starterOf(Select)({ data: 'a', search: true, checkable: true, defaultCheckedKeys: ['a'] })
    await fireEvent.keyDown(combobox(), { key: 'Backspace', repeat: true })
    expect(tags()).toBe('a')
  })

  it('does not go on to pick from the list that it opened', async () => {
    await starterOf(Select)({ data: 'a' })
    await press('{Enter>3/}')
    expect([active(), tags()]).toEqual(['a', ''])
  })
})

it('moves focus alone with Ctrl, and toggles with Ctrl + Space', async () => {
  await renderTree('a b c d', { selectionMode: 'multiple' })
  await enter(' {Control>}{ArrowDown}{ArrowDown} {End} {Home}{/Control}')
  expect([selected(), focused()]).toEqual(['a c d', 'a'])
})

it.each([
  ['a!', false],
  ['a', true],
])('leaves a middle click on the link %s to the browser: %s', async (data, isLeft) => {
  await renderTree(data, { extra: () => <a href="#page" data-testid="link" /> })
  const event = new MouseEvent('auxclick', { button: 1, bubbles: true, cancelable: true })
  expect(await dispatch(screen.getByTestId('link'), event)).toBe(isLeft)
})

describe('the drag gesture', () => {
  it.each([
    [false, true],
    [true, false],
  ])('with canDrag %s leaves a native drag alone: %s', async (can, isLeft) => {
    await renderEditable('a', { canDrag: () => can })
    await fireEvent.pointerDown(row('a'), { button: 0 })
    expect(await fireEvent.dragStart(row('a'))).toBe(isLeft)
  })

  it('gives a long press up to a context menu', async () => {
    const onContextMenu = vi.fn((event) => event.preventDefault())
    const { view } = await renderEditable('a b', { treeProps: on('onContextMenu', onContextMenu) })
    await fireEvent.pointerDown(row('a'), { button: 0, pointerType: 'touch' })
    await waitFor(() => expect(view().state.draggedKeys).toEqual(['a']))
    await fireEvent.contextMenu(row('a'))
    await waitFor(() => expect(view().state.draggedKeys).toEqual([]))
    expect([onContextMenu.mock.calls.length, shown()]).toEqual([1, 'a b'])
  })
})
