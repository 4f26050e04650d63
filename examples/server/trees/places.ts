// Where an edit may write, and the positions that it writes.
import type { Scope } from './reads.ts'
import { refuse } from './refusal.ts'
import type { Place } from './requests.ts'

interface Link {
  id: string
  name: string
  is_leaf: boolean
  is_locked: boolean
}

/** The entries with all their ancestors. Refuses if one is gone, or is at or below a locked one. */
export async function requireWritable({ query, tree }: Scope, ids: string[]): Promise<Link[]> {
  const links = await query<Link>(
    `with recursive above as (
       select * from entries where tree = $1 and id = any($2)
       union
       select entries.* from above join entries on entries.tree = $1 and entries.id = above.parent_id
     )
     select id, name, is_leaf, is_locked from above`,
    [tree, ids],
  )
  const found = new Set(links.map(({ id }) => id))
  const missing = ids.find((id) => !found.has(id))
  if (missing) refuse(404, `There is no entry "${missing}".`)
  requireUnlocked(links.find((link) => link.is_locked))
  return links
}

export function requireUnlocked(locked: { name: string } | undefined): void {
  if (locked) refuse(403, `“${locked.name}” takes no changes.`)
}

/** Refuses a parent that cannot take children, or that is at or below one of `movedIds`. */
export async function requireParent(
  scope: Scope,
  parentId: string | null,
  movedIds: string[] = [],
): Promise<void> {
  if (parentId === null) return
  const links = await requireWritable(scope, [parentId])
  const parent = links.find(({ id }) => id === parentId)!
  if (parent.is_leaf) refuse(409, `“${parent.name}” is not a folder.`)
  const looped = links.find(({ id }) => movedIds.includes(id))
  if (looped) refuse(409, `“${looped.name}” cannot move into itself.`)
}

/**
 * `count` unused positions, in order. `afterKey` decides, and null means first: a browser that has
 * only part of a folder may not know what follows. Without it: before a sibling, or at the end.
 */
export async function positionsAt(
  { query, tree }: Scope,
  { parentKey, afterKey, beforeKey }: Place,
  count: number,
): Promise<string[]> {
  async function positionOf(aggregate: 'min' | 'max', condition: string, value: string) {
    const [row] = await query<{ found: string | null }>(
      `select ${aggregate}(position)::text as found from entries
       where tree = $1 and parent_id = $2 and ${condition} $3`,
      [tree, parentKey ?? '', value],
    )
    return row!.found
  }
  const sibling = async (id: string) =>
    (await positionOf('min', 'id =', id)) ?? refuse(409, `"${id}" is no longer in that folder.`)

  let low, high
  if (afterKey !== undefined) {
    low = afterKey === null ? null : await sibling(afterKey)
    high = await positionOf('min', 'position >', low ?? '-Infinity')
  } else {
    high = beforeKey ? await sibling(beforeKey) : null
    low = await positionOf('max', 'position <', high ?? 'Infinity')
  }

  // A power of ten divides the gap exactly, where `/` would round.
  const rows = await query<{ position: string }>(
    `select trim_scale(case
       when high is null then floor(coalesce(low, 0)) + n
       when low is null then ceil(high) - $3::int - 1 + n
       else low + (high - low) * n * $4::numeric
     end)::text as position
     from (values ($1::numeric, $2::numeric)) as gap (low, high), generate_series(1, $3::int) as n
     order by n`,
    [low, high, count, `1e-${String(count).length}`],
  )
  return rows.map(({ position }) => position)
}
