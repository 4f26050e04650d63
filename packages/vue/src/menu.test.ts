import { screen } from '@testing-library/vue'
import { expect, it } from 'vitest'
import { nextTick } from 'vue'
import { parse } from '../../core/src/testing/notation'
import ActionMenu from './testing/ActionMenu.vue'
import { current, hydrate, lists, start, user } from './testing/popup-screen'

const data = parse('a(b c) bold')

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

it.each([false, true])('hydrates without a warning, with open %s', async (open) => {
  expect(await hydrate(ActionMenu, { data, open })).toContain(`aria-expanded="${open}"`)
  expect(lists()).toEqual(open ? ['a bold'] : [])
})
