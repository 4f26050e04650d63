// A branch's children as a linked list, so that each edit in a batch costs the same however many
// siblings there are.

import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'

interface Cell<T> {
  /** Null in the cell that joins the two ends. */
  readonly node: Node<T> | null
  previous: Cell<T>
  next: Cell<T>
}

export class Siblings<T> {
  length = 0
  /** The key of the node that came last. */
  lastInserted: Key | undefined
  readonly #end = { node: null } as Cell<T>
  /** The cells that it started with, which a node's `index` leads to without a map of them all. */
  readonly #original: Cell<T>[]
  #byKey = new Map<Key, Cell<T>>()
  /** The last position that was looked up, since the next is usually near it. */
  #cursor: { cell: Cell<T>; position: number } | undefined

  constructor(nodes: readonly Node<T>[]) {
    const end = this.#end
    end.previous = end.next = end
    this.#original = nodes.map((node) => this.#link(node, end.previous))
  }

  /** Each is the node that its key had when it was put here, until `latest` has seen it. */
  nodes(latest: (node: Node<T>) => Node<T>): Node<T>[] {
    const nodes: Node<T>[] = []
    for (let cell = this.#end.next; cell.node; cell = cell.next) nodes.push(latest(cell.node))
    return nodes
  }

  /** Null for the first. */
  keyBefore(node: Node<T>): Key | null {
    return this.#cellOf(node).previous.node?.key ?? null
  }

  /** Null for the last. */
  keyAfter(node: Node<T>): Key | null {
    return this.#cellOf(node).next.node?.key ?? null
  }

  /** Counts both ways at once, to an end or to the last position that was looked up. */
  positionOf(node: Node<T>): number {
    const cell = this.#cellOf(node)
    const cursor = this.#cursor
    let position: number | undefined
    for (let up = cell, down = cell, steps = 0; position === undefined; steps++) {
      if (up === this.#end) position = steps - 1
      else if (down === this.#end) position = this.length - steps
      else if (up === cursor?.cell) position = cursor.position + steps
      else if (down === cursor?.cell) position = cursor.position - steps
      up = up.previous
      down = down.next
    }
    this.#cursor = { cell, position }
    return position
  }

  /** The key before a position, which may be past the end. */
  keyBeforePosition(position: number): Key | null {
    const wanted = Math.min(position, this.length) - 1
    const starts = [-1, this.length].map((position) => ({ cell: this.#end, position }))
    const distance = (start: { position: number }): number => Math.abs(start.position - wanted)
    const [start] = [...starts, this.#cursor ?? starts[0]!].sort(
      (a, b) => distance(a) - distance(b),
    )
    let { cell, position: at } = start!
    for (; at < wanted; at++) cell = cell.next
    for (; at > wanted; at--) cell = cell.previous
    this.#cursor = { cell, position: at }
    return cell.node?.key ?? null
  }

  /** Puts nodes after a node, or first. */
  insert(nodes: readonly Node<T>[], after: Node<T> | null): void {
    let cell = after ? this.#cellOf(after) : this.#end
    if (cell !== this.#cursor?.cell) this.#cursor = undefined
    for (const node of nodes) this.#byKey.set(node.key, (cell = this.#link(node, cell)))
    this.lastInserted = cell.node?.key
  }

  remove(node: Node<T>): void {
    const { previous, next } = this.#cellOf(node)
    previous.next = next
    next.previous = previous
    this.length--
    this.#cursor = undefined
  }

  #link(node: Node<T>, previous: Cell<T>): Cell<T> {
    const cell = { node, previous, next: previous.next }
    cell.next.previous = cell
    previous.next = cell
    this.length++
    return cell
  }

  #cellOf({ key, index }: Node<T>): Cell<T> {
    const cell = this.#byKey.get(key) ?? this.#original[index]
    if (cell?.node!.key === key) return cell
    // A node that an update has kept still has its old index.
    const original = this.#original.map((each): [Key, Cell<T>] => [each.node!.key, each])
    this.#byKey = new Map([...original, ...this.#byKey])
    return this.#byKey.get(key)!
  }
}
