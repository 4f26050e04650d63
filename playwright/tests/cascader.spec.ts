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
      await page.getByRole('combobox', { name: 'Regions' }).press('Tab')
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
  const input = page.getByRole('combobox', { name: 'Regions' })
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

test('rules hold for clicks and keys', async ({ page }) => {
  for (const name of ['No check box on countries', 'Lock Albania', 'At most three']) {
    await page.getByRole('checkbox', { name }).check()
  }
  const input = page.getByRole('combobox', { name: 'Regions' })
  await input.click()
  await option(page, 'Albania').click()
  await expect(option(page, 'Berat')).toBeDisabled()
  await expectAccessible(page)
  await option(page, 'Andorra').click()
  await press(page, 'Enter', 'Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter')
  await option(page, 'Ordino').click()
  await expect(page.getByText('No more than 3 can be chosen.')).toBeAttached()
  await expect(tags(page)).toHaveText(['Andorra la Vella', 'Canillo', 'Encamp'])
})

test.describe('paths as the value', () => {
  const paths = (page: Page) => page.getByRole('region', { name: 'Paths' })
  const column = (page: Page, name: string) => page.getByRole('listbox', { name })

  test('a saved path loads, and a repeated key is another path', async ({ page }) => {
    const day = page.getByRole('combobox', { name: 'Day' })
    await expect(day).toHaveText('2024 / February / 29')
    await day.press('Enter')
    await expectActive(day, '29')
    await expectAccessible(page)
    await press(page, 'ArrowLeft', 'ArrowDown', 'ArrowRight')
    await expectActive(day, '1')
    await expect(page.getByRole('option', { selected: true })).toHaveCount(0)
    await press(page, '2', '9', 'Enter')
    await expect(paths(page)).toHaveText('[2024,3,29]')
  })

  test('a column of 100,000 renders few rows, and opens at the value', async ({ page }) => {
    const ticket = page.getByRole('combobox', { name: 'Ticket' })
    await ticket.press('Enter')
    await press(page, 'ArrowDown', 'ArrowRight', 'End')
    await expectActive(ticket, 'No. 100000')
    await press(page, 'PageUp')
    await expectActive(ticket, 'No. 99991')
    await expect(option(page, 'No. 99991')).toHaveAttribute('aria-setsize', '100000')
    expect(await page.getByRole('option').count()).toBeLessThan(30)
    await press(page, 'Enter')
    await expect(paths(page)).toContainText('["summer",99991]')
    await press(page, 'Enter')
    await expectActive(ticket, 'No. 99991')

    const scroller = column(page, 'Summer raffle').locator('..')
    await scroller.evaluate((element) => (element.scrollTop = 28 * 50_000))
    await expect(option(page, 'No. 50005')).toBeInViewport()
    await expect(option(page, 'No. 99991')).toBeAttached()
    await option(page, 'No. 50005').hover()
    await expect(option(page, 'No. 50005')).toHaveAttribute('data-focused')
    await expect(option(page, 'No. 50005')).toBeInViewport()
    await option(page, 'Winter raffle').click()
    await expect(option(page, 'No. 1')).toBeInViewport()
    await expect(column(page, 'Winter raffle').locator('..')).toHaveJSProperty('scrollTop', 0)
  })

  test('a column opens under the mouse, and stays open on the way to it', async ({ page }) => {
    await page.getByRole('combobox', { name: 'Ticket' }).click()
    await option(page, 'Spring raffle').hover({ position: { x: 40, y: 14 } })
    const target = column(page, 'Spring raffle').getByRole('option', { name: 'No. 6', exact: true })
    const { x, y } = (await target.boundingBox())!
    await page.mouse.move(x + 20, y + 14, { steps: 12 })
    await expect(target).toHaveAttribute('data-focused')
    await option(page, 'Winter raffle').hover()
    await column(page, 'Winter raffle').getByRole('option', { name: 'No. 2', exact: true }).click()
    await expect(paths(page)).toContainText('["winter",2]')
  })
})
