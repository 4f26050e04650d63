import { expect, test } from '../testing/listener'

test('a select: its value, groups and options', async ({ open, hear }) => {
  await open('select')
  await hear('Tab', 'Country combo box. France. opens listbox', 'Focus mode')
  await hear('Down', 'F panel. France.')
  await hear('Down', 'French Guiana.')
  await hear('Return', 'combo box. French Guiana.')
})

test('a tree select: the first match of a search', async ({ open, hear }) => {
  await open('select', 'button', 'Country')
  await hear('Tab', 'Regions editable combo box', 'opens tree')
  await hear('l', 'Baghlān. tree level 2.')
  await hear('u', 'Luanda.')
})

test('a menu: submenus, groups, and disabled, check and radio items', async ({ open, hear }) => {
  await open('menu')
  await hear('Tab', 'Actions collapsed push button. opens menu', 'Focus mode')
  await hear('Return', 'New note.')
  await hear('Down', 'Export collapsed. opens menu')
  await hear('Right', 'Markdown.')
  await hear('Left', 'Export')
  await hear('r', 'Restore grayed.')
  await hear('Down', 'Style panel. Bold check menu item not checked.')
  await hear('m', 'Size panel. Medium selected radio menu item.')
  await hear('Escape', 'Actions collapsed push button.')
})

test('a context menu: a name of its own', async ({ open, hear, tab }) => {
  await open('menu', '.note', 'Note')
  const said = await hear('Menu', 'Context menu', 'New note.')
  expect(said).not.toMatch(/Actions|expanded/)
  await tab.expectNames('button[aria-expanded=false]', ['Actions'])
  await hear('Escape', 'Note region')
})

test('a cascader: the length of each column, and what is checked', async ({ open, hear }) => {
  await open('cascader')
  await hear('Tab', 'Regions editable combo box', 'Focus mode')
  await hear('Down', 'List with 200 items Afghanistan not checked.')
  await hear('Right', 'List with 34 items Badakhshān not checked.')
  await hear('Return')
  await hear('Down', 'Bādghīs not checked.')
  expect(await hear('Up', 'Badakhshān checked.')).not.toContain('not selected')
})
