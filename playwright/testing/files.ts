import type { Locator, Page } from '@playwright/test'

/** The outline of the file explorer as it opens, but unsorted, and its parts. */
export const SRC = 'src -main.ts -routes.ts -components --Button.tsx --Dialog.tsx'
export const FOLDERS = 'docs photos archive'
export const AT_FIRST = `${SRC} ${FOLDERS} package.json README.md`

/** The tree's live region, which it keeps outside the page's own content. */
export const announcement = (page: Page): Locator => page.locator('body > [role=status]')

export function virtualise(page: Page): Promise<void> {
  return page.getByRole('checkbox', { name: 'Render only the rows in view' }).check()
}

/** Shows the rows in the order of the data, where they can be put anywhere. */
export function unsort(page: Page): Promise<void> {
  return page.getByRole('checkbox', { name: 'Folders first' }).uncheck()
}
