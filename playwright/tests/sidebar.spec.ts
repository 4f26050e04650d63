import type { Page } from '@playwright/test'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import { item, press, toggleOf } from '../testing/rows'

async function expectCurrent(page: Page, name: string) {
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(name)
  const current = page.getByRole('tree').locator('[aria-current=page]')
  await expect(current).toHaveText(name)
  await expect(current).toBeInViewport({ ratio: 0.9 })
}

test.beforeEach(({ open }) => open('sidebar'))

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('Tab lands on the current page, and Enter follows a link', async ({ page, arrows }) => {
      await expectCurrent(page, 'container')
      await page.getByRole('link', { name: /^See it in/ }).press('Tab')
      await expect(item(page, 'container')).toBeFocused()
      await expectAccessible(page)
      await press(page, arrows.inward, arrows.outward, arrows.outward, 'Enter')
      await expectCurrent(page, 'at-rules')
      await expect(page).toHaveURL(/#sidebar\/css\.at-rules$/)
      await expect(item(page, 'at-rules')).toBeFocused()
    })
  })
}

test('it follows links from outside, and Back', async ({ page }) => {
  const link = page.getByRole('link', { name: 'Window.scrollTo' })
  await link.click()
  await expectCurrent(page, 'scrollTo')
  await expect(page.getByRole('tree').locator(':focus')).toHaveCount(0)
  await page.goBack()
  await expectCurrent(page, 'container')
})

test('the toggle folds without leaving, and a click on the row goes', async ({ page }) => {
  const other = item(page, 'counter-style')
  await toggleOf(other).click()
  await expect(other).toHaveAttribute('aria-expanded', 'true')
  await expect(page).toHaveURL(/#sidebar$/)
  await other.click()
  await expectCurrent(page, 'counter-style')
})

test('a middle click and Ctrl + click open a tab', async ({ page, context }) => {
  for (const how of [{ button: 'middle' as const }, { modifiers: ['ControlOrMeta' as const] }]) {
    const opened = context.waitForEvent('page')
    await item(page, 'counter-style').click(how)
    const tab = await opened
    await expectCurrent(tab, 'counter-style')
    await tab.close()
  }
  await expectCurrent(page, 'container')
})
