import { describe } from '../../tree/describe'
import type { Key } from '../../tree/keys'
import type { NodeIndex } from '../../tree/node-index'

/** Warns of the commonest reason for a value to show nothing, and tells whether it did. */
export function warnOfKeyTypes<T>({ nodes }: NodeIndex<T>, values: Iterable<Key>[]): boolean {
  for (const keys of values) {
    for (const key of keys) {
      const twin = typeof key === 'string' ? Number(key) : String(key)
      if (nodes.has(key) || String(twin) !== String(key) || !nodes.has(twin)) continue
      console.warn(
        `Espalier: the key ${describe(key)} is not in the tree, but ${describe(twin)} is. ` +
          'They differ in type, so they are two keys: convert one of them.',
      )
      return true
    }
  }
  return false
}
