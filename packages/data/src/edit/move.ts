import { TreeError } from '@espalier/core'
import type { FieldOptions, Items } from '../primitives/item'
import { matcher, noMatch, type Match } from '../primitives/match'
import { describePlace, type Cursor, type Place } from '../primitives/place'
import { keep, rebuild } from '../primitives/rebuild'
import { clone } from '../reshape/clone'
import { findGap, insertAt, type Destination } from './gap'
import { insert } from './insert'
import { update } from './update'

/**
 * Moves every match, with all below it, to a destination. Both are looked for in the data as it
 * was. Throws `invalid-move` if the destination is inside what moves.
 */
export function move<T extends object>(
  data: Items<T>,
  match: Match<T>,
  destination: Destination<T>,
  options: FieldOptions<T> = {},
): T[] {
  const matches = matcher<T>(match, options)
  const gap = findGap<T>(data, destination, options)
  const oldPath = [...(gap.parent?.indexPath ?? []), gap.index]
  // The way to the gap once the matches have left: each that stood before it takes one off.
  const newPath = oldPath.slice()
  const gapDepth = oldPath.length - 1
  let lastOnPath: Cursor<T> | null = null
  const moved: T[] = []

  const rest = rebuild<T>(data, options, (place) => {
    const { depth, index } = place
    const isNearPath = place.parent === lastOnPath
    const isOnPath = isNearPath && depth < gapDepth && index === oldPath[depth]
    if (isOnPath) lastOnPath = place
    if (!matches(place)) return keep(place)
    if (isOnPath) {
      throw new TreeError('invalid-move', `Cannot move ${describePlace(place)} inside itself.`)
    }
    if (isNearPath && index < oldPath[depth]! && (depth < gapDepth || gap.isBeside)) {
      newPath[depth]!--
    }
    moved.push(place.item)
    return []
  })
  if (moved.length === 0) throw noMatch('the item to move', match)
  return insertAt<T>(rest, moved, newPath.slice(0, -1), newPath.at(-1)!, options)
}

/** Inserts a clone of every match, with all below it, at a destination. */
export function copy<T extends object>(
  data: Items<T>,
  match: Match<T>,
  destination: Destination<T>,
  options: FieldOptions<T> & {
    /** Changes each item of the copies, usually to give it a key of its own. */
    change?: NoInfer<(item: T, place: Place<T>) => T>
  } = {},
): T[] {
  const matches = matcher<T>(match, options)
  const originals = rebuild<T>(data, options, (place) => (matches(place) ? [place.item] : 'lift'))
  if (originals.length === 0) throw noMatch('the item to copy', match)
  const clones = clone<T>(originals, options)
  const copies = options.change ? update<T>(clones, {}, options.change, options) : clones
  return insert<T>(data, copies, destination, options)
}
