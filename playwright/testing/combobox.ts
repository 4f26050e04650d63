import { expect, type Locator, type Page } from '@playwright/test'

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key)
}

/** The combobox has focus, and points at a row with this text, which is scrolled into view. */
export async function expectActive(combobox: Locator, text: string): Promise<void> {
  const row = combobox.page().locator('[data-kind][data-focused]')
  await expect(row).toHaveText(text)
  await expect(row).toBeInViewport({ ratio: 0.9 })
  await expect(combobox).toHaveAttribute('aria-activedescendant', (await row.getAttribute('id'))!)
  await expect(combobox).toBeFocused()
}
