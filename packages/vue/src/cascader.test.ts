import { screen, waitFor } from '@testing-library/vue'
import { expect, it } from 'vitest'
import { effectScope, nextTick, ref } from 'vue'
import { parse, type Item } from '../../core/src/testing/notation'
import { useCascader, type Key } from './index'
import PlaceCascader from './testing/PlaceCascader.vue'
import { current, hydrate, lists, start, user } from './testing/popup-screen'

const data = parse('a(b c) d(e f)')
const paths = () => screen.getByRole('status').textContent

it.each([{ inline: true }, { defaultOpen: true }])(
  'binds with v-model, given %o',
  async (options) => {
    const { props } = await start(PlaceCascader, { data, options, modelValue: [] as string[] })
    await user.keyboard('{ArrowRight} ')
    expect([props.modelValue, paths(), current()]).toEqual([['b'], 'a/b', 'b'])
    await user.keyboard('{ArrowDown} ')
    expect(props.modelValue).toEqual(['a'])
    props.modelValue.push('e')
    await nextTick()
    expect([paths(), screen.getByText('d').getAttribute('aria-checked')]).toEqual([
      'a d/e',
      'mixed',
    ])
  },
)

it('keeps a value of its own when no v-model is given', async () => {
  await start(PlaceCascader, { data })
  await user.keyboard('{Enter} {ArrowDown} ')
  expect(paths()).toBe('a d')
})

it('loads the way to a v-model given before its nodes', async () => {
  const below = { a: 'b? x', b: 'c y' }
  const options = {
    inline: true,
    getAncestorKeys: () => ['a', 'b'],
    loadChildren: async ({ key }: Item) => parse(below[key as 'a' | 'b']),
  }
  const { props } = await start(PlaceCascader, { data: parse('a?'), options, modelValue: ['c'] })
  await waitFor(() => expect(lists()).toEqual(['a', 'b x', 'c y']))
  expect([props.modelValue, paths()]).toEqual([['c'], 'a/b/c'])
})

it.each([false, true])('hydrates without a warning, with inline %s', async (inline) => {
  const html = await hydrate(PlaceCascader, { data, modelValue: ['e'], options: { inline } })
  expect(html).toContain('d/e')
  expect(html.includes('aria-checked="true"')).toBe(inline)
  expect(lists()).toEqual(inline ? ['a d', 'e f'] : [])
})

it('binds a ref of paths both ways, and follows a path that is changed in place', async () => {
  const paths = ref<Key[][]>()
  const scope = effectScope()
  const { store, tags } = scope.run(() => useCascader({ data: parse('a(x) b(x)'), paths }))!
  store.select(['["a","x"]'])
  expect(paths.value).toEqual([['a', 'x']])
  paths.value![0][0] = 'b'
  await nextTick()
  expect(tags.value.map(({ path }) => path)).toEqual([['b', 'x']])
  paths.value = undefined
  expect(tags.value).toEqual([])
  scope.stop()
})
