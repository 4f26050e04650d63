// Each of these goes wrong in one engine unless the widgets, or the examples, see to it.
import { eventually, test } from '../testing/fixtures'

test('a row has a focus ring when a key follows a click', async ({ tab }) => {
  await tab.open('files')
  await tab.click('[role=treeitem]', 'main.ts')
  await tab.press('Down')
  await tab.expectNames(':focus-visible', ['routes.ts'])
})

test('Shift + Tab closes a menu', async ({ tab }) => {
  await tab.open('menu')
  await tab.press('Tab', 'Return')
  await tab.expectActive('New note')
  await tab.press('shift+Tab')
  await tab.expectNames('[role=menuitem]', [])
})

test('Clear gives focus to the field, though a click does not focus a button', async ({ tab }) => {
  await tab.open('select')
  await tab.page.clickButtonsAsSafari()
  await tab.click('button', 'Clear')
  await tab.expectNames('.tag', [])
  await tab.expectActive('Regions')
})

for (const route of ['tree', 'tall', 'sidebar']) {
  test(`the scroller of #${route} is no tab stop`, async ({ tab }) => {
    await tab.open(route)
    await eventually(() => tab.page.text('[role=treeitem]')).not.toBeNull()
    await tab.press('Tab')
    await eventually(() => tab.page.activeIs('[role=treeitem]')).toBe(true)
  })
}
