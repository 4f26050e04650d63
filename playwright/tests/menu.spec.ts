import type { Locator, Page } from '@playwright/test'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import { press } from '../testing/rows'

const button = (page: Page) => page.getByRole('button', { name: 'Actions' })
const item = (page: Page, name: string) => page.getByRole('menuitem', { name })

async function centreOf(element: Locator) {
  const { x, y, width, height } = (await element.boundingBox())!
  return { x: x + width / 2, y: y + height / 2 }
}

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('the keyboard goes through submenus and chooses', async ({ page, open, arrows }) => {
      await open('menu')
      await button(page).press('Enter')
      await press(page, 'ArrowDown', arrows.inward, 'i', 'Enter')
      await expect(item(page, 'PNG')).toBeFocused()
      await expect(page.getByRole('menu')).toHaveCount(3)
      await expectAccessible(page)

      await press(page, arrows.outward, 'Escape')
      await expect(item(page, 'Export')).toBeFocused()
      await press(page, 'ArrowDown', 'Space')
      await expect(page.getByRole('status')).toHaveText('Duplicate')
      await expect(button(page)).toBeFocused()
      await expect(page.getByRole('menu')).toHaveCount(0)

      await press(page, 'ArrowUp', 'Enter', 'Space')
      await expect(page.getByRole('menuitemradio', { checked: true })).toHaveText('Large')
      await press(page, 'Tab')
      await expect(page.getByRole('menu')).toHaveCount(0)
      await expect(page.getByRole('region', { name: 'Note' })).toBeFocused()
    })

    test('a submenu stays open on the diagonal way to it', async ({ page, open }) => {
      await page.clock.install()
      await open('menu')
      await button(page).click()
      await item(page, 'Export').hover()
      await item(page, 'Web page').click({ trial: true })
      await item(page, 'Export').hover()
      const from = await centreOf(item(page, 'Export'))
      const to = await centreOf(item(page, 'Web page'))
      expect(to.x > from.x).toBe(dir === 'ltr')

      // With the clock stopped, a slow machine does not look like a pointer that has stalled.
      await page.clock.pauseAt(Date.now() + 3_600_000)
      await page.mouse.move(to.x, to.y, { steps: 12 })
      await expect(item(page, 'Web page')).toBeFocused()
      await page.mouse.move(from.x, from.y)
      await page.mouse.move(from.x, from.y - 28)
      await expect(item(page, 'New note')).toBeFocused()
      await expect(page.getByRole('menu')).toHaveCount(1)
    })
  })
}

test('a right click opens it at the pointer, each time', async ({ page, open }) => {
  await open('menu')
  const note = page.getByRole('region', { name: 'Note' })
  const corner = (await note.boundingBox())!
  for (const x of [300, 40]) {
    await note.click({ button: 'right', position: { x, y: 30 } })
    await expect(item(page, 'New note')).toBeFocused()
    await expect
      .poll(async () => (await page.getByRole('menu').boundingBox())!.x)
      .toBeCloseTo(corner.x + x, -1)
  }
  await expectAccessible(page)
  await page.getByRole('menuitemcheckbox', { name: 'Bold' }).click()
  await expect(note).toHaveCSS('font-weight', '700')
  await expect(note).toBeFocused()

  await press(page, 'ContextMenu')
  await expect(page.getByRole('menuitemcheckbox', { checked: true })).toHaveText('Bold')
  await page.getByRole('heading', { level: 1 }).click()
  await expect(page.getByRole('menu')).toHaveCount(0)
})
