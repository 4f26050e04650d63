import type { Key } from './keys'

export function sameKeys(a: readonly Key[], b: readonly Key[]): boolean {
  if (a === b) return true
  if (a.length !== b.length) return false
  for (let position = 0; position < a.length; position++) {
    if (a[position] !== b[position]) return false
  }
  return true
}

export function sameMembers(a: readonly Key[], b: readonly Key[]): boolean {
  if (a.length !== b.length) return false
  if (sameKeys(a, b)) return true
  const members = new Set(a)
  return b.every((key) => members.has(key))
}

/** The keys of the first list that the second lacks. */
export function keysMissingFrom(keys: readonly Key[], others: readonly Key[]): Key[] {
  const members = new Set(others)
  return keys.filter((key) => !members.has(key))
}
