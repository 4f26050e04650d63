import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { sameKeys } from './value'

export const canSelect = <T>(node: Node<T>): boolean => node.isChoice && !node.disabled

/** The selected keys, in the order picked. They need not be in the tree. */
export class Selection {
  #keys: Set<Key>

  constructor(keys: Iterable<Key>) {
    this.#keys = new Set(keys)
  }

  fork(): Selection {
    return new Selection(this.#keys)
  }

  has(key: Key): boolean {
    return this.#keys.size > 0 && this.#keys.has(key)
  }

  keys(): Key[] {
    return [...this.#keys]
  }

  /** Tells whether it changed anything. */
  set(key: Key, selected: boolean): boolean {
    return selected ? !this.#keys.has(key) && !!this.#keys.add(key) : this.#keys.delete(key)
  }

  /** Tells whether it changed anything. */
  replace(keys: Iterable<Key>): boolean {
    const before = this.#keys
    this.#keys = new Set(keys)
    return before.size !== this.#keys.size || !sameKeys([...before], this.keys())
  }
}
