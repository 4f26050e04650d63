import { getRequestListener } from '@hono/node-server'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { createRoutes } from './trees/routes.ts'
import { createTrees } from './trees/trees.ts'

function serve({ middlewares, httpServer }: ViteDevServer | PreviewServer): void {
  const trees = createTrees(process.env.DATABASE_URL)
  const listener = getRequestListener(createRoutes(trees).fetch, { overrideGlobalObjects: false })
  middlewares.use((request, response, next) =>
    request.url?.startsWith('/api/trees') ? listener(request, response) : next(),
  )
  httpServer?.once('close', trees.close)
}

/** Serves the trees in Postgres at `/api/trees`. */
export function treesApi(): Plugin {
  return { name: 'trees-api', configureServer: serve, configurePreviewServer: serve }
}
