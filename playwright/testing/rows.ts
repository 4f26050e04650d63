import { expect, type Locator, type Page } from '@playwright/test'

export function item(page: Page, name: string | RegExp): Locator {
  return page.getByRole('treeitem', { name, exact: true })
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true })
}

export const toggleOf = (row: Locator): Locator => row.locator('[data-espalier-part=toggle]')
export const checkboxOf = (row: Locator): Locator => row.locator('[data-espalier-part=checkbox]')

/** The element that scrolls the page's first tree. */
export const scrollerOf = (page: Page): Locator => page.getByRole('tree').first().locator('..')

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key)
}

/** Presses Tab until focus is in the tree, as someone without a mouse has to. */
export async function tabToTree(page: Page): Promise<void> {
  const focused = page.getByRole('tree').locator(':focus')
  for (let presses = 0; presses < 30 && !(await focused.count()); presses++) {
    await page.keyboard.press('Tab')
  }
  await expect(focused).toHaveRole('treeitem')
}

/** Scrolls as a wheel or a scrollbar does, leaving focus alone, and waits for the next paint. */
export function scrollTo(page: Page, top: number): Promise<void> {
  return scrollerOf(page).evaluate(async (scroller, top) => {
    scroller.scrollTop = top
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame)
  }, top)
}

/** A row that has focus, and of which all but a rounded pixel can be seen. */
export async function expectFocusInView(row: Locator): Promise<void> {
  await expect(row).toBeFocused()
  await expect(row).toBeInViewport({ ratio: 0.95 })
}

/** The rows in view fill it, with no gap and no overlap. */
export async function expectRowsToFillView(page: Page): Promise<void> {
  const worstSeam = () =>
    scrollerOf(page).evaluate((scroller) => {
      const view = scroller.getBoundingClientRect()
      const rows = [...scroller.querySelectorAll('[role=treeitem]')]
        .map((row) => row.getBoundingClientRect())
        .filter(({ top, bottom }) => bottom > view.top && top < view.bottom)
      if (rows.length === 0) return view.height
      const seams = rows.slice(1).map(({ top }, above) => Math.abs(top - rows[above]!.bottom))
      return Math.max(rows[0]!.top - view.top, view.bottom - rows.at(-1)!.bottom, ...seams)
    })
  await expect.poll(worstSeam).toBeLessThanOrEqual(1)
}

/** The keys in the box named Value. */
export async function expectValue(page: Page, keys: string[]): Promise<void> {
  const value = page.getByRole('region', { name: 'Value' })
  await expect.poll(async () => JSON.parse(await value.innerText())).toEqual(keys)
}

/** The rows as one line, with a dash for each level: `src -main.ts docs`. */
export async function expectOutline(page: Page, expected: string): Promise<void> {
  const outline = () =>
    page
      .getByRole('treeitem')
      .evaluateAll((rows) =>
        rows.map((row) => '-'.repeat(Number(row.ariaLevel) - 1) + row.textContent.trim()).join(' '),
      )
  await expect.poll(outline).toBe(expected)
}
