import { eventually, test } from '../testing/fixtures'

const TAG = '.tag .label'

test('#select picks, searches and submits', async ({ tab }) => {
  await tab.open('select')
  await tab.press('Tab', 'Down')
  await tab.expectActive('France')
  await tab.click('[role=option]', 'Finland')
  await tab.expectActive('Country')
  await tab.press('Tab', ...'lugo')
  await tab.expectActive('Lugo')
  await tab.press('Return', 'Escape')
  await tab.expectNames(TAG, ['Bretagne', 'Lugo'])
  await tab.click('[role=combobox]', 'Ticket, of 100,000')
  await tab.press('End')
  await tab.expectActive('100000')
  await tab.press('Return')
  await tab.click('button', 'Submit')
  await eventually(() => tab.page.text('pre')).toBe(
    'country=FI\nregions=FR-BRE\nregions=ES-LU\nticket=100000',
  )
})

test('#select is stopped by a required select that is empty', async ({ tab }) => {
  await tab.open('select')
  await tab.click('button', 'Submit')
  await tab.expectActive('Ticket, of 100,000')
  await tab.expectNames('[aria-invalid=true]', ['Ticket, of 100,000'])
  await tab.press('Home', 'Return')
  await tab.expectNames('[aria-invalid=true]', [])
  await tab.click('button', 'Submit')
  await eventually(() => tab.page.text('pre')).toBe('country=FR\nregions=FR-BRE\nticket=1')
})

test('#menu opens submenus, and opens on a right click', async ({ tab }) => {
  await tab.open('menu')
  await tab.press('Tab', 'Return', 'Down', 'Right')
  await tab.expectActive('Markdown')
  await tab.press('Down', 'Return')
  await eventually(() => tab.page.text('main [role=status]')).toBe('Plain text')
  await tab.expectActive('Actions')

  await tab.click('.note', 'Note', 3)
  await tab.click('[role=menuitemcheckbox]', 'Bold')
  await eventually(() => tab.page.style('.note', 'font-weight')).toBe('700')
  await tab.expectNames('[role=menu]', [])
  await tab.expectActive('Note')
})

test('#cascader opens columns, checks and searches', async ({ tab }) => {
  await tab.open('cascader')
  await tab.click('[role=combobox]')
  await tab.click('[role=option]', 'Andorra')
  await tab.press('Right', 'Down')
  await tab.expectActive('Canillo')
  await tab.press('Return', ...'lugo')
  await tab.expectActive('Spain / Galicia / Lugo')
  await tab.press('Return')
  await tab.expectNames(TAG, ['Canillo', 'Lugo'])
  await tab.click('h1')
  await tab.expectNames('[role=option]', [])
})

test('#cascader moves through a column of 100,000, and opens at its value', async ({ tab }) => {
  await tab.open('cascader')
  await tab.tabTo('.demo + .demo .field + .field [role=combobox]')
  await tab.press('Down', 'Down', 'Right', 'End', 'Up')
  await tab.expectActive('No. 99999')
  await tab.press('Return', 'Down')
  await tab.expectActive('No. 99999')
  await tab.press('Home')
  await tab.expectActive('No. 1')
})

test('#cascader follows its rules', async ({ tab }) => {
  await tab.open('cascader')
  for (const rule of ['No check box on countries', 'At most three', 'Sort from Z to A']) {
    await tab.click('label', rule)
  }
  await tab.click('[role=combobox]')
  await tab.expectActive('Zimbabwe')
  await tab.press('Return', 'Return', 'Down', 'Return', 'Down', 'Return', 'Down', 'Return')
  await tab.expectActive('Masvingo')
  await tab.expectNames(TAG, ['Matabeleland North', 'Matabeleland South', 'Midlands'])
})
