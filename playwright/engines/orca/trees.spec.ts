import { expect, test } from '../testing/listener'

test('a tree: its name, and each row’s label, expansion and level', async ({ open, hear }) => {
  await open('tree')
  await hear('Tab', 'Regions tree Afghanistan. collapsed. tree level 1.', 'Focus mode')
  await hear('Down', 'Åland Islands.')
  await hear('Down', 'Albania. collapsed.')
  await hear('Right', 'expanded')
  await hear('Down', 'Berat. tree level 2.')
  await hear('Left', 'Albania. expanded. tree level 1.')
})

test('an editable tree: each edit, and the input for a new name', async ({ open, hear, tab }) => {
  await open('files', 'input', 'Folders first, by name')
  await hear('space')
  await hear(() => tab.page.focus('input', 'Search files'), 'Search files')
  await hear('Tab', 'Files tree src. expanded. tree level 1.')
  await hear('Down', 'main.ts')
  await hear('alt+Down', 'Moved main.ts to position 2 of 3 in src.')
  await hear('F2', 'Rename main.ts')
  // In Chromium, Orca does not name the row that gets focus when the focused element is removed.
  await hear('Escape')
  await hear('Delete', 'Removed main.ts.')
  await hear('ctrl+z', 'Undone.')
})

test('sticky rows: each once, and a context menu', async ({ open, hear, tab }) => {
  await open('files', '[role=treeitem]', 'photos')
  await hear('Right', 'expanded')
  await hear('Next', 'IMG_10')
  const said = await hear('Next', 'IMG_10')
  await tab.expectNames('[data-sticky]', ['photos'])
  expect(said).not.toContain('photos')
  await hear('Left', 'photos. expanded. tree level 1.')
  expect(await hear('shift+F10', 'Context menu', 'New file')).not.toContain('photos')
})

test('a sidebar: the current page first', async ({ open, hear }) => {
  await open('sidebar')
  await hear('Tab', 'Pages tree container. collapsed. tree level 4.', 'Focus mode')
  await hear('Down', 'counter-style. collapsed.')
})

test('a virtualised tree: each row by its label alone', async ({ open, hear }) => {
  await open('million', 'button', 'Untick all')
  await hear('Tab', 'Orchards tree Orchard 1. collapsed. tree level 1.', 'Focus mode')
  await hear('Down', 'Orchard 2. collapsed.')
  await hear('End', 'Orchard 100. collapsed.')
})
