import { test as base, expect } from '@playwright/test'
import { fillDatabase } from '../../testing/back-end'
import { startDesktop, type Desktop } from './desktop'
import { drivers, type Driver } from './drivers'
import { createTab, type Tab } from './tab'

export { expect }
export { eventually } from './tab'

export interface Options {
  engine: keyof typeof drivers
}

type Shared = Options & { database: void; desktop: Desktop; driver: Driver }

export const test = base.extend<{ tab: Tab }, Shared>({
  engine: ['firefox', { option: true, scope: 'worker' }],

  database: [fillDatabase, { scope: 'worker', auto: true }],

  desktop: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern for fixtures' names
    async ({}, use) => {
      const desktop = await startDesktop()
      await use(desktop)
      await desktop.stop()
    },
    { scope: 'worker' },
  ],

  driver: [
    async ({ desktop, engine }, use) => {
      const driver = await drivers[engine](desktop)
      await use(driver)
      await driver.close()
    },
    { scope: 'worker' },
  ],

  async tab({ desktop, driver, baseURL }, use) {
    const tab = createTab(desktop, driver, baseURL!)
    await use(tab)
    expect(await tab.page.problems(), 'nothing in the console').toEqual([])
  },
})
