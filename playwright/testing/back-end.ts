// The examples' back end, as a test reaches it from outside the browser.
import { expect } from '@playwright/test'
import type { NewEntry } from '../../examples/server/trees/requests'
import { origin } from '../example-server'

/** The first page. */
export async function childrenOf(tree: string, parent = ''): Promise<NewEntry[]> {
  const response = await fetch(`${origin}/api/trees/${tree}/children?parent=${parent}`)
  expect(response.status).toBe(200)
  return (await response.json()).items
}

/** Gives the name of a new tree, which a test can write to. */
export async function createTree(items: NewEntry[]): Promise<string> {
  const response = await fetch(`${origin}/api/trees`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ items }),
  })
  expect(response.status).toBe(201)
  return (await response.json()).tree
}

/** A fixture. The first use starts Postgres and fills it, which no test's own waits allow for. */
// eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern for fixtures' names
export async function fillDatabase({}, use: () => Promise<void>): Promise<void> {
  for (const tree of ['files', 'features', 'regions']) await childrenOf(tree)
  await use()
}
