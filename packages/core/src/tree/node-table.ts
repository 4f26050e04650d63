// Nodes by key. A `Map` spends most of a large tree's building time on growing, when it visits
// every key again. This table keeps each key's hash beside its slot in one typed array, so it
// grows without touching a node, in half the memory. Collisions take the next free cell.

import { PAGE_SIZE } from './column'
import type { Key } from './keys'
import type { Node } from './node'

/** The first leaf's slot is given to no node of the table, so it is zero in every column. */
export const EMPTY_SLOT = 1

/** Comparing this many keys that are side by side costs less than finding one by its hash. */
const NEARBY = 3
const MAX_LOAD = 0.8
/** Chance gives no run of full cells this long: the keys were made to collide. */
const MAX_RUN = 5000

function hashOf(key: Key, seed: number): number {
  let hash = seed
  if (typeof key === 'number' && (key | 0) === key) hash ^= key
  else {
    const text = String(key)
    for (let at = 0; at < text.length; at++) {
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
    }
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  return hash ^ (hash >>> 13)
}

export class NodeTable<T> {
  size = 0
  /** Pairs of a slot, which is 0 where the cell is free, and its key's hash. */
  #cells = new Int32Array(32)
  #seed = 0x011c9dc5
  /** Branches have even slots and leaves odd ones. Slot 0 stands for no node. */
  readonly #bySlot: (Node<T> | undefined)[][] = [[undefined], [undefined]]
  readonly #freeSlots: number[][] = [[], []]

  get(key: Key | null | undefined): Node<T> | undefined {
    if (typeof key !== 'string' && typeof key !== 'number') return
    return this.#nodeAt(this.#cellOf(key, hashOf(key, this.#seed)))
  }

  /** Like `get`. Values list keys in the order of their slots, so it first looks after `last`. */
  getAfter(last: Node<T> | undefined, key: Key): Node<T> | undefined {
    for (let step = 1; last && step <= NEARBY; step++) {
      const node = this.inSlot(last.slot + 2 * step)
      if (node?.key === key) return node
    }
    return this.get(key)
  }

  has(key: Key | null | undefined): boolean {
    return this.get(key) !== undefined
  }

  /** The node that has this one's slot, which is itself while it is in the table. */
  inSlotOf({ slot }: Node<T>): Node<T> | undefined {
    return this.inSlot(slot)
  }

  inSlot(slot: number): Node<T> | undefined {
    return this.#bySlot[slot & 1]![slot >> 1]
  }

  /** How many pages of a column the slots reach over. */
  get pageCount(): number {
    return 2 * Math.ceil(Math.max(...this.#bySlot.map(({ length }) => length)) / PAGE_SIZE)
  }

  /** The nodes of one such page, by cell. */
  inPage(page: number): (Node<T> | undefined)[] {
    const start = (page >> 1) * PAGE_SIZE
    return this.#bySlot[page & 1]!.slice(start, start + PAGE_SIZE)
  }

  /** Gives the node a slot. If its key is taken, gives the node that has it, and adds nothing. */
  add(node: Node<T>, slot?: number): Node<T> | undefined {
    const cells = this.#cells
    const hash = hashOf(node.key, this.#seed)
    const cell = this.#cellOf(node.key, hash)
    if (cells[cell]) return this.#nodeAt(cell)
    const kind = node.isLeaf ? 1 : 0
    cells[cell] = node.slot =
      slot ?? this.#freeSlots[kind]!.pop() ?? this.#bySlot[kind]!.length * 2 + kind
    cells[cell + 1] = hash
    this.replace(node)
    if (++this.size * 2 > cells.length * MAX_LOAD) this.#rebuild(cells.length * 2)
    else if (((cell - (hash << 1)) & (cells.length - 1)) > MAX_RUN * 2) this.#reseed()
  }

  /** Puts a node in place of the one with the same key and slot. */
  replace(node: Node<T>): void {
    this.#bySlot[node.slot & 1]![node.slot >> 1] = node
  }

  /** The new nodes get none of the old ones' slots, so the state of both can still be read. */
  exchange(removed: readonly Node<T>[], added: readonly Node<T>[]): void {
    for (const node of removed) this.#remove(node)
    for (const node of added) this.add(node)
    for (const { slot } of removed) this.#freeSlots[slot & 1]!.push(slot)
  }

  /** Reverses the last exchange. Made again, it gives every node the slot that it had. */
  exchangeBack(removed: readonly Node<T>[], added: readonly Node<T>[]): void {
    for (const { slot } of removed) this.#freeSlots[slot & 1]!.pop()
    for (const node of added.toReversed()) {
      this.#remove(node)
      this.#freeSlots[node.slot & 1]!.push(node.slot)
    }
    for (const node of removed) this.add(node, node.slot)
  }

  #remove({ key, slot }: Node<T>): void {
    const cells = this.#cells
    const mask = cells.length - 1
    let gap = this.#cellOf(key, hashOf(key, this.#seed))
    // Later cells of the run move back over the gap, unless that is before where they belong.
    for (let cell = (gap + 2) & mask; cells[cell]; cell = (cell + 2) & mask) {
      if (((cell - (cells[cell + 1]! << 1)) & mask) < ((cell - gap) & mask)) continue
      cells.copyWithin(gap, cell, cell + 2)
      gap = cell
    }
    cells[gap] = 0
    this.#bySlot[slot & 1]![slot >> 1] = undefined
    this.size--
  }

  #nodeAt(cell: number): Node<T> | undefined {
    return this.inSlot(this.#cells[cell]!)
  }

  /** The cell that has this key, or the free one where it would go. */
  #cellOf(key: Key, hash: number): number {
    const cells = this.#cells
    const mask = cells.length - 1
    let cell = (hash << 1) & mask
    while (cells[cell] && (cells[cell + 1] !== hash || this.#nodeAt(cell)!.key !== key)) {
      cell = (cell + 2) & mask
    }
    return cell
  }

  #rebuild(length: number): void {
    const old = this.#cells
    const cells = (this.#cells = new Int32Array(length))
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from]) continue
      let cell = (old[from + 1]! << 1) & (length - 1)
      while (cells[cell]) cell = (cell + 2) & (length - 1)
      cells[cell] = old[from]!
      cells[cell + 1] = old[from + 1]!
    }
  }

  /** Not random from the start, which frameworks that prerender take for a mistake. */
  #reseed(): void {
    const cells = this.#cells
    this.#seed = (Math.random() * 2 ** 32) | 0
    for (let cell = 0; cell < cells.length; cell += 2) {
      if (cells[cell]) cells[cell + 1] = hashOf(this.#nodeAt(cell)!.key, this.#seed)
    }
    this.#rebuild(cells.length)
  }
}
