import type { Page } from '@playwright/test'
import { expectAccessible } from '../testing/fixtures'
import {
  button,
  checkboxOf,
  expectFocusInView,
  expectOutline,
  expectRowsToFillView,
  expectValue,
  item,
  press,
  scrollTo,
  toggleOf,
} from '../testing/rows'
import { expect, holdBack, test } from '../testing/trees'

const ROOTS = 'Notes Regions Web platform (read-only) Scans'
const FAILURE = 'The server is switched to fail.'

const failSwitch = (page: Page) => page.getByRole('switch', { name: 'Make requests fail' })

test.beforeEach(async ({ page, open }) => {
  await open('server')
  await expectOutline(page, ROOTS)
})

test('scrolling through 200,000 children asks for each page once', async ({ page, requests }) => {
  await toggleOf(item(page, 'Scans')).click()
  await expect(item(page, 'Scan 000001')).toHaveAttribute('aria-setsize', '200000')
  expect(requests).toEqual(['children', 'children scans'])

  for (const count of [100, 200, 300]) {
    await scrollTo(page, 1e6)
    await expect(item(page, `Scan 000${count + 1}`)).toHaveAttribute(
      'aria-posinset',
      `${count + 1}`,
    )
    await expectRowsToFillView(page)
  }
  await scrollTo(page, 0)
  await expect(item(page, 'Scan 000001')).toBeVisible()
  expect(requests.slice(2)).toEqual([100, 200, 300].map((cursor) => `children scans ${cursor}`))
  expect(await page.getByRole('treeitem').count()).toBeLessThan(50)
  await expect(page.getByRole('region', { name: 'Requests' })).toContainText('cursor=300')
})

test('focus passes from the more row to the first row of its page', async ({ page }) => {
  await item(page, 'Scans').press('ArrowRight')
  await expect(item(page, 'Scan 000001')).toBeVisible()
  const release = await holdBack(page, 'children')
  await press(page, 'End')
  await expectFocusInView(item(page, 'Load more'))
  await expect(item(page, 'Load more')).toHaveAttribute('aria-busy', 'true')
  await expectAccessible(page)
  release()
  await expectFocusInView(item(page, 'Scan 000101'))
})

test('a checked folder covers the pages that are still to come', async ({ page }) => {
  await checkboxOf(item(page, 'Scans')).click()
  await toggleOf(item(page, 'Scans')).click()
  await expect(item(page, 'Scan 000001')).toHaveAttribute('aria-checked', 'true')
  await scrollTo(page, 1e6)
  await expect(item(page, 'Scan 000101')).toHaveAttribute('aria-checked', 'true')
  await expectValue(page, ['scans'])
})

test('checks made in searches add up, and cover no unseen sibling', async ({ page, requests }) => {
  const search = page.getByRole('searchbox')
  await toggleOf(item(page, 'Notes')).click()
  await checkboxOf(item(page, 'Agenda.md')).click()

  await search.fill('geneve')
  await expectOutline(page, 'Regions -Switzerland --Genève')
  await expect(page.locator('mark')).toHaveText('Genève')
  await checkboxOf(item(page, 'Genève')).click()
  await expect(item(page, 'Switzerland')).toHaveAttribute('aria-checked', 'mixed')
  await expectAccessible(page)

  await search.fill('199999')
  await expectOutline(page, 'Scans -Scan 199999')
  await checkboxOf(item(page, 'Scans')).click()
  await expectValue(page, ['note-1', 'CH-GE', 'scan-199999'])

  await search.fill('')
  await expectOutline(page, ROOTS.replace('Notes', 'Notes -Agenda.md -Budget.csv -Café menu.md'))
  expect(requests).toEqual(['children', 'children notes', 'search geneve', 'search 199999'])

  await checkboxOf(item(page, 'Regions')).click()
  await checkboxOf(item(page, 'Regions')).click()
  await expectValue(page, ['note-1', 'scan-199999'])
})

test('the rows stay until a search is answered', async ({ page }) => {
  await page.getByRole('switch', { name: 'Answer slowly' }).check()
  const release = await holdBack(page, 'search')
  const request = page.waitForRequest(/search\?text=100%25&delay=/)
  await page.getByRole('searchbox').fill('100%')
  await request
  await expect(page.getByText('Searching…')).toBeVisible()
  await expectOutline(page, ROOTS)
  release()
  await expect(page.getByText('Nothing found')).toBeVisible()
  await expectOutline(page, '')
  await expectAccessible(page)
})

test.describe('after a failure', () => {
  test.beforeEach(({ allowInConsole }) => allowInConsole(/Failed to load resource.*503/))

  test('a folder loads when it is opened again', async ({ page }) => {
    await failSwitch(page).check()
    await item(page, 'Notes').press('ArrowRight')
    await expect(item(page, `Notes ${FAILURE}`)).toHaveAttribute('aria-expanded', 'false')
    await failSwitch(page).uncheck()
    await item(page, /^Notes/).press('ArrowRight')
    await expect(item(page, 'Agenda.md')).toBeVisible()
    await expect(item(page, 'Notes')).toBeVisible()
  })

  test('a page is asked for again only on a click', async ({ page, requests }) => {
    await toggleOf(item(page, 'Scans')).click()
    await expect(item(page, 'Scan 000001')).toBeVisible()
    await failSwitch(page).check()
    await scrollTo(page, 1e6)
    const more = item(page, `Load more ${FAILURE}`)
    await expect(more).toBeVisible()
    await expectAccessible(page)

    await failSwitch(page).uncheck()
    await scrollTo(page, 0)
    await scrollTo(page, 1e6)
    await more.click()
    await expect(item(page, 'Scan 000101')).toBeVisible()
    expect(requests.slice(2)).toEqual(['children scans 100', 'children scans 100'])
  })

  test('a search keeps the rows, and can be tried again', async ({ page }) => {
    await failSwitch(page).check()
    await page.getByRole('searchbox').fill('geneve')
    await expect(page.getByText(FAILURE)).toBeVisible()
    await expectOutline(page, ROOTS)
    await failSwitch(page).uncheck()
    await button(page, 'Try again').click()
    await expectOutline(page, 'Regions -Switzerland --Genève')
  })

  test('the roots of another tree can be tried again, and the value stays', async ({ page }) => {
    await checkboxOf(item(page, 'Notes')).click()
    await failSwitch(page).check()
    await page.evaluate(() => void (location.hash = 'server/features'))
    await expect(page.getByText(FAILURE)).toBeVisible()
    await expectOutline(page, '')
    await expectAccessible(page)
    await failSwitch(page).uncheck()
    await button(page, 'Try again').click()
    await expect(item(page, 'css')).toBeVisible()
    await expect(page.getByText(FAILURE)).toHaveCount(0)
    await expectValue(page, ['notes'])
  })
})
