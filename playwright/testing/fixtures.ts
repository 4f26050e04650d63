import AxeBuilder from '@axe-core/playwright'
import { test as base, expect, type Page } from '@playwright/test'

export { expect }

interface Fixtures {
  /** The direction of the text. Set it with `test.use`. */
  dir: 'ltr' | 'rtl'
  /** The arrow keys that lead deeper and back out, in that direction. */
  arrows: { inward: string; outward: string }
  /** Goes to an example, such as `'tree'`, and waits until it is rendered. */
  open(route: string): Promise<void>
  /** Excuses the messages that a test causes on purpose. Any other fails it. */
  allowInConsole(pattern: RegExp): void
}

/** Both directions of text, to run a group of tests in each. */
export const directions = ['ltr', 'rtl'] as const

export const test = base.extend<Fixtures>({
  dir: ['ltr', { option: true }],

  arrows: ({ dir }, use) =>
    use({
      inward: dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft',
      outward: dir === 'ltr' ? 'ArrowLeft' : 'ArrowRight',
    }),

  open: ({ page, dir }, use) =>
    use(async (route) => {
      await page.goto(`#${route}`)
      await page.locator('main > .summary + *').waitFor({ state: 'attached' })
      if (dir === 'rtl') await page.getByRole('checkbox', { name: 'Right to left' }).check()
    }),

  allowInConsole: [
    async ({ context, baseURL }, use) => {
      const allowed = [/^info: .*Download the React DevTools/]
      const heard: string[] = []
      context.on('console', (message) => heard.push(`${message.type()}: ${message.text()}`))
      context.on('weberror', (event) => heard.push(`uncaught: ${event.error().stack}`))
      context.on('request', (request) => {
        const { hostname } = new URL(request.url())
        if (hostname !== new URL(baseURL!).hostname) heard.push(`request: ${request.url()}`)
      })
      await use((pattern) => void allowed.push(pattern))
      const unexpected = heard.filter((line) => !allowed.some((pattern) => pattern.test(line)))
      expect(unexpected, 'nothing in the console, and no outside request').toEqual([])
    },
    { auto: true },
  ],
})

/** Runs axe on the page as it is now. */
export async function expectAccessible(page: Page): Promise<void> {
  // There are no frames, so axe can do without the second page that it would open for them.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze()
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  )
  expect(found, 'no axe violation').toEqual([])
}
