import { expect, type Locator } from '@playwright/test'

/** The combobox has focus, and points at a row with this text, which is scrolled into view. */
export async function expectActive(combobox: Locator, text: string): Promise<void> {
  const row = combobox.page().locator('[data-kind][data-focused]')
  await expect(row).toHaveText(text)
  await expect(row).toBeInViewport({ ratio: 0.9 })
  await expect(combobox).toHaveAttribute('aria-activedescendant', (await row.getAttribute('id'))!)
  await expect(combobox).toBeFocused()
}
