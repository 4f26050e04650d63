import type { Entry, Page } from '../../../shared/entries.ts'
import type { NewEntry } from '../requests.ts'
import { createRoutes } from '../routes.ts'
import type { Trees } from '../trees.ts'

export const folder = (id: string, ...children: NewEntry[]): NewEntry => ({
  id,
  name: id,
  children,
})
export const file = (id: string, name = id): NewEntry => ({ id, name })

/** Calls the routes as Node's server would, but with no socket. */
export function createClient(trees: Trees) {
  const routes = createRoutes(trees)

  async function send(path: string, init: RequestInit = {}, remoteAddress = '127.0.0.1') {
    const remoteFamily = remoteAddress.includes(':') ? 'IPv6' : 'IPv4'
    const url = path.includes('://') ? path : `http://localhost:5173/api/trees${path}`
    const response = await routes.request(url, init, {
      incoming: { socket: { remoteAddress, remoteFamily } },
    })
    return { status: response.status, body: await response.json() }
  }

  const post = (path: string, body: unknown, headers = {}) =>
    send(path, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })

  function treeNamed(name: string) {
    const get = async (what: string, query: Record<string, string>) =>
      (await send(`/${name}/${what}?${new URLSearchParams(query)}`)).body
    const idsOf = (paths: Entry[][]) => paths.map((path) => path.map(({ id }) => id).join(' '))
    const page = (parent = '', cursor = ''): Promise<Page> => get('children', { parent, cursor })

    /** The first page of every folder, as `a(b c) d`. */
    async function outline(parent = ''): Promise<string> {
      const parts = (await page(parent)).items.map(async ({ id, name, isLeaf }) =>
        isLeaf ? name : `${name}(${await outline(id)})`,
      )
      return (await Promise.all(parts)).join(' ')
    }

    return {
      name,
      page,
      outline,
      paths: async (...ids: string[]) => idsOf((await post(`/${name}/paths`, { ids })).body),
      search: async (text: string) => idsOf(await get('search', { text })),
      edit: (...edits: object[]) => post(`/${name}/edits`, { edits }),
    }
  }

  const newTree = async (...items: NewEntry[]) => treeNamed((await post('', { items })).body.tree)

  return { send, post, treeNamed, newTree }
}

export type Client = ReturnType<typeof createClient>
