import { eventually, expect, test } from '../testing/fixtures'

const ROW = '[role=treeitem]'
const CHECKED = `${ROW}[aria-checked=true]`
const MIXED = `${ROW}[aria-checked=mixed]`

test('#tree expands, checks and scrolls, by keyboard and by mouse', async ({ tab }) => {
  await tab.open('tree')
  await tab.tabTo(ROW)
  await tab.press('Down', 'Down', 'Right', 'Right', 'space')
  await tab.expectNames(CHECKED, ['Berat'])
  await tab.expectNames(MIXED, ['Albania'])
  await tab.click(ROW, 'Fier')
  await tab.expectNames(CHECKED, ['Berat', 'Fier'])
  await tab.press('End')
  await tab.expectActive('Zimbabwe')
  await tab.press('q')
  await tab.expectActive('Qatar')
})

test('#million reaches its last row', async ({ tab }) => {
  await tab.open('million')
  await tab.click('button', 'Open all')
  await eventually(() => tab.page.text('.figure')).toBe('1,000,000')
  await tab.tabTo(ROW)
  await tab.press('End', 'space')
  await eventually(() => tab.page.text(`${CHECKED}:focus .detail`)).toBe('1000000')
  await eventually(tab.page.isActiveInView).toBe(true)
  expect((await tab.page.names(ROW)).length).toBeLessThan(40)
  await tab.press('Home')
  await eventually(() => tab.page.text(`${ROW}:focus .detail`)).toBe('1')
  await eventually(tab.page.isActiveInView).toBe(true)
})

test('#lazy loads a checked branch, whose children arrive checked', async ({ tab }) => {
  await tab.open('lazy')
  await tab.click(ROW, 'html')
  await tab.page.holdRequests()
  await tab.press('Right')
  await tab.expectNames(`${ROW}[aria-busy=true]`, ['html'])
  await tab.page.releaseRequests()
  await tab.expectNames(CHECKED, ['html', 'elements', 'global_attributes'])
  await tab.expectActive('html')
})

test('#files renames, moves by keyboard, drags and undoes', async ({ tab }) => {
  const inSource = `${ROW}[aria-level="2"]`
  await tab.open('files')
  await tab.click('input', 'Folders first, by name')
  await tab.click(ROW, 'main.ts')
  await tab.press('F2')
  await tab.expectActive('Rename main.ts')
  await tab.press('a', 'Return')
  await tab.expectActive('a')
  await tab.press('alt+Down')
  await tab.expectNames(inSource, ['routes.ts', 'a', 'components'])

  await tab.moveTo(ROW, 'README.md')
  await tab.mouseDown()
  await tab.moveTo(ROW, 'package.json')
  await tab.expectNames('[data-dragging]', ['README.md'])
  await tab.moveTo(ROW, 'routes.ts', 0.2)
  await tab.expectNames('[data-drop=before]', ['routes.ts'])
  await tab.mouseUp()
  await tab.expectNames(inSource, ['README.md', 'routes.ts', 'a', 'components'])
  await tab.press('ctrl+z', 'ctrl+z', 'ctrl+z')
  await tab.expectNames(inSource, ['main.ts', 'routes.ts', 'components'])
})

test('#files keeps folders in view, and opens a context menu by key and by mouse', async ({
  tab,
  driver,
}) => {
  await tab.open('files')
  await tab.click(ROW, 'docs')
  await tab.press('Right', 'Right', 'Right', 'Right', 'Right', 'Right', 'Next')
  await driver.evaluate(`void (document.querySelector('.scroller').scrollTop = 200)`)
  await tab.expectNames('[data-sticky]', ['docs', 'minutes', 'Autumn'])
  await tab.press('Prior', 'Home', 'Down', 'Down', 'Down', 'Next', 'Next', 'Prior', 'Up')
  await eventually(tab.page.isActiveInView).toBe(true)
  await tab.expectNames('[data-sticky]', ['docs', 'minutes', 'Autumn'])

  const row = await tab.page.active()
  await tab.press('shift+F10')
  await tab.expectActive('New file')
  await tab.press('Escape')
  await tab.expectActive(row)
  await tab.click(ROW, 'minutes', 3)
  await tab.expectActive('New file')
  await tab.press('r', 'Return')
  await tab.expectActive('Rename minutes')
})

test('#tall keeps the focused row in view', async ({ tab }) => {
  await tab.open('tall')
  await tab.tabTo(ROW)
  await tab.press('End')
  await tab.expectActive('Zimbabwe')
  await tab.press('Right', 'End')
  await tab.expectActive('Midlands')
  await tab.press('Home')
  await tab.expectActive('Afghanistan')
})

test('#sidebar follows its links, and the address', async ({ tab }) => {
  const current = `${ROW}[aria-current=page]`
  await tab.open('sidebar')
  await tab.tabTo(ROW)
  await tab.expectActive('container')
  await tab.press('Left', 'Return')
  await tab.expectNames(current, ['at-rules'])
  await tab.click('article a', 'Window.scrollTo')
  await tab.expectNames(current, ['scrollTo'])
  await tab.click(current)
  await tab.expectActive('scrollTo')
})
