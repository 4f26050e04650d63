import { test } from '../testing/listener'

test('a tree: its name, and each row’s label, expansion and level', async ({ open, hear, tab }) => {
  await open('tree')
  await hear(
    () => tab.tabTo('[role=treeitem]'),
    'Regions tree Afghanistan. collapsed. tree level 1.',
    'Focus mode',
  )
  await hear('Down', 'Åland Islands.')
  await hear('Down', 'Albania. collapsed.')
  await hear('Right', 'expanded')
  await hear('Down', 'Berat. tree level 2.')
  await hear('Left', 'Albania. expanded. tree level 1.')
})

test('an editable tree: each edit, and the input for a new name', async ({ open, hear }) => {
  await open('files', 'input', 'Search files')
  await hear('Tab', 'Files tree src. expanded. tree level 1.')
  await hear('Down', 'main.ts')
  await hear('alt+Down', 'Moved main.ts to position 2 of 3 in src.')
  await hear('F2', 'Rename main.ts')
  // In Chromium, Orca is silent when focus goes from an input that is removed to its row.
  await hear('Escape')
  await hear('Delete', 'Removed main.ts.', 'components')
  await hear('ctrl+z', 'Undone.')
})

test('a sidebar: the current page first', async ({ open, hear, tab }) => {
  await open('sidebar')
  await hear(
    () => tab.tabTo('[role=treeitem]'),
    'Pages tree container. collapsed. tree level 4.',
    'Focus mode',
  )
  await hear('Down', 'counter-style. collapsed.')
})
