import { TreeError } from '@espalier/core'
import type { Field, FieldValue, Nested, Without } from '../nested'
import { assertOneOf } from '../primitives/arguments'
import {
  keyOf,
  read,
  toArray,
  withChildren,
  withFields,
  type FieldOptions,
  type Items,
  type Shape,
} from '../primitives/item'
import { describePlace } from '../primitives/place'
import { rebuild } from '../primitives/rebuild'
import { toId } from './id'
import { list, quote, readRows } from './read-rows'

/** An item with records in one of its fields, or among its children. */
type Attached<T, R, Into extends string, Children extends string> = Into extends Children
  ? Nested<T | R, Children>
  : Nested<Without<T, Into> & { [K in Into]?: (R | Member<FieldValue<T, Into>>)[] }, Children>
type Member<V> = V extends readonly (infer M)[] ? M : never

/**
 * Adds each record to the array `into` of the item whose key it holds in `referenceField`, or of
 * each item if that is an array of keys. Records are read as rows are, and ids match across types.
 */
export function attach<
  T extends object,
  R extends object,
  Into extends string,
  Children extends string = 'children',
>(
  data: Items<T>,
  records: Iterable<R | null | undefined> | null | undefined,
  options: FieldOptions<T> & {
    childrenField?: Children
    /** The field of a record that holds an item's key. */
    referenceField: Field<R>
    /** The field of an item that receives its records. It may be the children field. */
    into: Into
    /** What becomes of a record that refers to no item in the data. Default: `'drop'`. */
    orphans?: 'drop' | 'throw'
  },
): NoInfer<Attached<T, R, Into, Children>[]>
export function attach(
  data: Items<object>,
  records: Iterable<unknown> | null | undefined,
  options: Shape & { referenceField: string; into: string; orphans?: string },
): object[] {
  const { referenceField, into, orphans = 'drop' } = options ?? {}
  if (typeof referenceField !== 'string' || typeof into !== 'string') {
    throw new TreeError('invalid-option', 'attach needs two field names: referenceField and into.')
  }
  assertOneOf('orphans', orphans, ['drop', 'throw'])
  const groups = groupRecords(records ?? [], referenceField.trim())
  const unused = new Set(groups.keys())
  let hasKeys = false

  const attached = rebuild<object>(data, options, (place) => (children) => {
    const item = withChildren(place.item, children, options)
    const id = `${toId(keyOf(item, options))}`
    hasKeys ||= id !== ''
    const group = groups.get(id)
    if (!group) return [item]
    unused.delete(id)
    const earlier = read(item, into) ?? []
    if (!Array.isArray(earlier)) {
      const found = `The item at ${describePlace(place)} already has "${into}"`
      throw new TreeError('invalid-data', `${found}. Pass another field as into.`)
    }
    return [withFields(item, { [into]: earlier.concat(group) })]
  })
  if (attached.length > 0 && !hasKeys) {
    throw new TreeError('missing-key', 'No item has a key for records to refer to. Pass keyField.')
  }
  if (orphans === 'throw' && unused.size > 0) {
    const ids = list([...unused].map(quote))
    throw new TreeError('missing-parent', `No item for the records with ${referenceField} ${ids}.`)
  }
  return attached
}

function groupRecords(records: Iterable<unknown>, referenceField: string): Map<string, object[]> {
  const groups = new Map<string, object[]>()
  for (const record of readRows(records, { referenceField })) {
    if (!record) continue
    for (const reference of toArray(record[referenceField])) {
      const id = `${toId(reference)}`
      if (id === '') continue
      const group = groups.get(id)
      if (group) group.push(record)
      else groups.set(id, [record])
    }
  }
  return groups
}
