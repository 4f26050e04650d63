import type { Key } from '../../../tree/keys'
import type { Node } from '../../../tree/node'
import { pathTo } from '../../../tree/walk'
import type { EditableShell } from '../options'

/** The rows that are on their way from or to another tree, and may yet be removed from this one. */
export class Transit<T> {
  readonly #shell: EditableShell<T>
  readonly #lots = new Set<ReadonlySet<Key>>()

  constructor(shell: EditableShell<T>) {
    this.#shell = shell
  }

  /** Gives the function to call once they have arrived, or have turned back. */
  add(keys: readonly Key[]): () => void {
    const lot = new Set(keys)
    this.#lots.add(lot)
    return () => void this.#lots.delete(lot)
  }

  /** Whether a node is one of them, or below one. */
  carries(node: Node<T> | null): boolean {
    return [...this.#lots].some((lot) => pathTo(node).some(({ key }) => lot.has(key)))
  }

  /** Whether any of these nodes is one of them, below one, or above one. */
  involves(nodes: readonly Node<T>[]): boolean {
    if (this.#lots.size === 0) return false
    const { index } = this.#shell.model
    const above = new Set([...this.#lots].flatMap((lot) => index.find(lot).flatMap(pathTo)))
    return nodes.some((node) => above.has(node) || this.carries(node))
  }
}
