import { expect, expectAccessible, test } from '../testing/fixtures'

test('shows the countries, closed', async ({ page, open }) => {
  await open('tree')
  await expect(page.getByRole('treeitem')).toHaveCount(249)
  await expectAccessible(page)
})
