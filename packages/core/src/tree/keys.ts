import { describe } from './describe'
import { TreeError } from './errors'

/** What identifies a node. `0` and `''` are keys; `1` and `'1'` are two keys. */
export type Key = string | number

export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value))
}

/** Copies what was passed as keys: a list or set of them, a lone key, or nothing. */
export function toKeys(value: unknown, name: string): Key[] {
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value
  const keys: unknown[] = isList ? [...(value as Iterable<unknown>)] : [value]
  if (keys.every(isKey)) return keys
  const wrong = keys.find((key) => key != null && !isKey(key))
  if (wrong === undefined) return keys.filter(isKey)
  throw new TreeError(
    'invalid-option',
    `${name} holds ${describe(wrong)}. Pass an array of keys: strings or numbers.`,
  )
}
