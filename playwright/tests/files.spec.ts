import { announcement, AT_FIRST, FOLDERS, SRC, unsort, virtualise } from '../testing/files'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import {
  button,
  expectFocusInView,
  expectOutline,
  item,
  press,
  scrollTo,
  tabToTree,
} from '../testing/rows'

test.beforeEach(async ({ page, open }) => {
  await open('files')
  await unsort(page)
})

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('moves rows by keyboard, says so, and undoes it', async ({ page, arrows }) => {
      const readme = item(page, 'README.md')
      await page.getByRole('searchbox').focus()
      await tabToTree(page)
      await press(page, 'End', 'Alt+ArrowUp')
      await expectOutline(page, `${SRC} ${FOLDERS} README.md package.json`)
      await expect(announcement(page)).toHaveText(
        'Moved README.md to position 5 of 6 at the top level.',
      )
      await press(page, `Alt+${arrows.inward}`)
      await expectOutline(page, `${SRC} ${FOLDERS} -README.md package.json`)
      await expect(announcement(page)).toHaveText('Moved README.md to position 1 of 1 in archive.')
      await press(page, `Alt+${arrows.outward}`, 'Alt+ArrowDown')
      await expectOutline(page, AT_FIRST)
      await expect(readme).toBeFocused()

      await press(page, 'Shift+ArrowUp', 'ControlOrMeta+x', 'Home')
      await expectAccessible(page)
      await press(page, 'ControlOrMeta+v')
      await expectOutline(page, `${SRC} -package.json -README.md ${FOLDERS}`)
      await press(page, 'ControlOrMeta+z')
      await expectOutline(page, AT_FIRST)
      await press(page, 'ControlOrMeta+Shift+z')
      await expectOutline(page, `${SRC} -package.json -README.md ${FOLDERS}`)
      await expect(page.locator(':focus')).toHaveRole('treeitem')
    })
  })
}

test('searches whatever the accents, highlights, and gives the view back', async ({ page }) => {
  const search = page.getByRole('searchbox', { name: 'Search files' })
  await item(page, 'Dialog.tsx').click()
  await search.pressSequentially('RESUME')
  await expectOutline(page, 'docs -Résumé.pdf')
  await expect(page.getByRole('mark')).toHaveText('Résumé')
  await expect(page.locator('body > [aria-live]')).toHaveText('1 match.')
  await expect(search).toBeFocused()
  await expectAccessible(page)
  await press(page, 'Tab')
  await expect(page.locator(':focus')).toHaveRole('treeitem')

  await search.fill('.*')
  await expectOutline(page, '')
  await expectAccessible(page)
  await search.clear()
  await expectOutline(page, AT_FIRST)
})

test('keeps focus when a new name takes its row out of the search', async ({ page }) => {
  await page.getByRole('searchbox').fill('.tsx')
  await item(page, 'Button.tsx').press('F2')
  await press(page, 'b', 'Enter')
  await expectOutline(page, 'src -components --Dialog.tsx')
  await expect(item(page, 'components')).toBeFocused()
  await item(page, 'Dialog.tsx').press('F2')
  await press(page, 'd', 'Enter')
  await expect(page.getByRole('tree', { name: 'Files' })).toBeFocused()
})

test('selects several rows with Shift and Ctrl, and deletes them together', async ({ page }) => {
  await item(page, 'main.ts').click()
  await item(page, 'Button.tsx').click({ modifiers: ['Shift'] })
  await item(page, 'routes.ts').click({ modifiers: ['ControlOrMeta'] })
  await item(page, 'README.md').click({ modifiers: ['ControlOrMeta'] })
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText([
    'main.ts',
    'components',
    'Button.tsx',
    'README.md',
  ])

  await button(page, 'Delete').click()
  await expectOutline(page, `src -routes.ts ${FOLDERS} package.json`)
  await button(page, 'Undo').click()
  await expectOutline(page, AT_FIRST)
  await expect(button(page, 'Undo')).toBeDisabled()
  await expect(button(page, 'Undo')).toBeFocused()
  await button(page, 'Redo').click()
  await expectOutline(page, `src -routes.ts ${FOLDERS} package.json`)
})

test('passes focus on from a deleted row, down to an empty tree and back', async ({ page }) => {
  await item(page, 'main.ts').press('Delete')
  await expect(item(page, 'routes.ts')).toBeFocused()
  await expect(announcement(page)).toHaveText('Removed main.ts.')
  await item(page, 'Dialog.tsx').press('Delete')
  await expect(item(page, 'Button.tsx')).toBeFocused()
  await press(page, 'Delete')
  await expect(item(page, 'components')).toBeFocused()

  await press(page, 'ControlOrMeta+a', 'Delete')
  await expectOutline(page, '')
  await expect(page.getByRole('tree', { name: 'Files' })).toBeFocused()
  await press(page, 'ControlOrMeta+z')
  await expect(page.locator(':focus')).toHaveRole('treeitem')
})

test('creates entries at the focused row, ready to be named', async ({ page }) => {
  await item(page, 'archive').click()
  await button(page, 'New folder').click()
  await page.keyboard.type('2025\n')
  await page.getByRole('searchbox').fill('2025')
  await button(page, 'New file').click()
  await page.keyboard.type('<b>notes\n')
  await expectOutline(page, `${SRC} ${FOLDERS} -2025 --<b>notes package.json README.md`)
  await expect(item(page, '<b>notes')).toBeFocused()
})

test('follows a row that is moved or created out of view, virtualised', async ({ page }) => {
  await virtualise(page)
  await item(page, 'photos').press('Enter')
  await press(page, 'End', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Alt+ArrowUp')
  await expect(announcement(page)).toContainText('position 3 of 6')
  await expectFocusInView(item(page, 'README.md'))
  await press(page, 'End')
  await scrollTo(page, 0)
  await button(page, 'New file').click()
  await expectFocusInView(page.getByRole('textbox', { name: 'Rename Untitled' }))
})
