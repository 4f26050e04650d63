import type { Locator, Page } from '@playwright/test'
import { expect, test } from '../../hosts/fixtures'

const row = (page: Page, label: string | number) =>
  page.locator('[data-kind]').getByText(`${label}`, { exact: true })
const expectInView = (locator: Locator) => expect(locator).toBeInViewport({ ratio: 0.9 })
const topOf = async (locator: Locator) => Math.round((await locator.boundingBox())!.y)
const scrollTo = (locator: Locator, top: number) =>
  locator.evaluate((element, top) => element.scrollTo({ top }), top)
const scrollTopOf = (locator: Locator) => locator.evaluate((element) => element.scrollTop)
/** Resize observers have run by the second frame. */
const frames = (page: Page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  )

const panel = (style = '', inside = '<div id="slot"></div>') =>
  `<div id="panel" style="height: 200px; overflow: auto; ${style}">${inside}</div>`

async function pressIn(page: Page, ...keys: string[]) {
  await page
    .locator('[role=treeitem][tabindex="0"]')
    .evaluate((row) => row.focus({ preventScroll: true }))
  for (const key of keys) await page.keyboard.press(key)
}

for (const rowHeight of [undefined, 20]) {
  test.describe(rowHeight ? 'virtualised' : 'with all rows', () => {
    test('follows a scaled scroller, and brings a row back to act on it', async ({
      page,
      host,
    }) => {
      await host.setPage(panel('transform: scale(.8); transform-origin: top'))
      await host.mount('useTree', { data: 400, rowHeight })
      await scrollTo(page.locator('#panel'), 3000)
      await expect.poll(() => topOf(row(page, 150))).toBe(0)
      await pressIn(page, 'End')
      await expectInView(row(page, 399))
      await scrollTo(page.locator('#panel'), 0)
      await expectInView(row(page, 0))
      await page.keyboard.press('Space')
      await expectInView(row(page, 399))
    })

    test('keeps a row clear of a sticky header and footer', async ({ page, host }) => {
      const header = '<div style="position: sticky; top: 0; height: 40px"></div>'
      await host.setPage(
        '<style>[data-kind] { scroll-margin-bottom: 30px }</style>' +
          panel('scroll-padding-top: 40px', `${header}<div id="slot"></div>`),
      )
      await host.mount('useTree', { data: 100, rowHeight })
      await pressIn(page, 'End', 'PageUp', 'ArrowUp')
      await expect.poll(() => topOf(row(page, 89))).toBe(40)
      await pressIn(page, 'Home', 'PageDown')
      await expect.poll(() => topOf(row(page, 9))).toBe(150)
    })

    test('moves every scroller up to the screen, out of a shadow root', async ({ page, host }) => {
      await host.setPage(`<div style="height: 700px"></div>${panel('', '<div id="host"></div>')}`)
      await page.locator('#host').evaluate((element) => {
        element.attachShadow({ mode: 'open' }).innerHTML =
          '<div id="slot" style="overflow-x: auto"></div>'
      })
      await host.mount('useTree', { data: 30, rowHeight })
      await pressIn(page, 'End')
      await expectInView(row(page, 29))
    })

    test("shows a hidden sidebar's page once it shows, until the user scrolls", async ({
      page,
      host,
    }) => {
      await host.setPage(panel('display: none; margin-bottom: 2000px'))
      await host.mount('useTree', { data: 200, currentKey: 150, rowHeight })
      const scroller = page.locator('#panel')
      await scroller.evaluate(({ style }) => (style.display = ''))
      await expectInView(row(page, 150))
      await scrollTo(scroller, 100)
      await scroller.evaluate(({ style }) => (style.height = '300px'))
      await frames(page)
      expect([await scrollTopOf(scroller), await scrollTopOf(page.locator('html'))]).toEqual([
        100, 0,
      ])
    })

    test('scrollTo aligns a row in the page, below a header, and leaves the focused one', async ({
      page,
      host,
    }) => {
      await host.setPage('<style>html { scroll-padding-top: 40px }</style><div id="slot"></div>')
      await host.mount('useTree', { data: 400, rowHeight })
      await pressIn(page, 'ArrowDown')
      await page.evaluate(() => host.view.scrollTo(200, { align: 'start' }))
      await frames(page)
      expect(await topOf(row(page, 200))).toBe(40)
      await expect(row(page, 1)).toBeFocused()
    })

    test("a select's value stays in view while a source's pages arrive above it", async ({
      page,
      host,
    }) => {
      await host.setPage(
        '<style>[data-popup] { height: 200px; overflow: auto }</style><div id="slot"></div>',
      )
      await host.mount('useSelect', {
        data: 'a?',
        pageSize: 50,
        defaultSelectedKeys: ['a/9999/9999'],
        rowHeight,
      })
      await expect(page.getByRole('combobox')).toHaveText('a/9999/9999')
      await page.getByRole('combobox').press('ArrowDown')
      await expect.poll(() => page.evaluate(() => host.view.rowCount)).toBeGreaterThan(100)
      await expect(page.locator('[data-loading]')).toHaveCount(0)
      await expectInView(row(page, 'a/9999/9999'))
      // The more rows beside it stay in view too, and must not load page after page.
      const rowCount = () => page.evaluate(() => host.view.rowCount)
      const isAtRest = async () => (await rowCount()) === (await frames(page).then(rowCount))
      await expect.poll(isAtRest).toBe(true)
      expect(await rowCount()).toBeLessThan(400)

      await scrollTo(page.locator('[data-popup]'), 0)
      await frames(page)
      await page.evaluate(() => host.view.store.load('a'))
      await frames(page)
      expect(await scrollTopOf(page.locator('[data-popup]'))).toBe(0)
    })

    test('scrollTo decides where a select opens', async ({ page, host }) => {
      await host.setPage(
        '<style>[data-popup] { height: 200px; overflow: auto }</style><div id="slot"></div>',
      )
      await host.mount('useSelect', { data: 200, defaultSelectedKeys: [150], rowHeight })
      await page.evaluate(() => {
        host.view.setOpen(true)
        host.view.scrollTo(50)
      })
      await expectInView(row(page, 50))
      await expect(row(page, 150)).toHaveAttribute('data-focused')
    })

    for (const from of [0, 0.5]) {
      test(`opens a select at its value while it scales in from ${from}`, async ({
        page,
        host,
      }) => {
        await host.setPage(`<div id="slot"></div><style>
          [data-popup] { max-height: 200px; overflow: auto; animation: grow .1s }
          @keyframes grow { from { transform: scale(${from}) } }</style>`)
        await host.mount('useSelect', { data: 200, defaultSelectedKeys: [150], rowHeight })
        await page.getByRole('combobox').click()
        await expectInView(row(page, 150))
      })
    }

    test('opens a select at its value once Floating UI has sized it, and leaves the page', async ({
      page,
      host,
    }) => {
      await host.setPage('<div id="slot" style="margin: 900px 0 2000px"></div>')
      await host.play('react', 'FloatingSelect', { rowHeight })
      await scrollTo(page.locator('html'), 500)
      await page.getByRole('combobox').click()
      await expectInView(row(page, 150))
      expect(await scrollTopOf(page.locator('html'))).toBe(500)
    })
  })
}

