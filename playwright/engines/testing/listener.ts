import { expect, test as base } from './fixtures'
import { startOrca, type Orca } from './orca'
import { eventually } from './tab'

export { expect }

interface Listener {
  /** Loads an example, and puts focus on the element that Tab leaves for the widget. */
  open(route: string, selector?: string, name?: string): Promise<void>
  /** Presses a key or runs an action, and waits for each phrase. Gives all that Orca said. */
  hear(action: string | (() => Promise<unknown>), ...phrases: string[]): Promise<string>
}

export const test = base.extend<Listener, { orca: Orca }>({
  orca: [
    async ({ desktop }, use) => use(await startOrca(desktop)),
    { scope: 'worker', auto: true },
  ],

  async hear({ orca, tab }, use, info) {
    await use(async (action, ...phrases) => {
      orca.forget()
      await (typeof action === 'string' ? tab.press(action) : action())
      for (const phrase of phrases) await eventually(orca.said).toContain(phrase)
      await orca.finish()
      if (process.env.SHOW_SPEECH) {
        console.log(`${typeof action === 'string' ? action : '…'}: ${orca.said()}`)
      }
      return orca.said()
    })
    if (info.status !== 'passed') await info.attach('orca', { path: orca.log })
  },

  open: ({ orca, tab, hear }, use) =>
    use(async (route, selector, name) => {
      await tab.open(route)
      await eventually(() => tab.page.names('[aria-busy=true]')).toEqual([])
      // Orca ignores focus until it has taken in a new page, and does not always say when that is.
      const isFollowing = async () => {
        await tab.page.focus('.brand')
        await orca.finish()
        orca.forget()
        await tab.page.focus('header > a:last-child')
        await orca.finish()
        return orca.said()
      }
      await eventually(isFollowing).toContain('See it in')
      if (selector) await hear(() => tab.page.focus(selector, name), name!)
    }),
})
