import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import {
  expectFocusInView,
  expectRowsToFillView,
  item,
  press,
  scrollTo,
  tabToTree,
} from '../testing/rows'

test.beforeEach(({ open }) => open('tall'))

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('lays rows of any height end to end as they fold', async ({ page, arrows }) => {
      const heightOf = async (name: string) => (await item(page, name).boundingBox())!.height
      expect(await heightOf('Afghanistan')).toBeGreaterThan(2 * (await heightOf('Åland Islands')))
      await expectRowsToFillView(page)

      await tabToTree(page)
      await press(page, 'End')
      await expectFocusInView(item(page, 'Zimbabwe'))
      await press(page, arrows.inward, 'End')
      await expectFocusInView(item(page, 'Midlands'))
      await expectRowsToFillView(page)
      expect(await page.getByRole('treeitem').count()).toBeLessThan(30)
      await expectAccessible(page)

      await press(page, arrows.outward, arrows.outward)
      await expectFocusInView(item(page, 'Zimbabwe'))
      await expectRowsToFillView(page)
      await press(page, 'Home')
      await expectFocusInView(item(page, 'Afghanistan'))
    })
  })
}

test('keeps a tab stop, and focus, while their row is scrolled away', async ({ page }) => {
  await scrollTo(page, 5000)
  await tabToTree(page)
  await expectFocusInView(item(page, 'Afghanistan'))
  await press(page, 'q')
  await expectFocusInView(item(page, 'Qatar'))

  await scrollTo(page, 2000)
  await expectRowsToFillView(page)
  await expect(item(page, 'Qatar')).not.toBeInViewport()
  await expect(item(page, 'Qatar')).toBeFocused()
  await press(page, 'ArrowUp')
  await expectFocusInView(item(page, 'Puerto Rico'))
})
