// The three questions that a tree source asks.
import type { Entry, Page } from '../../shared/entries.ts'
import type { Query } from './database.ts'
import { refuse } from './refusal.ts'
import { toSearchText } from './schema.ts'

/** One tree, within a transaction. */
export interface Scope {
  query: Query
  tree: string
}

const PAGE_SIZE = 100
const MAX_MATCHES = 50

const ENTRY = `json_build_object('id', id, 'name', name, 'isLeaf', is_leaf)`

async function countChildren({ query, tree }: Scope, parentId: string): Promise<number> {
  const [counted] = await query<{ total: number }>(
    'select count(*)::int as total from entries where tree = $1 and parent_id = $2',
    [tree, parentId],
  )
  return counted!.total
}

/**
 * A page starts after a position, not at an offset. So the last costs what the second does, and
 * rows that come or go meanwhile make it neither skip nor repeat others.
 */
export async function readChildren(
  { query, tree }: Scope,
  parentId: string,
  cursor?: string,
): Promise<Page> {
  if (parentId) {
    const found = await query('select from entries where tree = $1 and id = $2', [tree, parentId])
    if (found.length === 0) refuse(404, `There is no entry "${parentId}".`)
  }
  const rows = await query<{ entry: Entry; cursor: string }>(
    `select ${ENTRY} as entry, position::text as cursor from entries
     where tree = $1 and parent_id = $2 and position > $3
     order by position limit $4`,
    [tree, parentId, cursor ?? '-Infinity', PAGE_SIZE + 1],
  )
  return {
    items: rows.slice(0, PAGE_SIZE).map(({ entry }) => entry),
    next: rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1]!.cursor : null,
    // Counting costs the whole folder, so only the first page does.
    total: cursor ? undefined : await countChildren({ query, tree }, parentId),
  }
}

/** For each id that exists, the entries from a root down to it. The paths are in tree order. */
export async function readPaths({ query, tree }: Scope, ids: string[]): Promise<Entry[][]> {
  const rows = await query<{ path: Entry[] }>(
    `with recursive climb as (
       select parent_id as next_id, array[${ENTRY}] as path, array[position] as positions
       from entries where tree = $1 and id = any($2)
       union all
       select parent_id, ${ENTRY} || path, position || positions
       from climb join entries on tree = $1 and id = next_id
     )
     select to_json(path) as path from climb where next_id = '' order by positions`,
    [tree, ids],
  )
  return rows.map(({ path }) => path)
}

/** The paths to the shortest names that have the text. Unlike `like`, `strpos` has no wildcards. */
export async function search(scope: Scope, text: string): Promise<Entry[][]> {
  const wanted = toSearchText(text).trim()
  if (!wanted) return []
  const matches = await scope.query<{ id: string }>(
    `select id from entries where tree = $1 and strpos(search_text, $2) > 0
     order by length(name), id limit $3`,
    [scope.tree, wanted, MAX_MATCHES],
  )
  const ids = matches.map(({ id }) => id)
  return readPaths(scope, ids)
}
