// What ARIA alone leaves silent, and the widgets put into words.
import { test } from '../testing/listener'

test('a tree select: its tags, and each that is removed', async ({ open, hear }) => {
  await open('select', 'button', 'Country')
  await hear('Tab', 'Regions editable combo box', 'Selected: Bretagne.')
  await hear('BackSpace', 'Removed Bretagne.')
})

test('a cascader: its tags, and each that is removed', async ({ open, hear }) => {
  await open('cascader')
  await hear('Tab', 'Focus mode')
  await hear('Down', 'Afghanistan')
  await hear('Return')
  await hear('Escape', 'Regions')
  await hear('Tab', 'Show the columns inline')
  await hear('shift+Tab', 'Selected: Afghanistan.')
  await hear('BackSpace', 'Removed Afghanistan.')
})

test('a load: a long wait, and the arrival', async ({ open, hear, tab }) => {
  await open('lazy', 'input', 'Make requests fail')
  await hear('Tab', 'The web platform.', 'Focus mode')
  await hear('h', 'html')
  await tab.page.holdRequests()
  await hear('Right', 'Loading html.')
  await hear(tab.page.releaseRequests, 'Loaded 2 items in html.')
})

test('a load that fails', async ({ open, hear }) => {
  await open('lazy', 'input', 'Make requests fail')
  await hear('space')
  await hear('Tab', 'The web platform.', 'Focus mode')
  await hear('h', 'html')
  await hear('Right', 'Could not load html.')
})

test('a more row: its label, and the page that it brings', async ({ open, hear, tab }) => {
  await open('server', 'input', 'Search entries')
  await hear('Tab', 'Entries tree Notes.')
  await hear('End', 'Scans')
  await hear('Right', 'Loaded 100 items in Scans.')
  await tab.page.holdRequests()
  await hear('End', 'Load more')
  await hear(tab.page.releaseRequests, 'Scan 000101', 'Loaded 100 more.')
})

test('the number of matches in a tree', async ({ open, hear }) => {
  await open('files', 'input', 'Search files')
  await hear('x', '2 matches.')
  await hear('q', 'No matches.')
})

for (const route of ['select', 'cascader']) {
  test(`the number of matches in a ${route}`, async ({ open, hear, tab }) => {
    await open(route, 'input', 'Regions')
    await hear(() => tab.press(...'huesca'), 'Huesca')
    // Each of these changes the count, so what is said does not depend on the speed of typing.
    await hear('x', 'No matches.')
    await hear('BackSpace', '1 match.')
  })
}

test('checks in a tree, with announceChecks', async ({ open, hear }) => {
  await open('tree')
  await hear('Tab', 'Afghanistan.', 'Focus mode', 'Not checked.')
  await hear('space', 'Checked.')
  await hear('Right', 'expanded')
  await hear('Down', 'Badakhshān.', 'Checked.')
  await hear('space', 'Not checked.')
  await hear('Left', 'Afghanistan.', 'Partly checked.')
})

test('edits from a toolbar', async ({ open, hear, tab }) => {
  async function pressButton(name: string, ...phrases: string[]) {
    await hear(() => tab.page.focus('button', name), `${name} push button`)
    await hear('space', ...phrases)
  }
  await open('files', 'input', 'Folders first, by name')
  await hear('space')
  await hear(() => tab.page.focus('[role=treeitem]', 'main.ts'), 'main.ts')
  await pressButton('Down', 'Moved main.ts to position 2 of 3 in src.')
  await pressButton('Delete', 'Removed main.ts.')
  await pressButton('Undo', 'Undone.')
})
