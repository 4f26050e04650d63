import type { Model } from '../../store/internal'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'

/** The rows that one element lists: all of a tree's, or those of one column. */
export interface ListedRows<T> {
  /** Differs when the element has gone on to list something else, which starts at its top. */
  readonly id?: unknown
  readonly count: number
  /** -1 for a key that is not listed. */
  indexOf(key: Key | null | undefined): number
  /** Both are within bounds. */
  slice(start: number, end: number): Node<T>[]
}

export type ListOf<T> = (model: Model<T>) => ListedRows<T>

export function allRows<T>(model: Model<T>): ListedRows<T> {
  return {
    count: model.rows.count,
    indexOf: (key) => model.rowIndexOf(key),
    slice: (start, end) => model.rows.slice(start, end),
  }
}
