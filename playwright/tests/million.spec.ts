import type { Page } from '@playwright/test'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import {
  button,
  expectFocusInView,
  expectRowsToFillView,
  press,
  scrollerOf,
  scrollTo,
  tabToTree,
} from '../testing/rows'

/** A row shows its key beside its name. */
const node = (page: Page, key: number) =>
  page.getByRole('treeitem').filter({ has: page.getByText(`${key}`, { exact: true }) })

async function jump(page: Page, key: number) {
  await page.getByRole('spinbutton', { name: 'Key' }).fill(`${key}`)
  await press(page, 'Enter')
  await expectFocusInView(node(page, key))
}

async function openAll(page: Page) {
  await button(page, 'Open all').press('Enter')
  await expect(page.getByRole('status')).toHaveText('1,000,000')
}

test.beforeEach(({ open }) => open('million'))

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('reaches the last row by scrollbar and by End', async ({ page, arrows }) => {
      await openAll(page)
      const { x, y, width, height } = (await scrollerOf(page).boundingBox())!
      const scrollbar = dir === 'ltr' ? x + width - 5 : x + 5
      await page.mouse.move(scrollbar, y + 18)
      await page.mouse.down()
      await page.mouse.move(scrollbar, y + height + 20, { steps: 4 })
      await page.mouse.up()
      await expect(node(page, 1_000_000)).toBeInViewport({ ratio: 0.95 })
      await expectRowsToFillView(page)

      await button(page, 'Tick all').press('Enter')
      await expect(node(page, 1_000_000)).toHaveAttribute('aria-checked', 'true')
      await tabToTree(page)
      await expectFocusInView(node(page, 1))
      await press(page, 'End')
      await expectFocusInView(node(page, 1_000_000))
      expect(await page.getByRole('treeitem').count()).toBeLessThan(30)
      await expectAccessible(page)

      await press(page, 'Space', arrows.outward)
      await expectFocusInView(node(page, 999_900))
      await expect(node(page, 999_900)).toHaveAttribute('aria-checked', 'mixed')
      await press(page, arrows.outward, arrows.outward, arrows.outward)
      await expectFocusInView(node(page, 990_001))
      await expectRowsToFillView(page)
    })
  })
}

test('keeps a row in its place on the screen as it folds', async ({ page }) => {
  await openAll(page)
  await jump(page, 650_001)
  const before = await node(page, 650_001).boundingBox()
  await press(page, 'Enter')
  await expect(page.getByRole('status')).toHaveText('990,001')
  const drift = async () => Math.abs((await node(page, 650_001).boundingBox())!.y - before!.y)
  await expect.poll(drift).toBeLessThanOrEqual(2)
})

test('jumps to any key, and keeps focus while its row scrolls or folds away', async ({ page }) => {
  await jump(page, 654_321)
  await openAll(page)
  await jump(page, 654_321)
  for (let key = 654_322; key < 654_326; key++) {
    await press(page, 'ArrowDown')
    await expectFocusInView(node(page, key))
  }
  for (const top of [0, 4_000_000, 14_000_000]) {
    await scrollTo(page, top)
    await expectRowsToFillView(page)
    await expect(node(page, 654_325)).toBeFocused()
    await expect(node(page, 654_325)).not.toBeInViewport()
  }
  await press(page, 'ArrowUp')
  await expectFocusInView(node(page, 654_324))

  await button(page, 'Close all').press('Enter')
  await expectRowsToFillView(page)
  await tabToTree(page)
  await expectFocusInView(node(page, 650_001))
})
