import type { Field, FieldOrReader } from '../nested'
import { assertOneOf } from '../primitives/arguments'
import type { FieldOptions, Items, Shape } from '../primitives/item'
import { matcher, type Match, type Target } from '../primitives/match'
import type { Cursor, Place, Siblings } from '../primitives/place'
import { breadthFirst, depthFirst, top } from '../primitives/traverse'

/** Which way a walk goes, and how far. `Skip` may also be an item or a place. */
export interface WalkOptions<T, KeyField = Field<T>, Skip = Match<T>> extends FieldOptions<
  T,
  KeyField
> {
  /** Parents first, children first, or one depth after another. Default: `'pre'`. */
  order?: 'pre' | 'post' | 'breadth'
  /**
   * Visits a match but nothing below it. Except in `'post'` order, it is asked after the loop has
   * seen the place, so the loop can decide.
   */
  skipBelow?: Skip
}

/** The options of a walk as every function takes them. */
export type TraversalOptions<T> = WalkOptions<T, FieldOrReader<T>, Target<T>>

/** Gives the place of each item, reading the data only as far as the loop goes. */
export function walk<T extends object>(
  data: Items<T>,
  options: TraversalOptions<T> = {},
): Generator<Place<T>, void, undefined> {
  return cursors(data, options)
}

/** `walk`, for functions that go on from a place. */
export function cursors<T>(
  data: Items<T>,
  options: Shape & Pick<TraversalOptions<T>, 'order' | 'skipBelow'>,
): Generator<Cursor<T>, void, undefined> {
  return walkFrom(top(data, options), options)
}

/** Walks some siblings and all below them. */
export function walkFrom<T>(
  start: Siblings<T>,
  { order = 'pre', skipBelow }: Pick<TraversalOptions<T>, 'order' | 'skipBelow'>,
): Generator<Cursor<T>, void, undefined> {
  assertOneOf('order', order, ['pre', 'post', 'breadth'])
  const isSkipped = skipBelow === undefined ? undefined : matcher(skipBelow, start)
  const enter = (place: Cursor<T>): boolean => !isSkipped?.(place)
  return order === 'breadth' ? breadthFirst(start, enter) : depthFirst(start, order, enter)
}
