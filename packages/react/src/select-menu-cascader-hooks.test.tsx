import { act, fireEvent, renderHook, screen } from '@testing-library/react'
import { expect, it, vi } from 'vitest'
import { parse, type Item } from '../../core/src/testing/notation'
import { useCascader, useMenu, useSelect, type WidgetRow } from './index'
import { combobox, focused, isOpen, lists, press, starterOf, user } from './testing/popup-screen'

const data = parse('a b c d')

function useSelectRows() {
  const { rows, store } = useSelect({ data, defaultOpen: true, onOpenChange: () => {} })
  return { rows, store }
}

function useMenuRows() {
  const { menus, store } = useMenu({ data, defaultOpen: true, onAction: () => {} })
  return { rows: menus[0]!.rows, store }
}

function useCascaderRows() {
  const { columns, store } = useCascader({ data, inline: true, getAncestorKeys: () => [] })
  return { rows: columns[0]!.rows as WidgetRow<Item>[], store }
}

it.each([useSelectRows, useMenuRows, useCascaderRows])(
  'keeps the rows that a move does not touch: %o',
  (useRows) => {
    const { result, rerender } = renderHook(useRows)
    const before = result.current.rows
    act(() => result.current.store.focus('b'))
    rerender()
    const kept = result.current.rows.filter((row) => before.includes(row))
    expect(kept.map(({ key }) => key)).toEqual(['c', 'd'])
  },
)

function OwnSelect({ onPress }: { onPress?(): void }) {
  const select = useSelect({ data })
  return (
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
  const { menus, openAt } = useMenu({ data })
  return (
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
  )
}

it('opens a menu that has no trigger, under a name of its own', async () => {
  await starterOf(PointMenu)({})
  await press('{Enter}')
  expect([lists(), focused()]).toEqual([['a b c d'], 'a'])
  expect(fireEvent.contextMenu(screen.getByRole('menu', { name: 'Letters' }))).toBe(false)
  await press('{Enter}')
  expect([lists(), focused()]).toEqual([[], 'More'])
})
