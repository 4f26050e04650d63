import { describe } from '../tree/describe'
import type { Model } from './model'

/** Warns of the commonest reason for a value to show nothing, and tells whether it did. */
export function warnOfKeyTypes<T>({ index, parts }: Model<T>): boolean {
  const { checks, expansion, selection } = parts
  for (const keys of [checks.shown.strays, expansion.shown.strays, selection.source ?? []]) {
    for (const key of keys) {
      const twin = typeof key === 'string' ? Number(key) : String(key)
      if (index.nodes.has(key) || String(twin) !== String(key) || !index.nodes.has(twin)) continue
      console.warn(
        `Espalier: the key ${describe(key)} is not in the tree, but ${describe(twin)} is. ` +
          'They differ in type, so they are two keys: convert one of them.',
      )
      return true
    }
  }
  return false
}
