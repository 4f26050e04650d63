import type { Scope } from './reads.ts'
import { refuse } from './refusal.ts'
import type { NewEntry } from './requests.ts'
import { toSearchText } from './schema.ts'

export const isLeaf = (entry: NewEntry): boolean => entry.isLeaf ?? !entry.children

function toRows(entries: NewEntry[], parentId: string, positions?: string[]): object[] {
  return entries.flatMap((entry, index) => [
    {
      id: entry.id,
      parent_id: parentId,
      position: positions?.[index] ?? index + 1,
      name: entry.name,
      search_text: toSearchText(entry.name),
      is_leaf: isLeaf(entry),
      is_locked: entry.isLocked ?? false,
    },
    ...toRows(entry.children ?? [], entry.id),
  ])
}

/** Writes entries, with all that is below them, in one statement. */
export async function insertEntries(
  { query, tree }: Scope,
  entries: NewEntry[],
  parentId = '',
  positions?: string[],
): Promise<void> {
  await query(
    `insert into entries
     select $1, id, parent_id, position, name, search_text, is_leaf, is_locked
     from json_populate_recordset(null::entries, $2::text::json)`,
    [tree, JSON.stringify(toRows(entries, parentId, positions))],
  ).catch((error) => {
    if (error.constraint !== 'entries_pkey') throw error
    refuse(409, `An id is taken. ${error.detail}`)
  })
}
