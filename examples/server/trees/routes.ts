import { setTimeout } from 'node:timers/promises'
import { Hono, type Context } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import { localOnly } from './local-only.ts'
import { readChildren, readPaths, search, type Scope } from './reads.ts'
import { refuse } from './refusal.ts'
import { parse, requests } from './requests.ts'
import type { Trees } from './trees.ts'
import { applyEdits } from './writes.ts'

function fromJson(text: string | undefined, what: string): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    refuse(400, `${what} is not JSON.`)
  }
}

/** A form on another site cannot send this type, which is a second lock against it. */
async function bodyOf({ req }: Context): Promise<unknown> {
  const isJson = /^application\/json\s*(;|$)/i.test(req.header('Content-Type') ?? '')
  if (!isJson) refuse(415, 'The Content-Type must be application/json.')
  return fromJson(await req.text(), 'The body')
}

/** The HTTP API, which `examples/server/README.md` describes. */
export function createRoutes(trees: Trees) {
  const routes = new Hono().basePath('/api/trees')

  async function answer(context: Context, run: (scope: Scope) => Promise<object>) {
    const { tree } = parse(requests.tree, context.req.param())
    return context.json(await trees.within(tree, run))
  }

  routes.use(localOnly)
  routes.use(bodyLimit({ maxSize: 2 ** 21, onError: () => refuse(413, 'The body is over 2 MB.') }))
  routes.use(async ({ req }, next) => {
    const { delay, fail } = parse(requests.switches, req.query())
    if (delay) await setTimeout(delay)
    if (fail) refuse(503, 'The server is switched to fail.')
    await next()
  })

  routes.get('/:tree/children', (context) => {
    const { parent, cursor } = parse(requests.children, context.req.query())
    return answer(context, (scope) => readChildren(scope, parent, cursor || undefined))
  })
  routes.get('/:tree/paths', (context) => {
    const { ids } = parse(requests.paths, { ids: fromJson(context.req.query('ids'), 'ids') })
    return answer(context, (scope) => readPaths(scope, ids))
  })
  // The same, for more ids than fit in an address.
  routes.post('/:tree/paths', async (context) => {
    const { ids } = parse(requests.paths, await bodyOf(context))
    return answer(context, (scope) => readPaths(scope, ids))
  })
  routes.get('/:tree/search', (context) => {
    const { text } = parse(requests.search, context.req.query())
    return answer(context, (scope) => search(scope, text))
  })
  routes.post('/:tree/edits', async (context) => {
    const { edits } = parse(requests.edits, await bodyOf(context))
    return answer(context, (scope) => applyEdits(scope, edits))
  })
  routes.post('/', async (context) => {
    const { items } = parse(requests.newTree, await bodyOf(context))
    return context.json({ tree: await trees.create(items) }, 201)
  })

  routes.notFound(({ req }) => refuse(404, `There is no ${req.method} ${req.path}.`))
  routes.onError((error, context) => {
    if (error instanceof HTTPException) return context.json({ error: error.message }, error.status)
    console.error(error)
    return context.json({ error: 'The database failed. The terminal says why.' }, 500)
  })
  return routes
}
