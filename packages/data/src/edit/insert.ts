import { TreeError, type Key } from '@espalier/core'
import { expectItem } from '../primitives/arguments'
import {
  childrenOf,
  keyOf,
  toArray,
  withChildren,
  withFields,
  type FieldOptions,
  type Items,
} from '../primitives/item'
import { matcher, type Match } from '../primitives/match'
import type { Place } from '../primitives/place'
import { keep, rebuild } from '../primitives/rebuild'
import { assertSound, top } from '../primitives/traverse'
import { findGap, insertAt, type Destination } from './gap'

/** Adds an item, or several, at a destination. Throws `unknown-key` if that is not in the data. */
export function insert<T extends object>(
  data: Items<T>,
  items: Items<NoInfer<T>>,
  destination: Destination<T>,
  options: FieldOptions<T> = {},
): T[] {
  assertSound(top<T>(items, options))
  const { parent, index } = findGap<T>(data, destination, options)
  return insertAt<T>(data, toArray<T>(items), parent?.indexPath ?? [], index, options)
}

/**
 * Merges each item into the one with its key, wherever that is, and inserts the others at the
 * destination: by default, after the last root.
 */
export function upsert<T extends object>(
  data: Items<T>,
  items: Items<NoInfer<T>>,
  destination: Destination<T> = { into: null },
  options: FieldOptions<T> = {},
): T[] {
  assertSound(top<T>(items, options))
  const incoming = new Map<Key | undefined, T>()
  toArray<T>(items).forEach((item, index) => {
    const key = keyOf(item, options)
    if (key === undefined) {
      throw new TreeError('missing-key', `Item ${index} to upsert has no key. Pass keyField.`)
    }
    const earlier = incoming.get(key)
    incoming.set(key, earlier ? withFields(earlier, item) : item)
  })

  const fresh = new Map(incoming)
  const updated = rebuild<T>(data, options, (place) => (children) => {
    const item = withChildren(place.item, children, options)
    const key = keyOf(item, options)
    const fields = incoming.get(key)
    fresh.delete(key)
    return [fields ? withFields(item, fields) : item]
  })
  return fresh.size > 0 ? insert<T>(updated, [...fresh.values()], destination, options) : updated
}

/** Puts each match under a new parent, after any children that this has already. */
export function wrap<T extends object>(
  data: Items<T>,
  match: Match<T>,
  parent: NoInfer<T> | NoInfer<(item: T, place: Place<T>) => T>,
  options: FieldOptions<T> = {},
): T[] {
  const matches = matcher<T>(match, options)
  return rebuild<T>(data, options, (place) => {
    if (!matches(place)) return keep(place)
    const made = typeof parent === 'function' ? parent(place.item, place) : parent
    const wrapper = expectItem<T, T>('parent', made, place)
    const own = childrenOf(wrapper, options) ?? []
    return (children) => [withChildren(wrapper, own.concat(keep(place)(children)), options)]
  })
}
