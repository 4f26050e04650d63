// Rows by id. A `Map` spends most of its time on growing; this table is made at its full size.

import type { Id } from './id'

/** An id that finds this many cells taken goes in a `Map`, so ids that collide cost little more. */
const MAX_TRIES = 8

function hashOf(id: Id): number {
  if (typeof id === 'number') return id
  let hash = 0
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193)
  return hash ^ (hash >>> 15)
}

/**
 * Gives a function that finds the index of an id's row, or -1. Given the `index` of a row as well,
 * it adds an id that it does not find.
 */
export function createIdTable(size: number): (id: Id, index?: number) => number {
  const ids = Array<Id>(size)
  /** One more than a row's index, or 0. */
  const cells = new Int32Array(2 << (32 - Math.clz32(size)))
  const overflow = new Map<Id, number>()
  return (id, index) => {
    const hash = hashOf(id)
    for (let tries = 0; tries < MAX_TRIES && !Number.isNaN(id); tries++) {
      const cell = (hash + tries) & (cells.length - 1)
      const found = cells[cell]! - 1
      if (found < 0 && index !== undefined) {
        cells[cell] = index + 1
        ids[index] = id
      }
      if (found < 0 || ids[found] === id) return found
    }
    const found = overflow.get(id) ?? -1
    if (found < 0 && index !== undefined) overflow.set(id, index)
    return found
  }
}
