import { fireEvent, screen } from '@testing-library/vue'
import { expect, it, vi } from 'vitest'
import { nextTick } from 'vue'
import { parse } from '../../core/src/testing/notation'
import ActionMenu from './testing/ActionMenu.vue'
import { current, hydrate, lists, start, user } from './testing/popup-screen'

const data = parse('a(b c) bold')

it.each([false, true])('moves focus through submenus, with teleport %s', async (teleport) => {
  const onAction = vi.fn()
  await start(ActionMenu, { data, teleport, onAction })
  await user.keyboard('{Enter}{ArrowRight}{ArrowDown}')
  expect([lists(), current()]).toEqual([['a bold', 'b c'], 'c'])
  await user.click(screen.getByText('b'))
  expect([onAction.mock.calls, lists(), current()]).toEqual([[['b']], [], 'Actions'])
})

it('binds its check items with v-model', async () => {
  const { props } = await start(ActionMenu, { data, modelValue: [] })
  await user.keyboard('{ArrowUp}{Enter}{ArrowUp}')
  expect(props.modelValue).toEqual(['bold'])
  expect(screen.getByRole('menuitemcheckbox').getAttribute('aria-checked')).toBe('true')
})

it('binds open both ways, and moves focus with it', async () => {
  const { props } = await start(ActionMenu, { data, open: false })
  await user.keyboard('{ArrowUp}')
  expect([props.open, current()]).toEqual([true, 'bold'])
  props.open = false
  await nextTick()
  expect([lists(), current()]).toEqual([[], 'Actions'])
})

it('opens as a context menu', async () => {
  await start(ActionMenu, { data })
  await fireEvent.contextMenu(screen.getByRole('region'))
  expect(current()).toBe('a')
})

it.each([false, true])('hydrates without a warning, with open %s', async (open) => {
  expect(await hydrate(ActionMenu, { data, open })).toContain(`aria-expanded="${open}"`)
  expect(lists()).toEqual(open ? ['a bold'] : [])
})
