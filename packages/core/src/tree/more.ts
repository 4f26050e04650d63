// The last row of a partial branch has a node, so that it can be counted and focused like any
// other. That node is in no list of children and in no table, so no value or edit can reach it.

import type { Key } from './keys'
import { LEAF, MORE, Node } from './node'
import { EMPTY_SLOT } from './node-table'

const PREFIX = 'espalier-more-'

const made = new WeakMap<object, unknown>()

export const moreKeyOf = (branchKey: Key): string => PREFIX + JSON.stringify(branchKey)

/** The key of the branch that a more row belongs to, or undefined for any other key. */
export function branchKeyOf(key: unknown): Key | undefined {
  if (typeof key !== 'string' || !key.startsWith(PREFIX)) return
  try {
    return JSON.parse(key.slice(PREFIX.length))
  } catch {
    return
  }
}

/** For a branch or the top. Undefined unless that is partial. */
export function moreOf<T>(branch: Node<T>): Node<T> | undefined {
  if (!branch.isPartial) return
  const parent = branch.level < 0 ? null : branch
  const more =
    (made.get(branch) as Node<T> | undefined) ??
    new Node(moreKeyOf(branch.key), undefined as T, '', LEAF | MORE, parent, 0)
  made.set(branch, more)
  more.slot = EMPTY_SLOT
  more.index = branch.children.length
  more.level = branch.level + 1
  return more
}