for (const [where, html] of [
  ['an element', panel()],
  ['the page', '<div id="slot"></div>'],
]) {
  test(`scrollTo follows a row into a branch that slides open, in ${where}`, async ({
    page,
    host,
  }) => {
    await host.setPage(`${html}<style>
      ul ul { overflow: clip; animation: open .2s }
      @keyframes open { from { max-height: 0 } to { max-height: 2000px } }</style>`)
    await host.mount('useTree', { data: { widths: [2, 100] } }, { isNested: true })
    await page.evaluate(() => host.view.scrollTo('1.90'))
    await expectInView(row(page, '1.90'))
  })
}

test('virtualised rows stay put through any change above them', async ({ page, host }) => {
  const rest = Array.from({ length: 100 }, (_, key) => key).join(' ')
  const children = Array.from({ length: 40 }, (_, key) => `c${key}`).join(' ')
  await host.setPage(panel())
  await host.mount('useEditableTree', {
    data: `a? ${rest}`,
    defaultExpandedKeys: ['a'],
    rowHeight: 20,
  })
  await scrollTo(page.locator('#panel'), 1820)
  await expect.poll(() => topOf(row(page, 90))).toBe(0)
  const element = await row(page, 95).elementHandle()
  for (const change of [
    () => host.update({ data: `a(${children}) ${rest}` }),
    () => page.evaluate(() => host.view.store.collapse('all')),
    () => page.evaluate(() => host.view.editor.remove([1, 2, 3])),
    // The view does not follow its first row to another place.
    () => page.evaluate(() => host.view.editor.move([90], { before: 0 })),
  ]) {
    await change()
    await frames(page)
    expect((await element!.boundingBox())?.y).toBe(100)
  }
})

test('keys leave a tree scrolled sideways where it is', async ({ page, host }) => {
  await host.setPage(
    panel('width: 200px', '<div id="slot"></div><div style="width: 600px">Wide</div>'),
  )
  await host.mount('useTree', { data: 50 })
  await page.locator('#panel').evaluate((element) => element.scrollTo({ left: 80 }))
  await pressIn(page, 'End')
  await expect(row(page, 49)).toBeInViewport()
  expect(await page.locator('#panel').evaluate((element) => element.scrollLeft)).toBe(80)
})
