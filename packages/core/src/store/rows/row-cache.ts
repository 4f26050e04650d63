// Hands out the same object for a row that has not changed, in bounded memory. Rows are added to a
// list, and a column has each node's position in it, which is several times as quick as a `Map`.
// Copies share the list, and each overwrites only the entries that it has added itself.

import { Column } from '../../tree/column'
import type { Node } from '../../tree/node'
import type { NodeIndex } from '../../tree/node-index'
import { sameRow, type Row } from './row'

/** Rows keep their identity while they are among this many last read, or in the latest range. */
const KEPT_ROWS = 10_000

export interface CachedRow<T> {
  readonly row: Row<T>
  /** Its node's slot or, for a more row, its branch's. */
  readonly slot: number
  /** When the row was last found to be right. */
  era: number
  readonly addedIn: number
}

let lastEra = 0

export class RowCache<T> {
  /** When the recent rows are too many they become the older ones, and those are dropped. */
  #recent: CachedRow<T>[] = []
  #older: readonly CachedRow<T>[] = []
  #range: readonly CachedRow<T>[] = []
  /** Positions in either list, for nodes and for more rows. Any may be out of date. */
  readonly #positions: [Column, Column]
  readonly #firstEra = ++lastEra
  #era = this.#firstEra

  /** `newTree` is one whose nodes have other slots than the original's. */
  constructor(original?: RowCache<T>, newTree?: NodeIndex<T>) {
    const [ofNodes, ofMoreRows] = original && !newTree ? original.#positions : []
    this.#positions = [new Column(ofNodes), new Column(ofMoreRows)]
    if (!original) return
    if (!newTree) {
      this.#recent = original.#recent
      this.#older = original.#older
      this.#range = original.#range
      return
    }
    const carryOver = (entries: readonly CachedRow<T>[]): CachedRow<T>[] =>
      entries.flatMap((entry) => {
        const node = original.#find(entry, entry.row) === entry && newTree.nodeOf(entry.row.key)
        return node ? (this.#find(placeOf(node), node) ?? this.#add(node, entry.row, 0)) : []
      })
    carryOver(original.#older)
    this.#age()
    carryOver(original.#recent)
    this.#range = carryOver(original.#range)
  }

  /** From now on, any row may be out of date. */
  invalidate(): void {
    this.#era = ++lastEra
  }

  /** A node's row, if it has been kept since the last `invalidate`. */
  peek(node: Node<T>): CachedRow<T> | undefined {
    const entry = this.#recent[this.#positions[+node.isMore]!.get(placeOf(node))]
    return entry?.era === this.#era && entry.row.key === node.key ? entry : undefined
  }

  /** Gives the row that is already out there if it equals this one. */
  keep(node: Node<T>, row: Row<T>): CachedRow<T> {
    const place = placeOf(node)
    const known = this.#find(place, row)
    const isSame = known && sameRow(known.row, row)
    const position = this.#positions[+node.isMore]!.get(place)
    const isRecent = known && known === this.#recent[position]
    if (isRecent && isSame) known.era = this.#era
    if (isRecent && isSame) return known
    const isOwn = isRecent && known.addedIn === this.#firstEra
    return this.#add(node, isSame ? known.row : row, this.#era, isOwn ? position : undefined)
  }

  /** To be called after each read, with the rows if it was a range. */
  trim(range = this.#range): void {
    this.#range = range
    if (this.#recent.length < KEPT_ROWS + range.length) return
    const latest = range.map((entry) => this.#find(entry, entry.row) ?? entry)
    this.#age()
    for (const entry of latest) this.#put(entry)
  }

  #age(): void {
    this.#older = this.#recent
    this.#recent = []
  }

  #find(place: Place, { key, isMore }: Row<T> | Node<T>): CachedRow<T> | undefined {
    const position = this.#positions[+!!isMore]!.get(place)
    const recent = this.#recent[position]
    const entry = recent?.row.key === key ? recent : this.#older[position]
    return entry?.row.key === key ? entry : undefined
  }

  #add(node: Node<T>, row: Row<T>, era: number, position?: number): CachedRow<T> {
    return this.#put({ row, slot: placeOf(node).slot, era, addedIn: this.#firstEra }, position)
  }

  #put(entry: CachedRow<T>, position = this.#recent.length): CachedRow<T> {
    this.#positions[+!!entry.row.isMore]!.set(entry, position)
    return (this.#recent[position] = entry)
  }
}

interface Place {
  readonly slot: number
}

const TOP: Place = { slot: 0 }

const placeOf = <T>(node: Node<T>): Place => (node.isMore ? (node.parent ?? TOP) : node)
