import type { Page } from '@playwright/test'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import { expectFocusInView, expectValue, item, press, tabToTree, toggleOf } from '../testing/rows'

/** Keeps the requests for a branch from the server, until the function that it gives is called. */
async function holdBack(page: Page, key: string) {
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route(
    (url) => url.searchParams.get('key') === key,
    (route) => released.then(() => route.continue()),
  )
  return release
}

test.beforeEach(async ({ page, open }) => {
  await open('lazy')
  await expect(item(page, 'css')).toBeVisible()
})

for (const dir of directions) {
  test.describe(dir, () => {
    test.use({ dir })

    test('loads a branch once, and its children arrive ticked', async ({ page, arrows }) => {
      const requests: string[] = []
      page.on('request', (request) => requests.push(new URL(request.url()).search))
      const release = await holdBack(page, 'css')
      const css = item(page, 'css')

      await tabToTree(page)
      await press(page, 'ArrowDown', 'ArrowDown', arrows.inward, 'Enter', 'Enter', 'Space')
      await expect(css).toHaveAttribute('aria-busy', 'true')
      await expectAccessible(page)
      release()
      await expect(item(page, 'properties')).toHaveAttribute('aria-checked', 'true')
      await expect(css).not.toHaveAttribute('aria-busy')
      await expect(css).toBeFocused()
      await expectValue(page, ['css'])

      await press(page, arrows.inward, 'Space')
      await expectValue(page, ['css.properties', 'css.selectors', 'css.types'])
      expect(requests).toEqual(['?key=css'])
    })
  })
}

test('shows a failed load on its row, and tries again', async ({ page, allowInConsole }) => {
  allowInConsole(/Failed to load resource.*503/)
  const css = item(page, /^css/)
  await page.getByRole('switch', { name: 'Make requests fail' }).check()
  await css.press('ArrowRight')
  await expect(css).toHaveAccessibleName('css The server answered 503. Open it to try again.')
  await expect(css).toHaveAttribute('aria-expanded', 'false')
  await expect(css).toBeFocused()
  await expectAccessible(page)

  await press(page, 'Shift+Tab', 'Space', 'Tab', 'ArrowRight')
  await expect(item(page, 'properties')).toBeVisible()
  await expect(css).toHaveAccessibleName('css')
})

test('keeps focus when a thousand rows arrive above it', async ({ page }) => {
  const release = await holdBack(page, 'api')
  await item(page, 'api').press('ArrowRight')
  await press(page, 'ArrowDown')
  await expect(item(page, 'css')).toBeFocused()
  release()
  await expect(item(page, 'api')).not.toHaveAttribute('aria-busy')
  await expect(item(page, 'css')).toBeFocused()
  await press(page, 'ArrowDown')
  await expectFocusInView(item(page, 'html'))
})

test('has the same folds, ticks and focus after a reload', async ({ page }) => {
  await toggleOf(item(page, 'html')).click()
  await toggleOf(item(page, 'elements')).click()
  await item(page, 'abbr').click()
  await toggleOf(item(page, 'html')).click()
  await toggleOf(item(page, 'css')).click()
  await item(page, 'selectors').click()

  // The second reload comes while the first is still being restored.
  const release = await holdBack(page, 'css')
  await page.reload()
  await expect(item(page, 'css')).toHaveAttribute('aria-busy', 'true')
  await page.reload()
  release()

  await expect(item(page, 'selectors')).toHaveAttribute('aria-checked', 'true')
  await expect(item(page, 'html')).toHaveAttribute('aria-checked', 'mixed')
  await expect(item(page, 'html')).toHaveAttribute('aria-expanded', 'false')
  await expectValue(page, ['css.selectors', 'html.elements.abbr'])
  await tabToTree(page)
  await expect(item(page, 'selectors')).toBeFocused()
  await toggleOf(item(page, 'html')).click()
  await expect(item(page, 'abbr')).toHaveAttribute('aria-checked', 'true')
})

test('starts afresh if what was saved is no snapshot', async ({ page }, { project }) => {
  await page.evaluate(
    (name) => sessionStorage.setItem(name, '{"version":2}'),
    `${project.name}-features`,
  )
  await page.reload()
  await item(page, 'css').click()
  await expectValue(page, ['css'])
})
