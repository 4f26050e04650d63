import { expectAccessible } from '../testing/fixtures'
import { checkboxOf, item } from '../testing/rows'
import { expect, test } from '../testing/trees'

test('leads from the index to each example, and back by history', async ({ page }, { project }) => {
  await page.goto('/')
  await expectAccessible(page)
  await page.getByRole('link', { name: project.name }).click()
  await expect(page.getByRole('tree', { name: 'Regions' })).toBeVisible()

  const links = page.getByRole('navigation', { name: 'Examples' }).getByRole('link')
  await expect(links).toHaveText([
    'Tree',
    'Permissions',
    'Million',
    'Lazy',
    'Files',
    'Tall',
    'Select',
    'Menu',
    'Cascader',
    'Sidebar',
    'Server',
    'Form',
  ])
  await links.getByText('Files').click()
  await expect(links.getByText('Files')).toHaveAttribute('aria-current', 'page')
  await expect(page.getByRole('tree', { name: 'Files' })).toBeVisible()
  await page.goBack()
  await expect(page.getByRole('tree', { name: 'Regions' })).toBeVisible()
  await expect(page.locator('body > [role=status]')).toHaveCount(0)
})

test('has enough contrast in the dark, and fits a phone', async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize({ width: 360, height: 760 })
  await open('files')
  await item(page, 'main.ts').click()
  await page.getByRole('searchbox').fill('ts')
  await expectAccessible(page)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
})

test('has the same on the pages with a back end', async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize({ width: 360, height: 760 })
  const width = () => page.evaluate(() => document.documentElement.scrollWidth)
  await open('server')
  await item(page, 'Scans').press('ArrowRight')
  await expect(item(page, 'Scan 000001')).toBeAttached()
  await expectAccessible(page)
  expect(await width()).toBeLessThanOrEqual(360)

  await open('form')
  await expect(page.locator('.tag')).toHaveText(['grid', 'segment'])
  await page.getByRole('combobox', { name: 'Region' }).press('ArrowDown')
  await expect(page.getByRole('option', { name: 'Morbihan' })).toBeAttached()
  await expectAccessible(page)
  expect(await width()).toBeLessThanOrEqual(360)
})

test('shows ticks and the selection in forced colours', async ({ page, open }) => {
  await page.emulateMedia({ forcedColors: 'active' })
  await open('lazy')
  const box = checkboxOf(item(page, 'css'))
  await box.click()
  const ticked = await box.screenshot()
  await box.click()
  expect(await box.screenshot()).not.toEqual(ticked)

  await open('files')
  await page.mouse.move(0, 0)
  await item(page, 'src').press('ArrowDown')
  const plain = await item(page, 'src').screenshot()
  await item(page, 'src').press('Space')
  await page.keyboard.press('ArrowDown')
  expect(await item(page, 'src').screenshot()).not.toEqual(plain)
})
