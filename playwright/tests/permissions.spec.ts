import type { Page } from '@playwright/test'
import { expect, expectAccessible, test } from '../testing/fixtures'
import { checkboxOf, expectValue, item, press } from '../testing/rows'

const click = (page: Page, name: string) => checkboxOf(item(page, name)).click()

/** The keys under "Last change", in any order. */
async function expectChange(page: Page, added: string[], removed: string[]): Promise<void> {
  const keysIn = (text: string) => (text === 'nothing' ? [] : text.split(', ').sort())
  const read = async () => (await page.getByRole('definition').allInnerTexts()).map(keysIn)
  await expect.poll(read).toEqual([added.toSorted(), removed.toSorted()])
}

test.beforeEach(({ open }) => open('permissions'))

test('starts with a page that is granted without its buttons', async ({ page }) => {
  await expect(page.getByRole('treeitem', { checked: true })).toHaveText([
    /Home/,
    /Sales/,
    /Orders/,
  ])
  await expect(page.locator('[aria-checked=mixed]')).toHaveCount(0)
  await expectValue(page, ['home', 'sales', 'orders'])
  await expectAccessible(page)
})

test('grants a button with its page and module, and takes it back alone', async ({ page }) => {
  await click(page, 'Change a price')
  await expectValue(page, ['home', 'sales', 'orders', 'stock', 'products', 'products.price'])
  await expectChange(page, ['stock', 'products', 'products.price'], [])

  await click(page, 'Change a price')
  await expectValue(page, ['home', 'sales', 'orders', 'stock', 'products'])
  await expectChange(page, [], ['products.price'])
  await expect(item(page, 'Products')).toHaveAttribute('aria-checked', 'true')
})

test('takes back and grants all that is below a row, by keyboard', async ({ page }) => {
  await item(page, 'Home').focus()
  await press(page, 'ArrowDown', 'Space')
  await expectValue(page, ['home'])
  await expectChange(page, [], ['sales', 'orders'])

  await press(page, 'ArrowDown', 'Space')
  await expectValue(page, ['home', 'sales', 'orders', 'orders.edit', 'orders.refund'])
})

test('changes no locked right, lists no folder, and changes nothing while read-only', async ({
  page,
}) => {
  const all = page.getByRole('checkbox', { name: 'Grant all' })
  await expect(all).toBeChecked({ indeterminate: true })
  await click(page, 'Revenue')
  await click(page, 'Billing')
  await expectValue(page, ['home', 'sales', 'orders', 'revenue'])
  await all.check()
  await expect(
    page.getByRole('treeitem').and(page.locator(':not([aria-checked=true])')),
  ).toHaveText([/Reports/, /Billing/])
  await all.uncheck()
  await expectValue(page, ['home'])

  await page.getByRole('checkbox', { name: 'Read only' }).check()
  await click(page, 'Sales')
  await expect(page.locator('[aria-live]')).toContainText('Read only.')
  await expectValue(page, ['home'])
})
