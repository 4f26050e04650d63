import { randomUUID } from 'node:crypto'
import { contents } from './contents.ts'
import { openDatabase, type Database } from './database.ts'
import { insertEntries } from './insert-entries.ts'
import type { Scope } from './reads.ts'
import { refuse } from './refusal.ts'
import type { NewEntry } from './requests.ts'
import { createSchema } from './schema.ts'

export interface Trees {
  /** Runs a transaction on one tree. */
  within<Result>(tree: string, run: (scope: Scope) => Promise<Result>): Promise<Result>
  /** Makes a tree that shares nothing with the others, as a test needs, and gives its name. */
  create(entries: NewEntry[]): Promise<string>
  close(): Promise<void>
}

async function start(url?: string): Promise<Database> {
  const database = openDatabase(url)
  try {
    await database.transaction(createSchema)
    return database
  } catch (error) {
    await database.close()
    throw error
  }
}

/** The first request for one of the examples' trees fills it. Any others wait for that. */
async function requireTree(scope: Scope): Promise<void> {
  const { query, tree } = scope
  const found = await query('select from trees where name = $1', [tree])
  if (found.length > 0) return
  const fill = contents.get(tree) ?? refuse(404, `There is no tree "${tree}".`)
  const added = await query('insert into trees values ($1) on conflict do nothing returning 1', [
    tree,
  ])
  if (added.length === 0) return
  await fill(scope)
  await query('analyze entries')
}

/** The trees of a database, which is opened on first use, and again after a failure to open. */
export function createTrees(url?: string): Trees {
  let starting: Promise<Database> | undefined
  const started = () =>
    (starting ??= start(url).catch((error) => {
      starting = undefined
      throw error
    }))

  return {
    async within(tree, run) {
      const { transaction } = await started()
      // A transaction of its own, so that a refused request does not take the filling back.
      await transaction((query) => requireTree({ query, tree }))
      return transaction((query) => run({ query, tree }))
    },
    async create(entries) {
      const { transaction } = await started()
      const tree = randomUUID()
      await transaction(async (query) => {
        await query('insert into trees values ($1)', [tree])
        await insertEntries({ query, tree }, entries)
      })
      return tree
    },
    async close() {
      const database = await starting?.catch(() => undefined)
      starting = undefined
      await database?.close()
    },
  }
}
