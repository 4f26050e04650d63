// PGlite runs each statement to its end, so on the main thread it would hold up every page.
import { parentPort } from 'node:worker_threads'
import { PGlite } from '@electric-sql/pglite'

const postgres = await PGlite.create()

parentPort.on('message', ({ sql, parameters }) =>
  postgres.query(sql, parameters).then(
    ({ rows }) => parentPort.postMessage({ rows }),
    ({ message, constraint, detail }) =>
      parentPort.postMessage({ failure: { message, constraint, detail } }),
  ),
)
