import { cleanup } from '#framework'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { runs } from '../packages/core/src/testing/arbitraries'
import { resetUser, screen } from './testing/harness'
import { starterOf, submitted } from './testing/popup-screen'
import { Cascader, Select } from './testing/popup-widgets'
import { perform, step } from './testing/steps'

it.each([
  ['a single select', Select, { search: true }],
  ['a select with checks', Select, { checkable: true }],
  ['a cascader', Cascader, { checkable: true, search: true }],
])('%s that is required stops its form exactly while it is empty', async (_, Widget, props) => {
  const seen = new Set<boolean>()
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 20 }), async (steps) => {
      const data = 'b a(c d) e'
      await starterOf(Widget)({ data, required: true, name: 'field', defaultOpen: true, ...props })
      for (const each of steps) {
        await perform(each)
        const isValid = screen.getByRole<HTMLFormElement>('form').checkValidity()
        expect(isValid).toBe(submitted('field').some((value) => value !== ''))
        seen.add(isValid)
      }
      await cleanup()
      resetUser()
    }),
    runs(5),
  )
  expect(seen.size, 'the steps reach both states').toBe(2)
})
