import type { Page } from '@playwright/test'
import { announcement } from '../testing/files'
import { expectAccessible } from '../testing/fixtures'
import { mouse, pointIn } from '../testing/pointers'
import {
  button,
  checkboxOf,
  expectOutline,
  expectValue,
  item,
  press,
  scrollTo,
  toggleOf,
} from '../testing/rows'
import { expect, file, folder, holdBack, test } from '../testing/trees'

const ENTRIES = [
  folder('docs', file('a'), file('b')),
  { ...folder('locked', file('kept')), isLocked: true },
  file('c'),
]
const AT_FIRST = 'docs -a -b locked -kept c'

const pending = (page: Page) => page.locator('[data-pending]')
const refusal = (page: Page) => page.locator('.refusal > p')

async function expand(page: Page, ...names: string[]) {
  for (const name of names) {
    await toggleOf(item(page, name)).click()
    await expect(item(page, name)).toHaveAttribute('aria-expanded', 'true')
    await expect(item(page, name)).not.toHaveAttribute('aria-busy')
  }
}

async function rename(page: Page, from: string, to: string) {
  await item(page, from).press('F2')
  await page.getByRole('textbox').fill(to)
  await press(page, 'Enter')
}

async function drag(page: Page, name: string, target: string, down: number, position: string) {
  const pointer = await mouse(page)
  await pointer.pickUp(item(page, name))
  await pointer.move(await pointIn(item(page, target), down))
  await expect(item(page, target)).toHaveAttribute('data-drop', position)
  await pointer.up()
}

async function expectSaved(page: Page, stored: () => Promise<string>, outline: string) {
  await expectOutline(page, outline)
  await expect.poll(stored).toBe(outline)
  await expect(pending(page)).toHaveCount(0)
  await expectOutline(page, outline)
}

test('a rename, a drag and a removal are saved, and undone', async ({
  page,
  openOwnTree,
  requests,
}) => {
  const { stored } = await openOwnTree(...ENTRIES)
  await expand(page, 'docs', 'locked')
  await rename(page, 'a', '100% <b>')
  await drag(page, 'c', 'b', 0.2, 'before')
  await expectSaved(page, stored, 'docs -100% <b> -c -b locked -kept')
  await item(page, 'docs').click()
  await button(page, 'Delete').click()
  await expectSaved(page, stored, 'locked -kept')

  for (let steps = 0; steps < 3; steps++) await button(page, 'Undo').click()
  await expectSaved(page, stored, AT_FIRST)
  await expect(button(page, 'Undo')).toHaveAttribute('aria-disabled', 'true')
  const types = ['update', 'move', 'remove', 'insert', 'move', 'update']
  expect(requests.slice(3)).toEqual(types.map((type) => `edits ${type}`))
})

test('a new folder gets its id while it is being named', async ({ page, openOwnTree }) => {
  const { stored } = await openOwnTree(file('a'))
  await expectOutline(page, 'a')
  const release = await holdBack(page, 'edits')
  await button(page, 'New folder').click()
  await page.keyboard.type('Pla')
  await expect(pending(page)).toHaveCount(1)
  release()
  await expect(pending(page)).toHaveCount(0)
  await page.keyboard.type('ns')
  await press(page, 'Enter')
  await expectSaved(page, stored, 'Plans a')
  await expect(item(page, 'Plans')).toBeFocused()

  await press(page, 'ControlOrMeta+z', 'ControlOrMeta+z')
  await expectSaved(page, stored, 'a')
  await button(page, 'Redo').click()
  await expectSaved(page, stored, 'Untitled a')
})

test('checks and waiting edits follow the id that the server gives', async ({
  page,
  openOwnTree,
}) => {
  const { stored } = await openOwnTree(file('a'))
  await expectOutline(page, 'a')
  const release = await holdBack(page, 'edits')
  await button(page, 'New folder').click()
  await page.keyboard.type('Plans')
  await press(page, 'Enter')
  await checkboxOf(item(page, 'Plans')).click()
  const value = page.getByRole('region', { name: 'Value' })
  await expect(value).toContainText('draft-')
  release()
  await expectSaved(page, stored, 'Plans a')
  await expect(value).toHaveText(/^\[\s*"[\da-f-]{36}"\s*\]$/)
  await expect(item(page, 'Plans')).toHaveAttribute('aria-checked', 'true')
})

