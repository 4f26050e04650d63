import { mkdirSync, writeFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { virtualise } from '../testing/files'
import { expect, expectAccessible, test } from '../testing/fixtures'
import { mouse, pointIn } from '../testing/pointers'
import {
  expectFocusInView,
  expectOutline,
  item,
  press,
  scrollTo,
  scrollerOf,
} from '../testing/rows'

const SRC = 'src -components --Button.tsx --Dialog.tsx -main.ts -routes.ts'
const SORTED = `archive docs photos ${SRC} package.json README.md`

const sharedPane = (page: Page) => page.getByRole('region', { name: 'Shared' })
const sharedRows = (page: Page) => sharedPane(page).getByRole('treeitem')
const menuItem = (page: Page, name: string) => page.getByRole('menuitem', { name })
const scrollTop = (page: Page) => scrollerOf(page).evaluate(({ scrollTop }) => scrollTop)

test.beforeEach(({ open }) => open('files'))

test('keeps folders first through a new name and a drop', async ({ page }) => {
  await expectOutline(page, SORTED)
  await item(page, 'routes.ts').press('F2')
  await press(page, 'a', 'Enter')
  await expect(item(page, 'a')).toBeFocused()
  const pointer = await mouse(page)
  await pointer.pickUp(item(page, 'README.md'))
  await pointer.move(await pointIn(item(page, 'main.ts'), 0.2))
  await expect(item(page, 'src')).toHaveAttribute('data-drop', 'into')
  await pointer.up()
  await expectOutline(
    page,
    'archive docs photos src -components --Button.tsx --Dialog.tsx -a -main.ts -README.md package.json',
  )
})

test('has a context menu on each row, for the keyboard and the mouse', async ({ page }) => {
  await item(page, 'main.ts').press('Shift+F10')
  await expect(menuItem(page, 'Paste')).toBeDisabled()
  await expectAccessible(page)
  await press(page, 'Escape')
  await expect(item(page, 'main.ts')).toBeFocused()
  await press(page, 'Shift+F10', 'r', 'Enter')
  await expect(page.getByRole('textbox', { name: 'Rename main.ts' })).toBeFocused()
  await press(page, 'Escape', 'Space', 'Shift+ArrowDown')

  await item(page, 'main.ts').click({ button: 'right' })
  await menuItem(page, 'Copy').click()
  await item(page, 'archive').click({ button: 'right' })
  await menuItem(page, 'Paste').click()
  await item(page, 'README.md').press('ContextMenu')
  await menuItem(page, 'Delete').click()
  await expectOutline(page, `archive -main.ts -routes.ts docs photos ${SRC} package.json`)
  await expect(item(page, 'package.json')).toBeFocused()
})

test('has a menu below the rows, which acts on the top level', async ({ page }) => {
  await item(page, 'main.ts').press('ControlOrMeta+x')
  const { x, y } = await pointIn(item(page, 'README.md'), 2.5)
  await page.mouse.click(x, y, { button: 'right' })
  await expect(menuItem(page, 'Delete')).toBeDisabled()
  await menuItem(page, 'Paste').click()
  await expect(item(page, 'main.ts')).toHaveAttribute('aria-level', '1')

  await item(page, 'src').click()
  await page.mouse.click(x, y, { button: 'right' })
  await menuItem(page, 'New folder').click()
  await press(page, 'b', 'Enter')
  await expect(item(page, 'b')).toHaveAttribute('aria-level', '1')
})

test('moves rows to the second pane by dragging, by keyboard and by buttons', async ({ page }) => {
  const pointer = await mouse(page)
  await pointer.pickUp(item(page, 'README.md'))
  await pointer.move(await pointIn(sharedPane(page).getByRole('tree')))
  await expect(page.locator('.drag-label')).toHaveText('README.md')
  await pointer.up()
  await expect(sharedRows(page)).toHaveText(['README.md'])

  await item(page, 'package.json').press('ControlOrMeta+x')
  await press(page, 'Tab', 'Tab', 'Tab', 'ControlOrMeta+v')
  await expect(sharedRows(page)).toHaveText(['package.json', 'README.md'])

  await item(page, 'photos').click({ button: 'right' })
  await menuItem(page, 'Cut').click()
  await sharedPane(page).getByRole('button', { name: 'Paste' }).click()
  await expectOutline(page, `archive docs ${SRC} photos package.json README.md`)
  await expect(sharedRows(page)).toHaveCount(3)
  await expectAccessible(page)
})

test('takes files and folders from the desktop, with their names as text', async ({
  page,
}, info) => {
  const files = [info.outputPath('<b>notes.txt'), info.outputPath('scans')]
  mkdirSync(files[1]!, { recursive: true })
  writeFileSync(files[0]!, '')
  const session = await page.context().newCDPSession(page)
  const drag = {
    ...(await pointIn(item(page, 'archive'))),
    data: { items: [], files, dragOperationsMask: 1 },
  }
  for (const type of ['dragEnter', 'dragOver'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...drag })
  }
  await expect(item(page, 'archive')).toHaveAttribute('data-drop', 'into')
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag })
  await expectOutline(page, SORTED.replace('archive', 'archive -scans -<b>notes.txt'))
  await expect(item(page, 'scans')).toHaveAttribute('data-kind', 'branch')
  await expect(page.getByRole('treeitem', { selected: true })).toHaveCount(2)
})

for (const isVirtual of [false, true]) {
  test(`stuck folders take a menu and a drop${isVirtual ? ', virtualised' : ''}`, async ({
    page,
  }) => {
    if (isVirtual) await virtualise(page)
    for (const name of ['docs', 'minutes', 'Autumn']) await item(page, name).press('Enter')
    await scrollTo(page, 300)
    await expect(page.locator('[data-sticky]')).toHaveText(['docs', 'minutes', 'Autumn'])
    await expectAccessible(page)

    const { x, y } = await pointIn(item(page, 'minutes'))
    await page.mouse.click(x, y, { button: 'right' })
    await expect(item(page, 'minutes')).toHaveAttribute('data-focused')
    await press(page, 'Escape')
    await scrollTo(page, 300)

    const pointer = await mouse(page)
    await pointer.pickUp(item(page, 'Week 15.md'))
    await pointer.move({ x, y })
    await expect(item(page, 'minutes')).toHaveAttribute('data-drop', 'into')
    expect(await scrollTop(page)).toBe(300)
    await pointer.up()
    await expect(item(page, 'Week 15.md')).toHaveAttribute('aria-level', '3')
    await expectFocusInView(item(page, 'Week 15.md'))
  })
}

test('lets plain clicks add to the selection', async ({ page }) => {
  await page.getByLabel('A click or a tap adds to the selection').check()
  await item(page, 'main.ts').click()
  await item(page, 'README.md').click()
  await expect(page.getByRole('treeitem', { selected: true })).toHaveCount(2)
})
