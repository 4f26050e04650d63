import type { Page } from '@playwright/test'
import { expect, test } from '../../hosts/fixtures'

const STYLE = `<style>
  [data-sticky] { background: white }
  [data-espalier-part] { display: inline-block; width: 20px; height: 10px }
</style>`
const panel = (style = '', inside = '<div id="slot"></div>') =>
  `${STYLE}<div id="panel" style="height: 200px; overflow: auto; ${style}">${inside}</div>`

/** Each root takes 64 rows of 20 px, and each branch below it 21. */
const TREE = { data: { widths: [3, 3, 20] }, defaultExpandedKeys: 'all', sticky: {} }

const row = (page: Page, key: string) => page.locator(`[id$="-s${key.replaceAll('.', '_46_')}"]`)
const topOf = async (page: Page, key: string) => Math.round((await row(page, key).boundingBox())!.y)
const scrollTopOf = (page: Page) => page.locator('#panel').evaluate(({ scrollTop }) => scrollTop)

/** Scrolls, and waits only for the frame that first shows it. */
const scrollTo = (page: Page, top: number, selector = '#panel') =>
  page.locator(selector).evaluate(async (scroller, top) => {
    scroller.scrollTop = top
    await new Promise(requestAnimationFrame)
  }, top)

/** The stuck rows, each with where it is on the screen. */
const stuck = (page: Page) =>
  page
    .locator('[data-sticky]')
    .evaluateAll((lines) =>
      lines
        .map((line) => `${line.textContent}@${Math.round(line.getBoundingClientRect().top)}`)
        .join(' '),
    )

/** The label of the row that a pointer finds at this height. */
const labelAt = (page: Page, y: number) =>
  page.evaluate((y) => document.elementFromPoint(100, y)!.textContent, y)

const MARKUPS = [
  { name: 'with all rows' },
  { name: 'virtualised', rowHeight: 20 },
  { name: 'in nested lists', isNested: true },
]

for (const { name, rowHeight, isNested } of MARKUPS) {
  test.describe(name, () => {
    const options = { ...TREE, rowHeight }

    test('ancestors stick, and the next branch pushes them out', async ({ page, host }) => {
      await host.setPage(panel())
      await host.mount('useTree', options, { isNested })
      for (const [top, expected] of [
        [300, '0@0 0.0@20'],
        [408, '0@0 0.0@12'],
        [420, '0@0'],
        [425, '0@0 0.1@20'],
        [1265, '0@-5'],
        [2000, '1@0 1.1@20'],
        [0, ''],
      ] as const) {
        await scrollTo(page, top)
        expect(await stuck(page), `at ${top}`).toBe(expected)
      }
      await expect(page.locator('#slot [style*=sticky], #slot [style*=isolat]')).toHaveCount(0)
      await scrollTo(page, 408)
      expect([await labelAt(page, 15), await labelAt(page, 25)]).toEqual(['0', '0.0'])
      await expect(page.locator('[data-sticky=last]')).toHaveText('0.0')
      await expect(page.getByRole('tree').getByText('0.0', { exact: true })).toHaveCount(1)
    })

    test('a row that gets focus, or is scrolled to, is never under them', async ({
      page,
      host,
    }) => {
      await host.setPage(`<button>Before</button>${panel('position: fixed; inset: 0 0 auto')}`)
      await host.mount('useTree', options, { isNested })
      await page.evaluate(() => host.view.scrollTo('1.1.2', { align: 'start' }))
      await expect.poll(() => topOf(page, '1.1.2')).toBe(40)
      await row(page, '1.1.2').click()
      for (const [key, label] of [
        ['ArrowUp', '1.1.1'],
        ['ArrowLeft', '1.1'],
        ['ArrowUp', '1.0.19'],
        ['PageUp', '1.0.12'],
      ]) {
        await page.keyboard.press(key!)
        await expect(row(page, label!)).toBeFocused()
        const top = label === '1.1' ? 20 : 40
        expect([await topOf(page, label!), await labelAt(page, top + 1)]).toEqual([top, label])
      }
      await page.keyboard.press('Shift+Tab')
      await scrollTo(page, (await scrollTopOf(page)) + 30)
      await page.keyboard.press('Tab')
      await expect.poll(() => labelAt(page, 41)).toBe('1.0.12')
    })

    test('a stuck row stays under the pointer that selects or collapses it', async ({
      page,
      host,
    }) => {
      await host.setPage(panel())
      await host.mount('useTree', options, { isNested })
      await scrollTo(page, 2000)
      await page.mouse.click(100, 30, { button: 'right' })
      await page.keyboard.down('Control')
      await page.mouse.click(100, 30)
      await page.keyboard.up('Control')
      await expect(row(page, '1.1')).toHaveAttribute('aria-selected', 'true')
      expect(await scrollTopOf(page)).toBe(2000)

      await page.mouse.click(100, 10)
      await expect.poll(() => scrollTopOf(page)).toBe(1280)

      await scrollTo(page, 2000)
      await row(page, '1.1').locator('[data-espalier-part=toggle]').first().click()
      await expect(row(page, '1.1')).toHaveAttribute('aria-expanded', 'false')
      expect([await stuck(page), await labelAt(page, 30), await labelAt(page, 50)]).toEqual([
        '1@0',
        '1.1',
        '1.2',
      ])
    })

    test("they stick below the page's own header, right to left too", async ({ page, host }) => {
      await host.setPage(`${STYLE}<style>html { scroll-padding-top: 50px }</style>
        <header style="position: sticky; top: 0; z-index: 1; height: 50px">Header</header>
        <div id="slot" dir="rtl"></div>`)
      await host.mount('useTree', options, { isNested })
      await scrollTo(page, 300, 'html')
      expect(await stuck(page)).toBe('0@50 0.0@70')
      await scrollTo(page, 1270, 'html')
      expect([await stuck(page), await labelAt(page, 45)]).toEqual(['0@40', 'Header'])
    })
  })
}

