import type { Key } from '../tree/keys'
import { sameRow, type Row } from './row'

/** Rows keep their identity while they are among this many last read, or in the latest range. */
const KEPT_ROWS = 10_000

/** Hands out the same object for a row that has not changed, in bounded memory. */
export class RowCache<T> {
  /** When the recent rows are too many they become the older ones, and those are dropped. */
  #recent: Map<Key, Row<T>>
  #older: ReadonlyMap<Key, Row<T>> | undefined
  #range: readonly Row<T>[]

  constructor(original?: RowCache<T>) {
    this.#recent = new Map(original && original.#recent)
    this.#older = original && original.#older
    this.#range = original ? original.#range : []
  }

  /** Gives the row that is already out there if it equals this one. */
  keep(row: Row<T>): Row<T> {
    const recent = this.#recent.get(row.key)
    const known = recent ?? this.#older?.get(row.key)
    if (known && sameRow(known, row)) row = known
    if (row !== recent) this.#recent.set(row.key, row)
    return row
  }

  /** To be called after each read, with the rows if it was a range. */
  trim(range?: readonly Row<T>[]): void {
    if (range) this.#range = range.slice()
    if (this.#recent.size < KEPT_ROWS + this.#range.length) return
    const older = this.#recent
    this.#older = older
    this.#recent = new Map(this.#range.map(({ key }) => [key, older.get(key)!]))
  }
}
