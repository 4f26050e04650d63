import type { Page } from '@playwright/test'
import { expect, test } from '../../hosts/fixtures'

const row = (page: Page, label: string) =>
  page.locator('[data-kind]').getByText(label, { exact: true })
const more = (page: Page) => page.locator('[data-more]')
const panel = (style = '') =>
  `<div id="panel" style="height: 200px; overflow: auto; ${style}"><div id="slot"></div></div>`
const scrollTo = (page: Page, top: number, selector = '#panel') =>
  page.locator(selector).evaluate((element, top) => element.scrollTo({ top }), top)

/** The requests so far, once several frames have gone by with no new one and none under way. */
const requests = (page: Page) =>
  page.evaluate(async () => {
    for (let [calm, count] = [0, -1]; calm < 6 && requests.length < 40; calm++) {
      await new Promise(requestAnimationFrame)
      if (requests.length > count || document.querySelector('[aria-busy=true]')) calm = 0
      count = requests.length
    }
    return requests.join(' ')
  })

const ROOTS = { widths: [1000] }

for (const rowHeight of [undefined, 20]) {
  test.describe(rowHeight ? 'virtualised' : 'with all rows', () => {
    test('loads a page each time that the more row is scrolled to', async ({ page, host }) => {
      await host.setPage(panel())
      await host.mount('useTree', { source: { widths: [55] }, rowHeight })
      expect(await requests(page)).toBe('/@0')
      await scrollTo(page, 195)
      expect(await requests(page)).toBe('/@0')
      await scrollTo(page, 1e6)
      expect(await requests(page)).toBe('/@0 /@20')
      await expect(row(page, '19')).toBeInViewport()
      await scrollTo(page, 1e6)
      expect(await requests(page)).toBe('/@0 /@20 /@40')
      await scrollTo(page, 1e6)
      await expect(row(page, '54')).toBeInViewport()
      await expect(more(page)).toHaveCount(0)
    })

    test('fills the view with small pages, and stops there', async ({ page, host }) => {
      await host.setPage(panel())
      await host.mount('useTree', { source: { ...ROOTS, pageSize: 4 }, rowHeight })
      expect(await requests(page)).toBe('/@0 /@4 /@8')
    })

    test('stops at the screen where the page itself scrolls', async ({ page, host }) => {
      await host.setPage('<div id="slot"></div><footer style="height: 300px">Footer</footer>')
      await host.mount('useTree', { source: ROOTS, rowHeight })
      expect(await requests(page)).toBe('/@0 /@20')
      await scrollTo(page, 1e6, 'html')
      expect(await requests(page)).toMatch(/^\/@0 \/@20 \/@40$/)
    })

    test('does not run on while End is the only key pressed', async ({ page, host }) => {
      await host.setPage(panel())
      await host.mount('useTree', { source: ROOTS, rowHeight })
      await row(page, '0').click()
      await page.keyboard.press('End')
      expect(await requests(page)).toBe('/@0 /@20')
      await expect(row(page, '20')).toBeFocused()
      await expect(row(page, '20')).toBeInViewport()
    })

    test('does not run on with the more row at the top of the view', async ({ page, host }) => {
      await host.setPage(panel())
      const source = { widths: [20, 1000] }
      await host.mount('useTree', { source, rowHeight, defaultExpandedKeys: ['0'] })
      await requests(page)
      await scrollTo(page, 21 * 20)
      expect((await requests(page)).split(' ').length).toBeLessThanOrEqual(4)
    })

    test('does not run on towards a row that a path has brought', async ({ page, host }) => {
      await host.setPage(panel())
      await host.mount('useTree', {
        source: { widths: [20, 1000] },
        rowHeight,
        currentKey: '5.900',
      })
      expect((await requests(page)).split(' ').length).toBeLessThanOrEqual(3)
      await expect(row(page, '5.900')).toBeInViewport()
    })

    test('loads nothing more while hidden, failed or told not to', async ({ page, host }) => {
      await host.setPage(panel('display: none'))
      const source = { ...ROOTS, pageSize: 2, failing: '/@4' }
      await host.mount('useTree', { source, rowHeight })
      expect(await requests(page)).toBe('/@0')
      await host.update({ autoLoad: false })
      await page.locator('#panel').evaluate(({ style }) => style.removeProperty('display'))
      expect(await requests(page)).toBe('/@0')
      await host.update({ autoLoad: true })
      expect(await requests(page)).toBe('/@0 /@2 /@4')
      await more(page).click()
      expect(await requests(page)).toBe('/@0 /@2 /@4 /@4')
    })

    test("loads in a select's popup, and keeps its value in view", async ({ page, host }) => {
      await host.setPage('<div id="slot"></div>')
      const popupProps = { style: { maxHeight: '200px', overflow: 'auto' } }
      const options = { source: ROOTS, rowHeight, defaultSelectedKeys: ['900'] }
      await host.mount('useSelect', options, { popupProps })
      expect(await requests(page)).toBe('/@0')
      await page.getByRole('combobox').click()
      expect((await requests(page)).split(' ').length).toBeLessThanOrEqual(3)
      await expect(row(page, '900')).toBeInViewport()
    })
  })
}
