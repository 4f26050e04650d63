import type { Key } from '../../../tree/keys'
import type { Node } from '../../../tree/node'
import { pathTo } from '../../../tree/walk'
import type { EditableShell } from '../options'

/** Rows that travel together. */
export interface Lot {
  /** They follow the new keys that a server gives. */
  keys: ReadonlySet<Key>
  /** To be called once they have arrived, or have turned back. */
  end(): void
}

/** The rows that are on their way from or to another tree, and may yet be removed from this one. */
export class Transit<T> {
  readonly #shell: EditableShell<T>
  readonly #lots = new Set<Lot>()

  constructor(shell: EditableShell<T>) {
    this.#shell = shell
  }

  add(keys: readonly Key[]): Lot {
    const lot = { keys: new Set(keys), end: () => void this.#lots.delete(lot) }
    this.#lots.add(lot)
    return lot
  }

  rekey(keyOf: (key: Key) => Key): void {
    for (const lot of this.#lots) lot.keys = new Set([...lot.keys].map(keyOf))
  }

  /** Whether a node is one of them, or below one. */
  carries(node: Node<T> | null): boolean {
    return [...this.#lots].some((lot) => pathTo(node).some(({ key }) => lot.keys.has(key)))
  }

  /** Whether any of these nodes is one of them, below one, or above one. */
  involves(nodes: readonly Node<T>[]): boolean {
    if (this.#lots.size === 0) return false
    const { index } = this.#shell.model
    const above = new Set([...this.#lots].flatMap((lot) => index.find(lot.keys).flatMap(pathTo)))
    return nodes.some((node) => above.has(node) || this.carries(node))
  }
}
