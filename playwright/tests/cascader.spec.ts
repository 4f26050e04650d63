import type { Page } from '@playwright/test'
import { expectActive } from '../testing/combobox'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import { checkboxOf, expectValue, press } from '../testing/rows'

const option = (page: Page, name: string) => page.getByRole('option', { name, exact: true })
const tags = (page: Page) => page.getByRole('button', { name: /^Remove/ })

test.beforeEach(({ open }) => open('cascader'))

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('clicks and keys open columns and tick', async ({ page, arrows }) => {
      const input = page.getByRole('combobox', { name: 'Regions' })
      await input.click()
      await option(page, 'Spain').click()
      await expect(page.getByRole('listbox', { name: 'Spain' }).getByRole('option')).toHaveCount(19)
      await press(page, arrows.inward, 'ArrowDown', arrows.inward, 'Enter')
      await expectActive(input, 'Huesca')
      await expect(option(page, 'Spain')).toHaveAttribute('aria-checked', 'mixed')
      await expectAccessible(page)

      await press(page, 'Escape', 'ArrowDown')
      await expectActive(input, 'Huesca')
      await expect(option(page, 'Spain')).toBeInViewport()
      await press(page, arrows.outward, arrows.outward)
      await expect(page.getByRole('listbox')).toHaveCount(1)
      await checkboxOf(option(page, 'Spain')).click()
      await expect(tags(page)).toHaveText(['Spain'])
      await expectValue(page, ['ES'])
    })

    test('inline, its options take focus', async ({ page, arrows }) => {
      await page.getByRole('checkbox', { name: 'Show the columns inline' }).check()
      await page.getByRole('combobox').press('Tab')
      await expect(option(page, 'Afghanistan')).toBeFocused()
      await press(page, 'End', arrows.inward, 'Space')
      await expect(option(page, 'Bulawayo')).toBeFocused()
      await expect(option(page, 'Zimbabwe')).toBeInViewport()
      await expect(tags(page)).toHaveText(['Bulawayo'])
      await expectAccessible(page)
      await press(page, arrows.outward)
      await expect(option(page, 'Zimbabwe')).toBeFocused()
    })
  })
}

test('a search lists paths', async ({ page }) => {
  const input = page.getByRole('combobox')
  await input.fill('spain / galicia / lu')
  await expectActive(input, 'Spain / Galicia / Lugo')
  await expectAccessible(page)
  await press(page, 'Enter')
  await expect(tags(page)).toHaveText(['Lugo'])
  await input.fill('nowhere')
  await expect(page.getByText('No match')).toBeVisible()
  await page.getByRole('button', { name: 'Remove Lugo' }).click()
  await expect(tags(page)).toHaveCount(0)
  await expect(input).toBeFocused()
})
