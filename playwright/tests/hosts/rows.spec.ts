import type { Page } from '@playwright/test'
import { expect, test } from '../../hosts/fixtures'

for (const mode of ['open', 'closed']) {
  test(`the input in a custom element with its shadow root ${mode} gets the keys`, async ({
    page,
    host,
  }) => {
    await host.setPage('<div id="slot"></div>')
    await page.evaluate((mode) => {
      class NoteField extends HTMLElement {
        input = this.attachShadow({ mode }).appendChild(document.createElement('input'))
      }
      customElements.define('note-field', NoteField)
    }, mode)
    await host.mount('useEditableTree', { data: 'a b' }, { rowExtra: 'note-field' })
    const field = page.locator('note-field').first()
    await field.click()
    for (const key of ['x', 'b', 'Space', 'c', 'Home', 'Delete']) await page.keyboard.press(key)
    expect(await field.evaluate(({ input }) => input.value)).toBe('b c')
    await expect(page.getByRole('treeitem')).toHaveCount(2)
  })
}

const row = (page: Page, key: string) => page.locator(`[role=treeitem][id$="-s${key}"]`)

/** Drags a row to a point that is measured from the corner of another. */
async function dragTo(page: Page, from: string, to: string, x: number, y: number) {
  await row(page, from).hover()
  await page.mouse.down()
  const box = (await row(page, to).boundingBox())!
  await page.mouse.move(box.x + x, box.y + y, { steps: 2 })
}

test('in nested lists, a drop goes by the line that the pointer is on', async ({ page, host }) => {
  await host.setPage('<div id="slot"></div>')
  await host.mount(
    'useEditableTree',
    { data: 'a(b c d e) z', defaultExpandedKeys: 'all' },
    { isNested: true },
  )
  await dragTo(page, 'z', 'a', 40, 10)
  await expect(row(page, 'a')).toHaveAttribute('data-drop', 'into')
  await page.mouse.move(20, 64)
  await expect(row(page, 'd')).toHaveAttribute('data-drop', 'before')
})

test('a folder that is not loaded takes a drop once it has loaded', async ({ page, host }) => {
  await host.setPage('<div id="slot"></div>')
  await host.mount('useEditableTree', { data: 'a? z', loadChildren: undefined })
  await page.evaluate(() => host.update({ loadChildren: async () => [{ key: 'b' }] }))
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await dragTo(page, 'z', 'a', 40, 10)
  await expect(row(page, 'a')).toHaveAttribute('aria-expanded', 'false')
  await page.mouse.up()
  await expect(page.getByRole('treeitem', { level: 2 })).toHaveText(['b', 'z'])
})
