import { expect, it, vi } from 'vitest'
import { parse } from '../packages/core/src/testing/notation'
import {
  WithCascader,
  WithMenu,
  WithSelect,
  act,
  fireEvent,
  press,
  render,
  screen,
  user,
} from './testing/harness'
import { combobox, focused, isOpen, lists, starterOf } from './testing/popup-screen'

const data = parse('a b c d')

it.each([
  ['a select', WithSelect, { defaultOpen: true }, (view) => view.rows],
  ['a menu', WithMenu, { defaultOpen: true }, (view) => view.menus[0].rows],
  ['a cascader', WithCascader, { inline: true }, (view) => view.columns[0].rows],
])('%s keeps the rows that a move does not touch', async (_, With, options, rowsOf) => {
  let latest
  const inline = () => ({ onOpenChange: () => {}, onAction: () => {}, getAncestorKeys: () => [] })
  const page = () => (
    <With data={data} {...options} {...inline()}>
      {(view) => ((latest = view), null)}
    </With>
  )
  const { rerender } = await render(page())
  const before = rowsOf(latest)
  await act(() => latest.store.focus('b'))
  await rerender(page())
  const kept = rowsOf(latest).filter((row) => before.includes(row))
  expect(kept.map(({ key }) => key)).toEqual(['c', 'd'])
})

function OwnSelect({ onPress }: { onPress?(): void }) {
  return (
    <WithSelect data={data}>
      {(select) => (
        <>
          <label>
            Letter
            <button
              {...select.getTriggerProps({
                onKeyDown: (event) => event.key === 'ArrowUp' && event.preventDefault(),
              })}
            >
              {select.tags[0]?.label}
            </button>
          </label>
          <ul {...select.getListProps()}>
            {select.rows.map((row) => (
              <li key={row.id} {...row.props}>
                <button type="button" tabIndex={-1} onClick={onPress}>
                  About {row.label}
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </WithSelect>
  )
}

it('hides a list that stays mounted, and names it after a label around the trigger', async () => {
  await starterOf(OwnSelect)({})
  expect(screen.queryByRole('listbox')).toBeNull()
  await press('{Enter}{Enter}{Enter}')
  expect(screen.getByRole('listbox').getAttribute('aria-label')).toBe('Letter')
})

it('leaves an event to a handler that prevents its default', async () => {
  await starterOf(OwnSelect)({})
  await press('{ArrowUp}')
  expect(isOpen()).toBe(false)
})

it('leaves a click on a button in an option to that button', async () => {
  const onPress = vi.fn()
  await starterOf(OwnSelect)({ onPress })
  await press('{Enter}')
  await user.click(screen.getByText('About b'))
  expect([onPress.mock.calls.length, isOpen(), combobox().textContent]).toEqual([1, true, ''])
})

function PointMenu() {
  return (
    <WithMenu data={data}>
      {({ menus, openAt }) => (
        <>
          <button type="button" onClick={() => openAt({ x: 3, y: 4 })}>
            More
          </button>
          {menus.map((panel) => (
            <ul key={panel.id} {...panel.getProps({ 'aria-label': 'Letters' })}>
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
}

it('opens a menu that has no trigger, under a name of its own', async () => {
  await starterOf(PointMenu)({})
  await press('{Enter}')
  expect([lists(), focused()]).toEqual([['a b c d'], 'a'])
  expect(await fireEvent.contextMenu(screen.getByRole('menu', { name: 'Letters' }))).toBe(false)
  await press('{Enter}')
  expect([lists(), focused()]).toEqual([[], 'More'])
})
