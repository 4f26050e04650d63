import type { Key } from '@espalier/core'
import type { Field, FieldOrReader } from '../nested'

/** A root or an array of roots. Null or undefined, as from a query still loading, is no roots. */
export type Items<T> = T | readonly T[] | null | undefined

/** The names of the fields that give data its shape. `KeyField` may also be a function. */
export interface FieldOptions<T, KeyField = Field<T>> {
  /** The field that holds an item's children. Default: `'children'`. */
  childrenField?: Field<T>
  /** The field that holds an item's key, or a function that gives it. Default: `key`, else `id`. */
  keyField?: KeyField
}

/** The field options as every function takes them. */
export type ShapeOptions<T> = FieldOptions<T, FieldOrReader<T>>

/** Field names as the primitives take them, once a public signature has checked them. */
export interface Shape {
  childrenField?: string
  keyField?: string | ((item: never) => unknown)
}

/** Items as an array. */
export function toArray<T>(items: Items<T>): readonly T[] {
  if (items === null || items === undefined) return []
  return Array.isArray(items) ? items : [items as T]
}

/** Whether a value can be an item. A promise, Map, Set or generator is a mistake, not a root. */
export function isItem(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return !(Symbol.toStringTag in value) || Object.keys(value).length > 0
}

/** Reads a field whose name is known only at run time. */
export function read(item: unknown, field: string): unknown {
  return (item as Record<string, unknown>)[field]
}

/** An item's key, or undefined if it has none. */
export function keyOf(item: unknown, { keyField }: Shape): Key | undefined {
  if (typeof keyField === 'function') {
    return (keyField(item as never) ?? undefined) as Key | undefined
  }
  const key = keyField ? read(item, keyField) : (read(item, 'key') ?? read(item, 'id'))
  return (key ?? undefined) as Key | undefined
}

/** The name of the children field. */
export function childrenFieldOf({ childrenField = 'children' }: Shape): string {
  return childrenField
}

/** An item's children, or undefined if it has no array of them. */
export function childrenOf<T>(item: T, shape: Shape): readonly T[] | undefined {
  const children = read(item, childrenFieldOf(shape))
  return Array.isArray(children) ? children : undefined
}

/** Whether an item has no children. */
export function isLeaf(item: unknown, shape: Shape): boolean {
  return !childrenOf(item, shape)?.length
}

/** A copy of an item, of the same class, with some fields set. */
export function withFields<T>(item: T, fields?: object): T {
  const copy = { ...item, ...fields }
  const prototype = Object.getPrototypeOf(item)
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype)
}

/** A copy of an item, of the same class, less one field. */
export function withoutField<T>(item: T, field: string): T {
  const copy = withFields(item)
  delete (copy as Record<string, unknown>)[field]
  return copy
}

/** The item with these children: itself if it has them already, so that branches are shared. */
export function withChildren<T>(item: T, children: readonly T[], shape: Shape): T {
  const old = childrenOf(item, shape) ?? []
  const isSame = old.length === children.length && old.every((child, i) => child === children[i])
  return isSame ? item : withFields(item, { [childrenFieldOf(shape)]: children })
}
