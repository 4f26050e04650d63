import type { Key } from '../../tree/keys'
import { sameRow, type Row } from './row'

/** Rows keep their identity while they are among this many last read, or in the latest range. */
const KEPT_ROWS = 10_000

interface Entry<T> {
  readonly row: Row<T>
  /** When the row was last found to be right. */
  era: object
}

/** Hands out the same object for a row that has not changed, in bounded memory. */
export class RowCache<T> {
  /** When the recent rows are too many they become the older ones, and those are dropped. */
  #recent: Map<Key, Entry<T>>
  #older: ReadonlyMap<Key, Entry<T>> | undefined
  #range: readonly Row<T>[]
  #era = {}

  constructor(original?: RowCache<T>) {
    this.#recent = new Map(original && original.#recent)
    this.#older = original && original.#older
    this.#range = original ? original.#range : []
  }

  /** From now on, any row may be out of date. */
  invalidate(): void {
    this.#era = {}
  }

  /** A row that has been kept since the last `invalidate`. */
  peek(key: Key): Row<T> | undefined {
    const entry = this.#recent.get(key)
    return entry?.era === this.#era ? entry.row : undefined
  }

  /** Gives the row that is already out there if it equals this one. */
  keep(row: Row<T>): Row<T> {
    const recent = this.#recent.get(row.key)
    const known = recent ?? this.#older?.get(row.key)
    const entry = known && sameRow(known.row, row) ? known : { row, era: this.#era }
    entry.era = this.#era
    if (entry !== recent) this.#recent.set(row.key, entry)
    return entry.row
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
