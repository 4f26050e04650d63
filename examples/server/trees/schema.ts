import { SCHEMA, type Query } from './database.ts'

/** The comment by which a later start knows the schema as its own. */
const MARK = 'The data of the Espalier examples. Drop this schema to start afresh.'

const STATEMENTS = [
  `create schema ${SCHEMA}`,
  `comment on schema ${SCHEMA} is '${MARK}'`,
  `create table trees (name text primary key)`,
  // A root's parent is '', which an index finds as it does any other. Between two positions
  // there is always room for a third, so an edit never renumbers the siblings.
  `create table entries (
    tree text collate "C" not null,
    id text collate "C" not null,
    parent_id text collate "C" not null,
    position numeric not null,
    name text not null,
    search_text text not null,
    is_leaf boolean not null,
    is_locked boolean not null default false,
    primary key (tree, id),
    unique (tree, parent_id, position)
  )`,
]

/** Creates the schema, unless an earlier start has. It never changes or drops what is there. */
export async function createSchema(query: Query): Promise<void> {
  // Two servers may start on one database at the same moment.
  await query('select pg_advisory_xact_lock(hashtext($1))', [SCHEMA])
  const [found] = await query<{ mark: string | null }>(
    `select obj_description(oid, 'pg_namespace') as mark from pg_namespace where nspname = $1`,
    [SCHEMA],
  )
  if (found?.mark === MARK) return
  if (found) {
    throw new Error(`The schema ${SCHEMA} was not made by the examples. Use another database.`)
  }
  for (const statement of STATEMENTS) await query(statement)
}

/** What a search compares: text without case or accents. */
export function toSearchText(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}
