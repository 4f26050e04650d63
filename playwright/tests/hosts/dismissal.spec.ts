import { expect, test } from '../../hosts/fixtures'

test("Escape closes only the innermost thing in Radix's dialog", async ({ page, host }) => {
  await host.play('react', 'RadixDialog')
  const dialog = page.getByRole('dialog')
  const escape = () => page.keyboard.press('Escape')

  await page.getByRole('combobox').click()
  await escape()
  await expect(page.getByRole('listbox')).toHaveCount(0)

  await page.getByRole('button', { name: 'Actions' }).click()
  await page.keyboard.press('ArrowRight')
  for (const count of [2, 1]) {
    await expect(page.getByRole('menu')).toHaveCount(count)
    await escape()
  }
  await expect(page.getByRole('button', { name: 'Actions' })).toBeFocused()

  const first = page.getByRole('treeitem', { name: 'e' })
  await first.press('F2')
  await escape()
  await expect(first).toBeFocused()

  await first.hover()
  await page.mouse.down()
  await page.getByRole('treeitem', { name: 'f' }).hover()
  await expect(first).toHaveAttribute('data-dragging')
  await escape()
  await page.mouse.up()
  await expect(first).not.toHaveAttribute('data-dragging')

  await expect(dialog).toBeVisible()
  await escape()
  await expect(dialog).toHaveCount(0)
})

test('Escape closes a select, and then the native dialog that it is in', async ({ page, host }) => {
  await host.setPage('<dialog><div id="slot"></div></dialog>')
  await host.mount('useSelect', { data: 'a b' })
  await page.locator('dialog').evaluate((dialog) => dialog.showModal())
  await expect(page.locator('dialog > [aria-live]')).toHaveCount(1)
  await page.getByRole('combobox').click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('listbox')).toHaveCount(0)
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toHaveCount(0)
})

test('a select in a menu, with its list in a portal, closes before the menu', async ({
  page,
  host,
}) => {
  await host.play('react', 'SelectInMenu')
  await page.getByRole('button', { name: 'Actions' }).click()
  await page.getByRole('combobox').click()
  await page.getByRole('option', { name: 'b' }).click()
  await expect(page.getByRole('combobox')).toHaveText('b')
  await page.getByRole('combobox').click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('listbox')).toHaveCount(0)
  await expect(page.getByRole('menu')).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('menu')).toHaveCount(0)
})

for (const [hook, role] of [
  ['useSelect', 'listbox'],
  ['useMenu', 'menu'],
]) {
  test(`a click in an iframe closes a ${role}`, async ({ page, host }) => {
    await host.setPage('<iframe srcdoc="<input>"></iframe><div id="slot"></div>')
    await host.mount(hook, { data: 'a b' })
    await page.locator('button').click()
    await expect(page.getByRole(role)).toBeVisible()
    const input = page.frameLocator('iframe').locator('input')
    await input.click()
    await expect(page.getByRole(role)).toHaveCount(0)
    await expect(input).toBeFocused()
  })
}

test('a select in an iframe closes on a click on the page around it', async ({ page, host }) => {
  await host.setPage('<input><iframe></iframe><div id="slot"></div>')
  await host.mount('useTree', { data: '' })
  await page.locator('iframe').evaluate(({ contentDocument: frame }) => {
    host.mount(frame.body.appendChild(frame.createElement('div')), 'useSelect', { data: 'a b' })
  })
  const frame = page.frameLocator('iframe')
  await frame.getByRole('combobox').click()
  await expect(frame.getByRole('listbox')).toBeVisible()
  await page.locator('input').click()
  await expect(frame.getByRole('listbox')).toHaveCount(0)
})

test('a list in a Teleport closes when KeepAlive puts its page away', async ({ page, host }) => {
  await host.play('vue', 'KeptPage')
  await page.getByRole('combobox').click()
  await expect(page.getByRole('listbox')).toBeVisible()
  await host.update({ isShown: false })
  await expect(page.getByRole('listbox')).toHaveCount(0)
  await host.update({ isShown: true })
  await expect(page.getByRole('combobox')).toHaveAttribute('aria-expanded', 'false')
})

test('a select in a shadow root closes for a sibling, and takes focus from a tag', async ({
  page,
  host,
}) => {
  await host.setPage('<div id="host"></div>')
  await page.locator('#host').evaluate((element) => {
    element.attachShadow({ mode: 'open' }).innerHTML = '<div id="slot"></div><input>'
  })
  await host.mount('useSelect', { data: 'a b' })
  await page.getByRole('combobox').click()
  await page.getByRole('option', { name: 'a' }).click()
  await page.getByRole('combobox').click()
  await page.getByRole('textbox').focus()
  await expect(page.getByRole('listbox')).toHaveCount(0)
  await page.getByRole('button', { name: 'Remove a' }).press('Enter')
  await expect(page.getByRole('combobox')).toBeFocused()
})
