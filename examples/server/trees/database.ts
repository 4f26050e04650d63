import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { Pool } from 'pg'

export type Query = <Row>(sql: string, parameters?: unknown[]) => Promise<Row[]>

export interface Database {
  /** Commits if `run` resolves, and rolls back if it throws. Its tables are those of `SCHEMA`. */
  transaction<Result>(run: (query: Query) => Promise<Result>): Promise<Result>
  close(): Promise<unknown>
}

export const SCHEMA = 'espalier_examples'

async function transact<Result>(query: Query, run: (query: Query) => Promise<Result>) {
  await query('begin')
  try {
    // Without `public` on the path, no statement can reach a table that is not ours.
    await query(`set local search_path = ${SCHEMA}`)
    const result = await run(query)
    await query('commit')
    return result
  } catch (error) {
    // This fails only if the connection is gone, which rolls back too.
    await query('rollback').catch(() => {})
    throw error
  }
}

/** Postgres in this process and in memory, so that each start begins with the same data. */
function openEmbedded(): Database {
  const worker = new Worker(new URL('./pglite-worker.js', import.meta.url))
  let crash: unknown
  worker.on('error', (error) => (crash = error))
  const query: Query = async (sql, parameters) => {
    if (crash) throw crash
    worker.postMessage({ sql, parameters })
    const [{ rows, failure }] = await once(worker, 'message')
    if (failure) throw Object.assign(new Error(), failure)
    return rows
  }
  // It has one connection, so transactions take turns.
  let last: Promise<unknown> = Promise.resolve()
  return {
    transaction(run) {
      const result = last.then(() => transact(query, run))
      last = result.catch(() => {})
      return result
    },
    close: () => worker.terminate(),
  }
}

function openServer(connectionString: string): Database {
  const pool = new Pool({ connectionString, connectionTimeoutMillis: 30_000 })
  // A lost connection fails the query that needs it. Unheard, its event would end the process.
  pool.on('error', () => {})
  pool.on('connect', (session) => session.on('error', () => {}))
  return {
    async transaction(run) {
      const session = await pool.connect()
      const query: Query = async (sql, parameters) => (await session.query(sql, parameters)).rows
      return transact(query, run).finally(() => session.release())
    },
    close: () => pool.end(),
  }
}

/** The Postgres server at that address or, without one, PGlite. */
export function openDatabase(url?: string): Database {
  return url ? openServer(url) : openEmbedded()
}
