import { screen, waitFor } from '@testing-library/vue'
import { expect, it, vi } from 'vitest'
import { nextTick } from 'vue'
import { parse } from '../../core/src/testing/notation'
import PlaceSelect from './testing/PlaceSelect.vue'
import { current, hydrate, lists, start, user } from './testing/popup-screen'

const data = parse('a(b c) d')
const input = () => screen.getByRole<HTMLInputElement>('combobox')

it('binds its value with v-model, both ways', async () => {
  const { props } = await start(PlaceSelect, { data, modelValue: ['d'] })
  await user.keyboard('c')
  expect([lists(), current()]).toEqual([['a c'], 'c'])
  await user.keyboard('{Enter}')
  expect([props.modelValue, input().value, lists()]).toEqual([['c'], 'c', []])
  props.modelValue[0] = 'b'
  await nextTick()
  expect(input().value).toBe('b')
})

it('keeps a value of its own when no v-model is given', async () => {
  await start(PlaceSelect, { data })
  await user.keyboard('{Enter}{ArrowDown}{Enter}')
  expect(input().value).toBe('d')
})

it('shows the old value when its owner refuses the new one', async () => {
  await start(PlaceSelect, { data, modelValue: ['d'], 'onUpdate:modelValue': vi.fn() })
  await user.keyboard('c{Enter}')
  expect(input().value).toBe('d')
})

it('binds open both ways', async () => {
  const { props } = await start(PlaceSelect, { data, modelValue: ['c'], open: false })
  props.open = true
  await nextTick()
  expect([lists(), current()]).toEqual([['a b c d'], 'c'])
  await user.keyboard('{Escape}')
  expect([props.open, lists()]).toEqual([false, []])
  await user.keyboard('b')
  expect([props.open, current(), input().value]).toEqual([true, 'b', 'b'])
})

it('follows data that changes in place while it is open', async () => {
  const { props } = await start(PlaceSelect, { data: parse('a b'), open: true })
  props.data.shift()
  await nextTick()
  expect([lists(), current()]).toEqual([['b'], 'b'])
})

it('resets v-model with its form', async () => {
  const { props } = await start(PlaceSelect, { data, modelValue: ['d'] })
  await user.keyboard('c{Enter}')
  await user.click(screen.getByText('Reset'))
  await waitFor(() => expect([props.modelValue, input().value]).toEqual([['d'], 'd']))
  expect(new FormData(input().form!).getAll('place')).toEqual(['d'])
})

it.each([false, true])('hydrates without a warning, with open %s', async (open) => {
  const html = await hydrate(PlaceSelect, { data, modelValue: ['c'], open })
  expect(html).toContain(`aria-expanded="${open}"`)
  expect([input().value, lists()]).toEqual(['c', open ? ['a b c d'] : []])
})
