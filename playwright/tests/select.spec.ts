import type { Page } from '@playwright/test'
import { expectActive } from '../testing/combobox'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import { press } from '../testing/rows'

const field = (page: Page, name: string) => page.getByRole('combobox', { name })
const tags = (page: Page) => page.getByRole('button', { name: /^Remove/ })

async function expectSubmitted(page: Page, fields: string) {
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByRole('status', { name: 'Submitted' })).toHaveText(fields)
}

async function pickFirstTicket(page: Page) {
  await field(page, 'Ticket').press('Home')
  await press(page, 'Enter')
}

test.beforeEach(({ open }) => open('select'))

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('the grouped select opens at its value, and picks by keyboard', async ({ page }) => {
      const country = field(page, 'Country')
      await country.press('ArrowDown')
      await expectActive(country, 'France')
      const list = page.getByRole('listbox', { name: 'Country' })
      await expect(list.getByRole('group', { name: 'F', exact: true })).toBeVisible()
      await expectAccessible(page)

      await press(page, 'End')
      await expectActive(country, 'Zimbabwe')
      await press(page, 'q', 'ArrowDown', 'Enter')
      await expect(country).toHaveText('Réunion')
      await expect(list).toBeHidden()
      await press(page, 'Space', 'Home', 'Tab')
      await expect(page.getByRole('listbox')).toBeHidden()
      await expect(field(page, 'Regions')).toBeFocused()
      await expect(country).toHaveText('Réunion')
    })

    test('the tree select folds, searches and ticks', async ({ page, arrows }) => {
      const regions = field(page, 'Regions')
      await regions.press('ArrowDown')
      await expectActive(regions, 'Bretagne')
      await press(page, arrows.inward, arrows.inward, 'Enter')
      await expect(page.getByRole('treeitem', { name: 'Bretagne' })).toHaveAttribute(
        'aria-checked',
        'mixed',
      )
      await expect(tags(page)).toHaveCount(3)
      await expectAccessible(page)

      await page.keyboard.type('cordoba')
      await expectActive(regions, 'Córdoba')
      await press(page, 'Enter')
      await expect(tags(page).first()).toHaveText('Córdoba')
      await page.keyboard.type('xqx')
      await expect(regions).toHaveValue('xqx')
      await expect(page.getByText('No match')).toBeVisible()
      await press(page, 'Escape', 'Backspace')
      await expect(regions).toHaveValue('')
      await expect(tags(page)).toHaveCount(3)
    })
  })
}

test('the form submits what was clicked, and resets', async ({ page }) => {
  await field(page, 'Country').click()
  await page.getByRole('option', { name: 'Finland' }).click()
  await page.getByRole('button', { name: 'Clear' }).click()
  await expect(field(page, 'Regions')).toBeFocused()
  await field(page, 'Regions').click()
  await page.getByRole('treeitem', { name: 'Albania' }).click()
  await page.getByRole('treeitem', { name: 'Algeria' }).click()
  await page.getByRole('heading', { level: 1 }).click()
  await expect(page.getByRole('tree')).toBeHidden()
  await pickFirstTicket(page)
  await expectSubmitted(page, 'country=FI regions=AL regions=DZ ticket=1')

  await page.getByRole('button', { name: 'Reset' }).click()
  await expect(field(page, 'Country')).toHaveText('France')
  await expect(tags(page)).toHaveText(['Bretagne'])
  await expect(field(page, 'Ticket')).toHaveText('Choose one')
  await pickFirstTicket(page)
  await expectSubmitted(page, 'country=FR regions=FR-BRE ticket=1')
})

test('the browser stops the form at the first required select that is empty', async ({ page }) => {
  const [regions, ticket] = [field(page, 'Regions'), field(page, 'Ticket')]
  await page.getByRole('button', { name: 'Clear' }).click()
  expect(await page.locator('form').evaluate((form) => form.checkValidity())).toBe(false)
  await expect(page.locator('[aria-invalid]')).toHaveCount(0)

  await expectSubmitted(page, '')
  await expect(regions).toBeFocused()
  await expect(page.locator('[aria-invalid=true]')).toHaveCount(2)
  await expect(page.locator('[aria-live]')).toHaveText(/select an item/)
  await expectAccessible(page)

  await press(page, 'ArrowDown', 'Enter', 'Escape')
  await expect(regions).not.toHaveAttribute('aria-invalid')
  await expectSubmitted(page, '')
  await expect(ticket).toBeFocused()
  // The browser points its message at this element.
  expect(await page.locator('select:invalid').boundingBox()).toEqual({
    ...(await ticket.boundingBox()),
    width: expect.closeTo((await ticket.boundingBox())!.width, -0.5),
    height: expect.closeTo((await ticket.boundingBox())!.height, -0.5),
  })
})

test('100,000 options render a window, and open at the value', async ({ page }) => {
  const ticket = field(page, 'Ticket')
  await ticket.press('Enter')
  await press(page, 'End')
  await expectActive(ticket, '100000')
  await press(page, 'PageUp', 'Enter', 'Enter')
  await expectActive(ticket, '99991')
  expect(await page.getByRole('option').count()).toBeLessThan(30)

  await page.getByRole('option', { selected: true }).hover()
  await page.mouse.wheel(0, -28 * 50_000)
  await page.getByRole('option', { name: '49991' }).click()
  await expectSubmitted(page, 'country=FR regions=FR-BRE ticket=49991')
})

test('in a modal dialog, Escape closes the list first', async ({ page }) => {
  await page.locator('#app').evaluate((app) => {
    const dialog = document.body.appendChild(document.createElement('dialog'))
    dialog.append(app)
    dialog.showModal()
  })
  await field(page, 'Country').press('Enter')
  await expectActive(field(page, 'Country'), 'France')
  await press(page, 'Escape')
  await expect(page.getByRole('listbox')).toBeHidden()
  await expect(page.getByRole('dialog')).toBeVisible()
  await press(page, 'Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
})
