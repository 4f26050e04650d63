import { createRequire } from 'node:module'
import type { Connect, Plugin } from 'vite'
import type { Feature } from '../shared/mdn.ts'

type Entries = { [name: string]: Entries }

/** The fields of browser-compat-data that are not features. */
const NOT_FEATURES = new Set(['__meta', '__compat', 'browsers'])

/** Keeps only the names from the 20 MB of data. Maps each key to its children, `''` to the roots. */
export function readBranches(): Map<string, Feature[]> {
  const branches = new Map<string, Feature[]>()
  function read(entries: Entries, parent: string): Feature[] {
    const features = Object.entries(entries)
      .filter(([label]) => !NOT_FEATURES.has(label))
      .map(([label, below]): Feature => {
        const key = parent ? `${parent}.${label}` : label
        const children = read(below, key)
        return children.length ? { key, label, isLeaf: false, children } : { key, label }
      })
    branches.set(parent, features)
    return features
  }
  read(createRequire(import.meta.url)('@mdn/browser-compat-data'), '')
  return branches
}

function serve({ middlewares }: { middlewares: Connect.Server }): void {
  const branches = readBranches()
  middlewares.use('/api/mdn', (request, response, next) => {
    function answer(status: number, body: unknown): void {
      response.writeHead(status, { 'Content-Type': 'application/json' })
      response.end(JSON.stringify(body))
    }
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
    if (pathname === '/tree') return answer(200, branches.get(''))
    if (pathname !== '/children') return next()
    if (searchParams.has('fail')) return answer(503, { error: 'This request asked to fail.' })

    const key = searchParams.get('key') ?? ''
    const children = branches.get(key)?.map(({ key, label, isLeaf }) => ({ key, label, isLeaf }))
    if (children) answer(200, children)
    else answer(404, { error: `There is no feature "${key}".` })
  })
}

/** Serves MDN's features: whole at `/api/mdn/tree`, and by branch at `/api/mdn/children?key=`. */
export function mdnApi(): Plugin {
  return { name: 'mdn-api', configureServer: serve, configurePreviewServer: serve }
}
