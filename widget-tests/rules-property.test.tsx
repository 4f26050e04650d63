import { cleanup } from '#framework'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { runs } from '../packages/core/src/testing/arbitraries'
import { resetUser } from './testing/harness'
import { starterOf } from './testing/popup-screen'
import { Select } from './testing/popup-widgets'
import { enter, parse, renderTree } from './testing/render-tree'
import { boxless, locked, unselectable } from './testing/rules'
import { perform, step } from './testing/steps'

const data = 'a(b(c d) e) f(i) [g j k] h?'
const RULES = {
  ...boxless('b j x'),
  ...locked('e f y'),
  ...unselectable('a c k x'),
  maxKeys: 3,
  accordion: true,
}

const tree = (props: object) => async (options: object) => {
  await renderTree(data, { ...props, ...options })
  await enter()
}
const select = (props: object) => (options: object) =>
  starterOf(Select)({ data, defaultOpen: true, ...props, ...options })

const WIDGETS = {
  'a tree with checks': tree({ checkable: true }),
  'a tree with a selection': tree({ selectionMode: 'multiple', selectionBehavior: 'toggle' }),
  'a select with checks': select({ checkable: true, checkStrategy: 'parent', search: true }),
  'a multiple select': select({ selectionMode: 'multiple' }),
}

/** The rules that the values break, which a sequence of keys and clicks leads to. */
async function brokenBy(steps, start, rules: object): Promise<string[]> {
  const broken: string[] = []
  const among = (keys, text: string) => text.split(' ').filter((key) => keys.includes(key))
  const rule = (name: string, holds: boolean) => void (holds || broken.push(name))
  await start({
    ...rules,
    defaultCheckedKeys: ['f'],
    defaultExpandedKeys: ['a', 'b'],
    loadChildren: async () => parse('x y z'),
    onCheckedKeysChange(keys, { added }) {
      rule('getCheckable', among(keys, 'b j x').length === 0)
      rule('getCheckDisabled', among(keys, 'e f y').join() === 'f')
      // A load may add to the value.
      rule('maxKeys', keys.length <= 3 || added.every((key) => key === 'z'))
    },
    onSelectedKeysChange(keys) {
      rule('getSelectable', among(keys, 'a c k x').length === 0)
      rule('maxKeys', keys.length <= 3)
    },
    onExpandedKeysChange: (keys) => rule('accordion', among(keys, 'a f h').length <= 1),
  })
  for (const each of steps) await perform(each)
  await cleanup()
  resetUser()
  return broken
}

it.each(Object.entries(WIDGETS))('no keys or clicks break a rule of %s', async (_, start) => {
  let hasControlBroken = false
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 25 }), async (steps) => {
      expect(await brokenBy(steps, start, RULES)).toEqual([])
      hasControlBroken ||= (await brokenBy(steps, start, {})).length > 0
    }),
    runs(6),
  )
  expect(hasControlBroken, 'the same steps break one when there are no rules').toBe(true)
})
