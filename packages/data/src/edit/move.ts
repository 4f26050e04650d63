import { TreeError } from '@espalier/core'
import { followPaths, hasPathKey, pathFieldOf, type PathKeyOptions } from '../paths/path-keys'
import { read, type Items, type ShapeOptions } from '../primitives/item'
import { ALL, matcher, noMatch, type Target } from '../primitives/match'
import { describePlace, type Cursor, type Place } from '../primitives/place'
import { keep, rebuild } from '../primitives/rebuild'
import { assertSound, top } from '../primitives/traverse'
import { clone } from '../reshape/clone'
import { findGap, insertAt, siblingsAt, type AnyDestination } from './gap'
import { update } from './update'

/**
 * Moves every match, with all below it, to a destination. Both are looked for in the data as it
 * was. Throws `invalid-move` if the destination is inside what moves. Keys that are paths follow.
 */
export function move<T extends object>(
  data: Items<T>,
  match: Target<T>,
  destination: AnyDestination<T>,
  options: ShapeOptions<T> & PathKeyOptions<T> = {},
): T[] {
  const matches = matcher<T>(match, top<T>(data, options))
  const gap = findGap<T>(data, destination, options)
  const oldPath = [...(gap.parent?.indexPath ?? []), gap.index]
  // The way to the gap once the matches have left: each that stood before it takes one off.
  const newPath = oldPath.slice()
  const gapDepth = oldPath.length - 1
  let lastOnPath: Cursor<T> | null = null
  const moved: Cursor<T>[] = []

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
    moved.push(place)
    return []
  })
  if (moved.length === 0) throw noMatch('the item to move', match)
  const siblings = siblingsAt<T>(rest, newPath.slice(0, -1), options)
  const follows = (index: number): boolean =>
    moved[index]!.parent?.item !== gap.parent?.item && hasPathKey(moved[index]!, options)
  const items = moved.map(({ item }) => item)
  return insertAt<T>(siblings, followPaths(items, follows, siblings, options), newPath.at(-1)!)
}

/** Inserts a clone of every match, with all below it, at a destination. Keys that are paths follow. */
export function copy<T extends object>(
  data: Items<T>,
  match: Target<T>,
  destination: AnyDestination<T>,
  options: ShapeOptions<T> &
    PathKeyOptions<T> & {
      /** Changes each item of the copies, usually to give it a key of its own. */
      change?: NoInfer<(item: T, place: Place<T>) => T>
    } = {},
): T[] {
  const matches = matcher<T>(match, top<T>(data, options))
  const originals = rebuild<T, Cursor<T>>(data, options, (place) =>
    matches(place) ? [place] : 'lift',
  )
  if (originals.length === 0) throw noMatch('the item to copy', match)
  const clones = clone<T>(
    originals.map(({ item }) => item),
    options,
  )
  const copies = options.change ? update<T>(clones, ALL, options.change, options) : clones
  assertSound(top<T>(copies, options))

  const { parent, index } = findGap<T>(data, destination, options)
  const siblings = siblingsAt<T>(data, parent?.indexPath ?? [], options)
  const field = pathFieldOf(options)
  // A key that `change` has given is kept.
  const follows = (at: number): boolean =>
    hasPathKey(originals[at]!, options) &&
    read(copies[at], field) === read(originals[at]!.item, field)
  return insertAt<T>(siblings, followPaths(copies, follows, siblings, options), index)
}
