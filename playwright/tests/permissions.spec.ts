import type { Page } from '@playwright/test'
import { expect, expectAccessible, test } from '../testing/fixtures'
import { checkboxOf, expectValue, item, press, tabToTree } from '../testing/rows'

const click = (page: Page, name: string) => checkboxOf(item(page, name)).click()

/** The keys under "Last change", in any order. */
async function expectChange(page: Page, added: string[], removed: string[]): Promise<void> {
  const keysIn = (text: string) => (text === 'nothing' ? [] : text.split(', ').sort())
  const read = async () => (await page.getByRole('definition').allInnerTexts()).map(keysIn)
  await expect.poll(read).toEqual([added.toSorted(), removed.toSorted()])
}

test.beforeEach(({ open }) => open('permissions'))

test('starts with a page that is granted without its buttons', async ({ page }) => {
  await expect(page.getByRole('treeitem', { checked: true })).toHaveText([/Sales/, /Orders/])
  await expect(page.locator('[aria-checked=mixed]')).toHaveCount(0)
  await expectValue(page, ['sales', 'orders'])
  await expectAccessible(page)
})

test('grants a button with its page and module, and takes it back alone', async ({ page }) => {
  await click(page, 'Change a price')
  await expectValue(page, ['sales', 'orders', 'stock', 'products', 'products.price'])
  await expectChange(page, ['stock', 'products', 'products.price'], [])

  await click(page, 'Change a price')
  await expectValue(page, ['sales', 'orders', 'stock', 'products'])
  await expectChange(page, [], ['products.price'])
  await expect(item(page, 'Products')).toHaveAttribute('aria-checked', 'true')
})

test('takes back and grants all that is below a row, by keyboard', async ({ page }) => {
  await tabToTree(page)
  await press(page, 'Home', 'Space')
  await expectValue(page, [])
  await expectChange(page, [], ['sales', 'orders'])

  await press(page, 'ArrowDown', 'Space')
  await expectValue(page, ['sales', 'orders', 'orders.edit', 'orders.refund'])
})

test('never grants a disabled right', async ({ page }) => {
  const billing = item(page, 'Billing')
  await expect(billing).toBeDisabled()
  await click(page, 'Settings')
  await expectChange(page, ['settings', 'team', 'team.invite'], [])
  await checkboxOf(billing).click({ force: true })
  await expect(billing).toHaveAttribute('aria-checked', 'false')
  await expectValue(page, ['sales', 'orders', 'settings', 'team', 'team.invite'])
})
