import { expect, test } from '@playwright/test'

interface Feature {
  key: string
  children?: Feature[]
}

const keysOf = (features: Feature[] = []): string[] =>
  features.flatMap(({ key, children }) => [key, ...keysOf(children)])

test('serves the features whole and by branch, and refuses an unknown key', async ({ request }) => {
  const keys = keysOf(await (await request.get('/api/mdn/tree')).json())
  expect(keys).toHaveLength(21_012)
  expect(new Set(keys).size).toBe(keys.length)

  const branch = await (await request.get('/api/mdn/children?key=html')).json()
  expect(branch).toEqual([
    { key: 'html.elements', label: 'elements', isLeaf: false },
    { key: 'html.global_attributes', label: 'global_attributes', isLeaf: false },
  ])

  const unknown = await request.get('/api/mdn/children?key=htlm')
  expect(unknown.status()).toBe(404)
  expect(await unknown.json()).toEqual({ error: 'There is no feature "htlm".' })
})
