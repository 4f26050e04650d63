// For the pages that run on the back end.
import type { Page } from '@playwright/test'
import type { NewEntry } from '../../examples/server/trees/requests'
import { childrenOf, createTree, fillDatabase } from './back-end'
import { expect, test as base } from './fixtures'

export { expect }

export const folder = (id: string, ...children: NewEntry[]): NewEntry => ({
  id,
  name: id,
  children,
})
export const file = (id: string): NewEntry => ({ id, name: id })

interface Fixtures {
  /** Each request of the page to the back end so far, as `children scans 100` or `search geneve`. */
  requests: string[]
  /** Opens `#server` on a tree that is this test's alone. A test that writes must use it. */
  openOwnTree(...items: NewEntry[]): Promise<{ stored(parent?: string): Promise<string> }>
}

/** The first page of each folder in the database, written as `expectOutline` writes rows. */
async function outlineOf(tree: string, parent = '', dashes = ''): Promise<string> {
  const parts = (await childrenOf(tree, parent)).map(async ({ id, name, isLeaf }) =>
    `${dashes}${name} ${isLeaf ? '' : await outlineOf(tree, id, `${dashes}-`)}`.trim(),
  )
  return (await Promise.all(parts)).join(' ')
}

export const test = base.extend<Fixtures, { database: void }>({
  database: [fillDatabase, { scope: 'worker', auto: true, timeout: 180_000 }],

  requests: [
    async ({ page }, use) => {
      const requests: string[] = []
      page.on('request', (request) => {
        const { pathname, searchParams } = new URL(request.url())
        if (!pathname.startsWith('/api/trees/')) return
        const { ids = [], edits = [] } = request.postDataJSON() ?? {}
        const asked = ['parent', 'cursor', 'text', 'ids'].map((name) => searchParams.get(name))
        const types = edits.map(({ type }: { type: string }) => type)
        const words = [pathname.split('/').at(-1), ...asked, ...ids, ...types]
        requests.push(words.filter(Boolean).join(' '))
      })
      await use(requests)
    },
    { auto: true },
  ],

  openOwnTree: ({ open }, use) =>
    use(async (...items) => {
      const tree = await createTree(items)
      await open(`server/${tree}`)
      // A folder may be removed between two requests. That is no outline yet, so a poll goes on.
      return { stored: (parent) => outlineOf(tree, parent).catch(String) }
    }),
})

/** Keeps requests to an endpoint from the server, until the function that it gives is called. */
export async function holdBack(page: Page, endpoint: string): Promise<() => void> {
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route(
    (url) => url.pathname.endsWith(`/${endpoint}`),
    (route) => released.then(() => route.continue()),
  )
  return release
}
