// The four kinds of edit that `onEdit` sends.
import { randomUUID } from 'node:crypto'
import { DRAFT, type Entry, type GivenId } from '../../shared/entries.ts'
import { insertEntries, isLeaf } from './insert-entries.ts'
import { positionsAt, requireParent, requireUnlocked, requireWritable } from './places.ts'
import type { Scope } from './reads.ts'
import type { Edit, NewEntry, Place } from './requests.ts'
import { toSearchText } from './schema.ts'

async function insert(scope: Scope, entries: NewEntry[], place: Place): Promise<void> {
  await requireParent(scope, place.parentKey)
  const positions = await positionsAt(scope, place, entries.length)
  await insertEntries(scope, entries, place.parentKey ?? '', positions)
}

async function move(scope: Scope, ids: string[], place: Place): Promise<void> {
  await requireWritable(scope, ids)
  await requireParent(scope, place.parentKey, ids)
  await scope.query(
    `update entries set parent_id = $2, position = moved.position::numeric
     from unnest($3::text[], $4::text[]) as moved (id, position)
     where tree = $1 and entries.id = moved.id`,
    [scope.tree, place.parentKey ?? '', ids, await positionsAt(scope, place, ids.length)],
  )
}

async function remove(scope: Scope, ids: string[]): Promise<void> {
  await requireWritable(scope, ids)
  const [locked] = await scope.query<{ name: string }>(
    `with recursive below as (
       select id, is_leaf from entries where tree = $1 and id = any($2)
       union
       select entries.id, entries.is_leaf
       from below join entries on not below.is_leaf and tree = $1 and parent_id = below.id
     ), removed as (
       delete from entries where tree = $1 and id in (select id from below) returning name, is_locked
     )
     select name from removed where is_locked limit 1`,
    [scope.tree, ids],
  )
  requireUnlocked(locked)
}

async function rename(scope: Scope, id: string, name: string): Promise<void> {
  await requireWritable(scope, [id])
  await scope.query('update entries set name = $3, search_text = $4 where tree = $1 and id = $2', [
    scope.tree,
    id,
    name,
    toSearchText(name),
  ])
}

/** Applies one undo step. If it refuses an edit, the transaction takes back those before it. */
export async function applyEdits(scope: Scope, edits: Edit[]): Promise<GivenId[]> {
  // One writer at a time, or two moves that are each fine could together close a circle.
  await scope.query('select from trees where name = $1 for update', [scope.tree])

  const drafts = new Map<string, Entry>()
  const idOf = (key: string) => drafts.get(key)?.id ?? key
  const placeOf = ({ parentKey, afterKey, beforeKey }: Place): Place => ({
    parentKey: parentKey && idOf(parentKey),
    afterKey: afterKey && idOf(afterKey),
    beforeKey: beforeKey && idOf(beforeKey),
  })
  // Any other id is kept, so that undoing a removal brings back the same entry.
  function withId(entry: NewEntry): NewEntry {
    if (entry.id.startsWith(DRAFT) && !drafts.has(entry.id)) {
      drafts.set(entry.id, { id: randomUUID(), name: entry.name, isLeaf: isLeaf(entry) })
    }
    return { ...entry, id: idOf(entry.id), children: entry.children?.map(withId) }
  }

  for (const edit of edits) {
    if (edit.type === 'insert') await insert(scope, edit.items.map(withId), placeOf(edit))
    else if (edit.type === 'move') await move(scope, edit.keys.map(idOf), placeOf(edit))
    else if (edit.type === 'remove') await remove(scope, edit.keys.map(idOf))
    else {
      await rename(scope, idOf(edit.key), edit.item.name)
      const draft = drafts.get(edit.key)
      if (draft) draft.name = edit.item.name
    }
  }
  return Array.from(drafts, ([key, item]) => ({ type: 'update', key, item }))
}
