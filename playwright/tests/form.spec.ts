import type { Page } from '@playwright/test'
import { expectActive } from '../testing/combobox'
import { expectAccessible } from '../testing/fixtures'
import { button, item, press } from '../testing/rows'
import { expect, test } from '../testing/trees'

const GRID = 'css.properties.display.grid'
const SEGMENT = 'javascript.builtins.Intl.Segmenter.segment'

const features = (page: Page) => page.getByRole('combobox', { name: 'Features' })
const region = (page: Page) => page.getByRole('combobox', { name: 'Region' })
const option = (page: Page, name: string) => page.getByRole('option', { name, exact: true })

async function expectSubmitted(page: Page, ...fields: string[]) {
  await button(page, 'Submit').click()
  await expect(page.getByRole('status', { name: 'Submitted' })).toHaveText(fields.join('\n'))
}

/** What the form library says: whether the form has changed, and which fields are touched. */
const expectState = (page: Page, ...state: string[]) =>
  expect(page.getByRole('definition')).toHaveText(state)

async function expectSavedLabels(page: Page) {
  await expect(page.locator('.tag')).toHaveText(['grid', 'segment'])
  await expect(region(page)).toHaveValue(/Finistère$/)
}

test.describe('once the labels are there', () => {
  test.beforeEach(async ({ page, open }) => {
    await open('form')
    await expectSavedLabels(page)
  })

  test('each field has found them with one request, and loaded no branch', async ({
    page,
    requests,
  }) => {
    await expectAccessible(page)
    await expectSubmitted(page, `features=${GRID}`, `features=${SEGMENT}`, 'region=FR-29')
    expect(requests.filter((request) => request !== 'children').sort()).toEqual([
      'paths FR-29',
      `paths ${GRID} ${SEGMENT}`,
    ])
  })

  test('the select opens at its value, which stays in view as pages come above it', async ({
    page,
  }) => {
    await features(page).press('ArrowDown')
    await expect(item(page, 'flex')).toBeAttached()
    await expectActive(features(page), 'grid')
    await expect(item(page, 'grid')).toBeInViewport()
    await expectAccessible(page)
    await press(page, 'ArrowLeft')
    await expectActive(features(page), 'display')
    await expect(item(page, 'display')).toHaveAttribute('aria-checked', 'mixed')
  })

  test('the cascader opens at its value, with its siblings', async ({ page }) => {
    await region(page).press('ArrowDown')
    await expect(option(page, 'Morbihan')).toBeVisible()
    await expect(option(page, 'Corse')).toBeAttached()
    await expect(option(page, 'Finland')).toBeAttached()
    await expectActive(region(page), 'Finistère')
    await expect(option(page, 'France')).toBeInViewport()
    await expectAccessible(page)
    await option(page, 'Morbihan').click()
    await expectSubmitted(page, `features=${GRID}`, `features=${SEGMENT}`, 'region=FR-56')
  })

  test('the cascader pages a column as it is scrolled', async ({ page, requests }) => {
    await region(page).press('ArrowDown')
    for (const last of ['Finland', 'Japan']) {
      await expect(option(page, last)).toBeAttached()
      await page
        .getByRole('listbox')
        .first()
        .evaluate((column) => void (column.scrollTop = 1e6))
    }
    await expect(option(page, 'Zimbabwe')).toBeAttached()
    await expect(option(page, 'Load more')).toHaveCount(0)
    const pages = requests.filter((request) => /^children \d+$/.test(request))
    expect(pages).toEqual(['children 100', 'children 200'])
  })

  test('searches pick what was never loaded, and Reset brings the record back', async ({
    page,
  }) => {
    await features(page).fill('subgrid')
    await expectActive(features(page), 'subgrid')
    await expectAccessible(page)
    await press(page, 'Enter', 'Escape')
    await button(page, 'Remove segment').click()
    await region(page).fill('geneve')
    await expectActive(region(page), 'Switzerland / Genève')
    await press(page, 'Enter')
    const subgrid = 'css.properties.grid-template-columns.subgrid'
    await expectSubmitted(page, `features=${GRID}`, `features=${subgrid}`, 'region=CH-GE')

    await button(page, 'Reset').click()
    await expectSavedLabels(page)
    await expectState(page, 'no', 'nothing')
  })

  test('the form library validates a field once it is left, and stops a submit', async ({
    page,
  }) => {
    await features(page).press('Backspace')
    await press(page, 'Backspace', 'ArrowDown')
    await item(page, 'api').click()
    await expectState(page, 'yes', 'nothing')
    await expect(features(page)).toHaveAttribute('aria-invalid', 'false')
    await press(page, 'Tab')
    await expectState(page, 'yes', 'features')
    await expect(features(page)).toHaveAccessibleDescription('Up to 3. Choose at least one.')

    await press(page, 'Backspace', 'Tab')
    await button(page, 'Submit').click()
    await expect(features(page)).toBeFocused()
    await expect(page.locator('[aria-invalid=true]')).toHaveCount(2)
    await expect(page.getByRole('status', { name: 'Submitted' })).toBeEmpty()
    await expectAccessible(page)

    await features(page).fill('subgrid')
    await expectActive(features(page), 'subgrid')
    await press(page, 'Enter', 'Escape')
    await expect(features(page)).toHaveAttribute('aria-invalid', 'false')
    await button(page, 'Reset').click()
    await expectSavedLabels(page)
    await expectState(page, 'no', 'nothing')
    await expect(page.locator('[aria-invalid=true]')).toHaveCount(0)
    await expectSubmitted(page, `features=${GRID}`, `features=${SEGMENT}`, 'region=FR-29')
  })

  test('a fourth feature is refused, and a country is no region', async ({ page }) => {
    await features(page).press('ArrowDown')
    for (const name of ['flex', 'inline-grid']) await item(page, name).click()
    await expect(features(page)).toHaveAccessibleDescription('Up to 3. Remove one first.')
    await expect(page.locator('.tag')).toHaveText(['flex', 'grid', 'segment'])
    await press(page, 'Escape')
    await region(page).fill('aruba')
    await expect(option(page, 'Aruba')).toBeDisabled()
  })
})

test('a value outlasts a failure, and opening asks again', async ({
  page,
  open,
  allowInConsole,
}) => {
  allowInConsole(/Failed to load resource.*503/)
  await page.route(/\/paths/, (route) => route.fulfill({ status: 503 }), { times: 2 })
  await open('form')
  await expect(page.getByRole('region', { name: 'Requests' })).toHaveText(/503.*503/s)
  await expect(page.locator('.tag')).toHaveText([GRID, SEGMENT])
  await expectSubmitted(page, `features=${GRID}`, `features=${SEGMENT}`, 'region=FR-29')

  await features(page).press('ArrowDown')
  await press(page, 'Escape')
  await region(page).press('ArrowDown')
  await expectSavedLabels(page)
})
