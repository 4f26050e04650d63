import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import {
  checkboxOf,
  expectFocusInView,
  expectValue,
  item,
  press,
  tabToTree,
  toggleOf,
} from '../testing/rows'

const PARISHES = ['AD-07', 'AD-02', 'AD-03', 'AD-08', 'AD-04', 'AD-05', 'AD-06']

test.beforeEach(({ open }) => open('tree'))

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('is walked, folded and ticked by keyboard alone', async ({ page, arrows }) => {
      await expect(page.getByRole('treeitem')).toHaveCount(249)
      await tabToTree(page)
      await expect(item(page, 'Afghanistan')).toBeFocused()
      await expect(item(page, 'Afghanistan')).toHaveCSS('outline-style', 'solid')

      const andorra = item(page, 'Andorra')
      await press(page, ...Array(5).fill('ArrowDown'))
      await expect(andorra).toHaveAttribute('aria-expanded', 'false')
      await press(page, arrows.inward)
      await expect(andorra).toHaveAttribute('aria-expanded', 'true')
      await expect(andorra).toBeFocused()

      const canillo = item(page, 'Canillo')
      await press(page, arrows.inward, 'ArrowDown', 'Space')
      await expect(canillo).toBeFocused()
      await expect(canillo).toHaveAttribute('aria-checked', 'true')
      await expect(canillo).toHaveAttribute('aria-level', '2')
      await expect(canillo).toHaveAttribute('aria-posinset', '2')
      await expect(canillo).toHaveAttribute('aria-setsize', '7')
      await expect(canillo).not.toHaveAttribute('aria-expanded')
      await expect(andorra).toHaveAttribute('aria-checked', 'mixed')
      await expectAccessible(page)

      await press(page, arrows.outward, 'Space', arrows.outward)
      await expect(andorra).toBeFocused()
      await expect(canillo).toBeHidden()
      await expectValue(page, ['AD', ...PARISHES])
      await press(page, 'Enter')
      await expect(canillo).toHaveAttribute('aria-checked', 'true')
    })
  })
}

test('scrolls with Home, End and the page keys, and is one tab stop', async ({ page }) => {
  await tabToTree(page)
  await press(page, 'End')
  await expectFocusInView(item(page, 'Zimbabwe'))
  await press(page, 'Tab')
  await expect(page.getByRole('radio', { checked: true })).toBeFocused()
  await press(page, 'Shift+Tab')
  await expectFocusInView(item(page, 'Zimbabwe'))

  // Sixteen rows fit, and a page keeps one of them in view.
  await press(page, 'Home', 'PageDown', 'PageDown')
  await expectFocusInView(page.getByRole('treeitem').nth(30))
  await press(page, 'PageUp')
  await expectFocusInView(page.getByRole('treeitem').nth(15))
  await press(page, 'Home')
  await expectFocusInView(item(page, 'Afghanistan'))
})

test('jumps to what is typed, whatever the accents, and ticks nothing for a space', async ({
  page,
}) => {
  await item(page, 'Afghanistan').focus()
  // Sent at once, the keys bear the same time however slow the machine is.
  await Promise.all([...'cote d'].map((key) => page.keyboard.press(key)))
  await expectFocusInView(item(page, "Côte d'Ivoire"))
  await expectValue(page, [])
})

test('opens all siblings with * and ticks everything with Ctrl + A', async ({ page }) => {
  await item(page, 'Andorra').press('ControlOrMeta+a')
  await expect(page.getByRole('status')).toHaveText('Keys: 5319')
  await item(page, 'Spain').press('Enter')
  await press(page, 'ArrowDown', '*')
  await expect(item(page, 'Almería')).toHaveAttribute('aria-checked', 'true')
  await expect(item(page, 'Huesca')).toHaveAttribute('aria-level', '3')
})

test('folds and ticks by mouse, and keeps focus when its row is folded away', async ({ page }) => {
  const andorra = item(page, 'Andorra')
  await toggleOf(andorra).click()
  await expectValue(page, [])
  await item(page, 'Canillo').click()
  await checkboxOf(item(page, 'Encamp')).click()
  await expectValue(page, ['AD-02', 'AD-03'])
  await expect(item(page, 'Encamp')).toBeFocused()
  await toggleOf(andorra).click()
  await expect(item(page, 'Encamp')).toBeHidden()
  await expect(andorra).toBeFocused()
})

test('shapes the value by the strategy', async ({ page }) => {
  const choose = (name: string) =>
    page.getByRole('radio', { name: new RegExp(`^${name} `) }).check()
  await item(page, 'Andorra').click()
  await toggleOf(item(page, 'Albania')).click()
  await item(page, 'Berat').click()

  await expectValue(page, ['AL-01', 'AD', ...PARISHES])
  await choose('parent')
  await expectValue(page, ['AL-01', 'AD'])
  await choose('child')
  await expectValue(page, ['AL-01', ...PARISHES])
  await choose('with-ancestors')
  await expectValue(page, ['AL', 'AL-01', 'AD', ...PARISHES])
})