test('a refused move goes back, and later edits and checks stay', async ({
  page,
  openOwnTree,
  allowInConsole,
}) => {
  allowInConsole(/Failed to load resource.*403/)
  const { stored } = await openOwnTree(...ENTRIES)
  await expand(page, 'docs', 'locked')
  const release = await holdBack(page, 'edits')
  await drag(page, 'c', 'kept', 0.2, 'before')
  await expectOutline(page, 'docs -a -b locked -c -kept')
  await expect(pending(page)).toHaveText('c')
  await expectAccessible(page)
  await rename(page, 'a', 'later')
  await checkboxOf(item(page, 'b')).click()

  release()
  await expectSaved(page, stored, 'docs -later -b locked -kept c')
  await expect(refusal(page)).toHaveText('Not saved. “locked” takes no changes.')
  await expect(announcement(page)).toContainText(/not.* saved/i)
  await expectValue(page, ['b'])
  await expectAccessible(page)

  await button(page, 'Undo').click()
  await expectSaved(page, stored, AT_FIRST)
  await expect(button(page, 'Undo')).toHaveAttribute('aria-disabled', 'true')
})

test('an undo that fails can be tried again', async ({ page, openOwnTree, allowInConsole }) => {
  allowInConsole(/Failed to load resource.*503/)
  const { stored } = await openOwnTree(file('a'))
  const failSwitch = page.getByRole('switch', { name: 'Make requests fail' })
  await rename(page, 'a', 'b')
  await expectSaved(page, stored, 'b')
  await failSwitch.check()
  await button(page, 'Undo').click()
  await expect(refusal(page)).toHaveText('Not saved. The server is switched to fail.')
  await expectSaved(page, stored, 'b')
  await failSwitch.uncheck()
  await button(page, 'Undo').click()
  await expectSaved(page, stored, 'a')
})

test.describe('in a folder with more pages', () => {
  const names = Array.from({ length: 150 }, (_, at) => `f${at + 1}`)
  const entries = [file('x'), folder('big', ...names.map(file))]

  test('undo takes back the edit, and not a page that came later', async ({
    page,
    openOwnTree,
  }) => {
    const { stored } = await openOwnTree(...entries)
    await expand(page, 'big')
    await drag(page, 'x', 'f2', 0.2, 'before')
    await expect.poll(() => stored('big')).toMatch(/^f1 x f2 /)
    await scrollTo(page, 1e6)
    await expect(item(page, 'f101')).toHaveAttribute('aria-setsize', '151')

    await button(page, 'Undo').click()
    await expect.poll(stored).toMatch(/^x big -f1 -f2 /)
    await scrollTo(page, 1e6)
    await expect(item(page, 'f150')).toHaveAttribute('aria-posinset', '150')
  })

  test('a row that a search found is renamed, and its page lists it once', async ({
    page,
    openOwnTree,
  }) => {
    await openOwnTree(...entries)
    await page.getByRole('searchbox').fill('f148')
    await rename(page, 'f148', 'f148 new')
    await expectOutline(page, 'big -f148 new')
    await expect(pending(page)).toHaveCount(0)
    await page.getByRole('searchbox').fill('')
    await expectOutline(page, 'x big')
    await expand(page, 'big')
    await expect(item(page, 'f1')).toBeVisible()
    await scrollTo(page, 1e6)
    await expect(item(page, 'f101')).toBeAttached()
    await scrollTo(page, 1e6)
    await expect(item(page, 'f148 new')).toHaveAttribute('aria-posinset', '148')
    await expect(item(page, 'f150')).toHaveAttribute('aria-posinset', '150')
  })
})