test('checking a stuck row does not scroll', async ({ page, host }) => {
  await host.setPage(panel())
  await host.mount('useTree', { ...TREE, checkable: true, rowHeight: 20 })
  await scrollTo(page, 2000)
  await page.mouse.click(100, 30)
  await expect(row(page, '1.1')).toHaveAttribute('aria-checked', 'true')
  expect(await scrollTopOf(page)).toBe(2000)
})

test('they follow max, a filter, the height of the view, and being turned off', async ({
  page,
  host,
}) => {
  await host.setPage(panel())
  await host.mount('useTree', { ...TREE, sticky: { max: 1 }, rowHeight: 20 })
  await scrollTo(page, 2000)
  expect(await stuck(page)).toBe('1@0')
  await host.update({ sticky: { max: 2 } })
  await expect.poll(() => stuck(page)).toBe('1@0 1.1@20')
  await host.update({ filter: '2.1.' })
  await scrollTo(page, 100)
  await expect.poll(() => stuck(page)).toBe('2@0 2.1@20')
  await page.locator('#panel').evaluate(({ style }) => (style.height = '80px'))
  await expect.poll(() => stuck(page)).toBe('2@0')
  await host.update({ sticky: undefined })
  await expect.poll(() => stuck(page)).toBe('')
})

test('they stick in a tree that scrolls itself, is padded and scaled, with rows of any height', async ({
  page,
  host,
}) => {
  await host.setPage(`${STYLE}<div id="slot"></div><style>
    [role=tree] { height: 400px; padding: 10px; overflow: auto; scale: .5; transform-origin: 0 0 }
    [aria-level="1"] { height: 60px }</style>`)
  await host.mount('useTree', TREE)
  await scrollTo(page, 2000, '[role=tree]')
  expect(await stuck(page)).toBe('1@0 1.1@30')
})

test("they stick in a list past the browser's limit on height", async ({ page, host }) => {
  await host.setPage(
    panel('height: 600px', '<style>[data-kind] { height: 20px }</style><div id="slot"></div>'),
  )
  const widths = [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 100, 8000]
  await host.mount('useTree', { ...TREE, data: { widths }, sticky: { max: 11 }, rowHeight: 20 })
  const trunk = '0.'.repeat(10)
  for (const top of [170, 200, 260, 7_000_001, 15_000_000]) {
    await scrollTo(page, top)
    expect((await stuck(page)).match(/@.+?\b/g)).toEqual(
      widths.slice(1).map((_, at) => `@${at * 20}`),
    )
    expect(await labelAt(page, 221)).toMatch(/^(0\.){10}\d+\.\d+$/)
  }
  expect(await labelAt(page, 599)).toBe(`${trunk}99.7999`)
  await page.evaluate((key) => host.view.scrollTo(key, { align: 'start' }), `${trunk}70.4000`)
  await expect.poll(() => labelAt(page, 222)).toBe(`${trunk}70.4000`)
  expect(await topOf(page, `${trunk}70.4000`)).toBeGreaterThanOrEqual(220)
})

test("a select's headings stick, above its active option", async ({ page, host }) => {
  const members = Array.from({ length: 40 }, (_, at) => `m${at}`).join(' ')
  await host.setPage(`${STYLE}<div id="slot"></div>
    <style>[data-popup] { position: fixed; inset: 0 0 auto 80px; height: 200px; overflow: auto }</style>`)
  await host.mount('useSelect', { data: `[g ${members}]`, sticky: {}, rowHeight: 20 })
  await page.getByRole('combobox').click()
  for (const key of ['End', 'PageUp', 'ArrowUp']) await page.keyboard.press(key)
  await expect(row(page, 'm30')).toHaveAttribute('data-focused')
  expect([await stuck(page), await topOf(page, 'm30')]).toEqual(['g@0', 20])
})

test('they stay while a source loads pages below them', async ({ page, host }) => {
  await host.setPage(panel())
  await host.mount('useTree', {
    data: 'a? z',
    defaultExpandedKeys: ['a'],
    sticky: {},
    rowHeight: 20,
    pageSize: 30,
  })
  await expect(page.getByText('a/0')).toBeVisible()
  await scrollTo(page, 1000)
  await expect(page.getByText('a/30')).toBeVisible()
  await scrollTo(page, 800)
  expect([await stuck(page), await labelAt(page, 25)]).toEqual(['a@0', 'a/40'])
})

test('a wrapper that keeps rows from sticking is named', async ({ page, host, allowInConsole }) => {
  allowInConsole(/cannot leave a <section>/)
  await host.setPage(panel('', '<section id="slot" style="overflow: hidden"></section>'))
  await host.mount('useTree', TREE)
  await Promise.all([page.waitForEvent('console'), scrollTo(page, 300)])
  expect(await stuck(page)).toBe('')
})
