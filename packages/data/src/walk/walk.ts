import { assertOneOf } from '../primitives/arguments'
import type { FieldOptions, Items, Shape } from '../primitives/item'
import { matcher, type Match } from '../primitives/match'
import type { Cursor, Place, Siblings } from '../primitives/place'
import { breadthFirst, depthFirst, top } from '../primitives/traverse'

/** Which way a walk goes, and how far. */
export interface WalkOptions<T> extends FieldOptions<T> {
  /** Parents first, children first, or one depth after another. Default: `'pre'`. */
  order?: 'pre' | 'post' | 'breadth'
  /**
   * Visits a match but nothing below it. Except in `'post'` order, it is asked after the loop has
   * seen the place, so the loop can decide.
   */
  skipBelow?: Match<T>
}

/** Gives the place of each item, reading the data only as far as the loop goes. */
export function walk<T extends object>(
  data: Items<T>,
  options: WalkOptions<T> = {},
): Generator<Place<T>, void, undefined> {
  return cursors(data, options)
}

/** `walk`, for functions that go on from a place. */
export function cursors<T>(
  data: Items<T>,
  options: Shape & Pick<WalkOptions<T>, 'order' | 'skipBelow'>,
): Generator<Cursor<T>, void, undefined> {
  return walkFrom(top(data, options), options)
}

/** Walks some siblings and all below them. */
export function walkFrom<T>(
  start: Siblings<T>,
  { order = 'pre', skipBelow }: Pick<WalkOptions<T>, 'order' | 'skipBelow'>,
): Generator<Cursor<T>, void, undefined> {
  assertOneOf('order', order, ['pre', 'post', 'breadth'])
  const isSkipped = skipBelow === undefined ? undefined : matcher(skipBelow, start.shape)
  const enter = (place: Cursor<T>): boolean => !isSkipped?.(place)
  return order === 'breadth' ? breadthFirst(start, enter) : depthFirst(start, order, enter)
}
