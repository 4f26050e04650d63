import { TreeError, type Key } from '@espalier/core'
import type { FieldValue, MemberField } from '../nested'
import { keyOf, read, type Shape } from './item'
import { describeValue, type Place } from './place'

/** A test of an item at its place. */
export type Predicate<T> = (item: T, place: Place<T>) => unknown

/** Fields that an item must have. An array field must contain the value, or each of the values. */
type Pattern<T> = { readonly [K in MemberField<T>]?: FieldValue<T, K> | Members<FieldValue<T, K>> }
type Members<V> = V extends readonly (infer Member)[] ? Member | readonly Member[] : never

/** Picks items: by key, by an object of fields that must be equal, or by a function. */
export type Match<T> = Key | NoInfer<Pattern<T>> | NoInfer<Predicate<T>>

/** Turns any match into a test of a place. */
export function matcher<T>(match: Match<T>, shape: Shape): (place: Place<T>) => boolean {
  if (typeof match === 'function') return (place) => Boolean(match(place.item, place))
  if (typeof match === 'string' || typeof match === 'number') {
    return ({ item }) => keyOf(item, shape) === match
  }
  if (!hasFields(match)) {
    throw new TreeError(
      'invalid-option',
      `A match is a key, an object of fields or a function, not ${describeValue(match)}.`,
    )
  }
  const fields = Object.entries(match)
  return ({ item }) => fields.every(([field, wanted]) => holds(read(item, field), wanted))
}

/** Rules out arrays, regular expressions and the like, which would match nothing or everything. */
function hasFields(match: unknown): boolean {
  return Object.prototype.toString.call(match) === '[object Object]'
}

function holds(value: unknown, wanted: unknown): boolean {
  if (!Array.isArray(value)) return value === wanted || Object.is(value, wanted)
  if (value === wanted || value.includes(wanted)) return true
  return Array.isArray(wanted) && wanted.every((member) => value.includes(member))
}

/** The error for a match that had to find an item and did not. */
export function noMatch<T>(role: string, match: Match<T>): TreeError {
  const isKey = typeof match === 'string' || typeof match === 'number'
  const wanted = isKey ? `has the key ${JSON.stringify(match)}` : 'matches'
  return new TreeError('unknown-key', `Cannot find ${role}: no item ${wanted}.`)
}
