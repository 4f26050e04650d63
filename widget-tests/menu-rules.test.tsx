import { expect, it, vi } from 'vitest'
import { press, user } from './testing/harness'
import { focused, lists, partOf, row, starterOf, trace } from './testing/popup-screen'
import { Menu, type MenuProps } from './testing/popup-widgets'
import { boxless, locked, said } from './testing/rules'

const RADIOS = ['right', 'left', 'small', 'large']
const checked = () =>
  Array.from(document.querySelectorAll('[aria-checked=true]'), (item) => item.textContent).join(' ')

async function start(props: Partial<MenuProps>) {
  const onAction = vi.fn()
  await starterOf(Menu)({
    data: 'italic bold - right left - small large',
    getCheckType: ({ key }) => (RADIOS.includes(key as string) ? 'radio' : 'checkbox'),
    onAction,
    ...props,
  })
  await press('{Enter}')
  return { actions: () => onAction.mock.calls.map(([{ key }]) => key).join(' ') }
}

it('makes a plain item of one that getCheckable leaves out', async () => {
  const onCheckedKeysChange = vi.fn()
  const { actions } = await start({
    ...boxless('italic'),
    onCheckedKeysChange,
  })
  expect([row('italic').role, partOf('italic', 'checkbox').getAttribute('data-state')]).toEqual([
    'menuitem',
    'none',
  ])
  await press('{Enter}')
  expect([actions(), lists(), onCheckedKeysChange.mock.calls]).toEqual(['italic', [], []])
})

it('disables a check or a radio item under getCheckDisabled, and no submenu', async () => {
  const { actions } = await start({
    data: 'bold left right more(italic)',
    ...locked('bold left more italic'),
    defaultCheckedKeys: ['bold', 'right'],
  })
  await press('{Enter}')
  await user.click(row('left'))
  await user.click(row('more'))
  const disabled = [...document.querySelectorAll('[aria-disabled=true]')]
  expect(disabled.map((item) => item.textContent)).toEqual(['bold', 'left', 'italic'])
  expect(partOf('bold', 'checkbox').hasAttribute('data-locked')).toBe(true)
  expect([checked(), actions()]).toEqual(['bold right', ''])
})

it('stays open, and calls no onAction, when maxKeys refuses an item', async () => {
  const onMaxKeys = vi.fn()
  const { actions } = await start({ maxKeys: 2, onMaxKeys, defaultCheckedKeys: ['bold', 'left'] })
  await press('{Enter}')
  await user.click(row('small'))
  expect([checked(), actions(), onMaxKeys.mock.calls.length]).toEqual(['bold left', '', 2])
  expect(said()).toContain('No more than 2 can be chosen.')
})

it('lets a radio item replace another at maxKeys, and a check item make room', async () => {
  await start({ maxKeys: 2, keepOpenOnCheck: true, defaultCheckedKeys: ['bold', 'left'] })
  for (const text of ['right', 'bold', 'small']) await user.click(row(text))
  expect(checked()).toBe('right small')
})

it('sorts items between dividers, and keeps each set of radio items', async () => {
  await start({
    sort: (a, b) => a.label.localeCompare(b.label),
    keepOpenOnCheck: true,
    defaultCheckedKeys: ['right', 'small'],
  })
  expect([lists(), focused()]).toEqual([['bold italic left right large small'], 'bold'])
  expect(await trace('Up Down l Enter', focused)).toBe('small bold left left')
  expect(checked()).toBe('left small')
})
