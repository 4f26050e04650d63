import type { Page } from '@playwright/test'
import { expect, test } from '../../hosts/fixtures'

async function pick(page: Page, name: string) {
  await page.getByRole('combobox').click()
  await page.getByRole('option', { name }).click()
}

const click = (page: Page, name: string) => page.getByRole('button', { name }).click()

test("React's reset after an action leaves a controlled value, and a reset button does not", async ({
  page,
  host,
}) => {
  await host.play('react', 'ActionForm')
  await pick(page, 'b')
  for (const saved of ['b', 'b b']) {
    await page.getByLabel('Note').fill('Gone once React has reset the form')
    await click(page, 'Save')
    await expect(page.getByLabel('Note')).toHaveValue('')
    await expect(page.getByRole('status')).toHaveText(saved)
  }
  await click(page, 'Reset')
  await expect(page.getByRole('combobox')).toHaveText('a')
})

test('react-hook-form loads, reverts, and hears focus leave a tree', async ({ page, host }) => {
  await host.play('react', 'HookForm')
  await page.getByRole('treeitem', { name: 'a' }).press('ArrowDown')
  await expect(page.getByRole('treeitem', { name: 'b' })).toBeFocused()
  await expect(page.getByRole('status')).toHaveText('Touched:')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('status')).toHaveText('Touched: rights')

  for (const button of ['Load', 'Revert']) {
    await pick(page, 'b')
    await click(page, button)
    // The picker follows the form's reset in a timer, which this one comes after.
    await page.evaluate(() => new Promise((done) => setTimeout(done)))
    await expect(page.getByRole('combobox')).toHaveText('c')
  }
})

test('a select inside a label stays closed after a pick, and tells the form once', async ({
  page,
  host,
}) => {
  await host.setPage(`<form onchange="document.title += new FormData(this).get('place')">
    <input name="matches"><label>Place <span id="slot"></span></label></form>`)
  await host.mount('useSelect', { data: 'a b', name: 'place' })
  await pick(page, 'b')
  await expect(page).toHaveTitle('b')
  await expect(page.getByRole('combobox')).toHaveAttribute('aria-expanded', 'false')
})

for (const [hook, role] of [
  ['useSelect', 'combobox'],
  ['useCascader', 'listbox'],
]) {
  test(`the browser's message points at a required ${role} far down a box`, async ({
    page,
    host,
  }) => {
    await host.setPage(`<form onsubmit="document.title = 'Sent'; return false"><button>Send</button>
      <div style="height: 200px; overflow: auto"><div id="slot" style="margin: 2000px 30px"></div></div></form>`)
    await host.mount(hook, { data: 'a(b) c', required: true, inline: true })
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(760)
    await click(page, 'Send')
    const field = page.getByRole(role, { name: 'Place' })
    await expect(field).toBeInViewport()
    await expect(field).toHaveAttribute('aria-invalid', 'true')
    const [box, pointedAt] = [await field.boundingBox(), await page.locator('select').boundingBox()]
    expect([pointedAt.x, pointedAt.y]).toEqual([box.x, box.y])

    await page.keyboard.press('End')
    await page.keyboard.press('Enter')
    await expect(page).toHaveTitle('')
    await click(page, 'Send')
    await expect(page).toHaveTitle('Sent')
  })
}

test('a menu item that is a submit button submits once, by click or key', async ({
  page,
  host,
}) => {
  await host.setPage(`<form onsubmit="document.title += event.submitter.textContent; return false">
    <div id="slot"></div></form>`)
  await host.mount('useMenu', { data: 'a b' }, { rowTag: 'button' })
  for (const [choose, title] of [
    [() => page.getByRole('menuitem', { name: 'b' }).click(), 'b'],
    [() => page.keyboard.press('Enter'), 'ba'],
    [() => page.keyboard.press('Space'), 'baa'],
  ]) {
    await click(page, 'Actions')
    await choose()
    await expect(page.getByRole('menu')).toHaveCount(0)
    await expect(page).toHaveTitle(title)
  }
})

test('a search box in the popup takes focus, and Tab goes on from the button', async ({
  page,
  host,
}) => {
  await host.setPage('<div id="slot"></div><input aria-label="Next">')
  await host.mount('useSelect', { data: 'one two' }, { hasSearchBox: true })
  const button = page.getByRole('combobox', { name: 'Place' })
  await button.click()
  await page.keyboard.type('tw')
  await expect(page.getByRole('option')).toHaveText(['two'])
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Next')).toBeFocused()
  await button.click()
  await expect(page.getByLabel('Search')).toBeFocused()
  await page.getByRole('option', { name: 'one' }).click()
  await expect(button).toBeFocused()
})

test('the rows stay while an IME composes text that matches nothing yet', async ({
  page,
  host,
}) => {
  await host.setPage('<div id="slot"></div>')
  await host.mount('useSelect', { data: '北京 上海' }, { hasSearchBox: true })
  await page.getByRole('combobox').click()
  const ime = await page.context().newCDPSession(page)
  for (const text of ['b', 'bei']) {
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
    await expect(page.getByLabel('Search')).toHaveValue(text)
    await expect(page.getByRole('option')).toHaveCount(2)
  }
  await ime.send('Input.insertText', { text: '北' })
  await expect(page.getByRole('option')).toHaveText(['北京'])
  await expect(page.getByLabel('Search')).toHaveValue('北')
})
