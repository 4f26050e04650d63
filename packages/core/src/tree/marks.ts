import { Column } from './column'
import type { Node } from './node'

const MARK_BITS = 3
const MAX_ROUNDS = 1 << 27

/** A small number for each node, for the length of one job. Clearing them all allocates nothing. */
export class Marks {
  #column = new Column()
  #round = 0

  clear(): this {
    if (++this.#round === MAX_ROUNDS) [this.#column, this.#round] = [new Column(), 1]
    return this
  }

  get<T>(node: Node<T>): number {
    const cell = this.#column.get(node)
    return cell >> MARK_BITS === this.#round ? cell & ((1 << MARK_BITS) - 1) : 0
  }

  set<T>(node: Node<T>, mark: number): void {
    this.#column.set(node, (this.#round << MARK_BITS) | mark)
  }
}
