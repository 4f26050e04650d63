import { pages } from '../../../examples/shared/pages'
import { eventually, test } from '../testing/fixtures'

const WIDGET = 'main :is([role=treeitem], [role=combobox], [aria-haspopup=menu])'

for (const { route } of pages) {
  test(`#${route}: Tab reaches the first widget, and Down a row of it`, async ({ tab }) => {
    await tab.open(route)
    await eventually(() => tab.page.names('[aria-busy=true]')).toEqual([])
    await tab.tabTo(WIDGET)
    const first = await tab.page.active()
    await tab.press('Down')
    await eventually(tab.page.active).not.toBe(first)
    await eventually(() => tab.page.activeIs('[data-kind][data-focused]')).toBe(true)
    await eventually(tab.page.isActiveInView).toBe(true)
  })
}
