import type { CheckStrategy } from '../tree/checks'
import type { Keys, Tree } from '../tree/create-tree'
import type { Key } from '../tree/keys'
import type { FocusMove } from './focus/moves'
import type { TreeStoreOptions } from './options'
import type { Row } from './rows/row'
import type { TreeSnapshot } from './snapshot/snapshot'

/** State over a tree, and the rows that it gives. Methods work when detached. */
export interface TreeStore<T> {
  /** The nodes, with what has been loaded and edited. */
  readonly tree: Tree<T>
  readonly rowCount: number
  /** How many nodes match the filter; 0 when there is none. */
  readonly matchCount: number
  /** Null until a row has had focus, and while there are no rows. */
  readonly focusedKey: Key | null

  /** A range of the rows, like `slice`. */
  getRows(start?: number, end?: number): Row<T>[]
  /** The row of any node, hidden ones too. */
  getRow(key: Key): Row<T> | null
  /** -1 for a node that is hidden or unknown. */
  getRowIndex(key: Key): number

  /** `'all'` opens only what is loaded. */
  expand(keys: Keys): void
  collapse(keys: Keys): void
  toggleExpanded(key: Key): void
  /** Opens a node's ancestors. */
  reveal(key: Key): void
  getExpandedKeys(): Key[]

  /** Checks nodes and all below them. A filter limits only where `checkSpread` takes that. */
  check(keys: Keys): void
  uncheck(keys: Keys): void
  /** What a click on a check box does. Under a filter it acts on the leaves that pass it. */
  toggleChecked(key: Key): void
  /** The value, in the store's strategy unless another is named. */
  getCheckedKeys(strategy?: CheckStrategy): Key[]
  getIndeterminateKeys(): Key[]

  /** Replaces the selection. */
  select(keys: Keys): void
  toggleSelected(key: Key): void
  /** Selects the rows from the one last picked to this one, in place of the last such range. */
  selectRange(key: Key): void
  /** In the order picked. */
  getSelectedKeys(): Key[]

  /** Focuses a row, or the nearest shown ancestor of a hidden node. */
  focus(key: Key): void
  moveFocus(move: FocusMove): void

  /** Requests a branch's children anew, aborting a pending request. The promise never rejects. */
  load(key: Key): Promise<void>

  /** Changes the options that are named, and leaves the others. */
  setOptions(changes: Partial<TreeStoreOptions<T, 'full'>>): void
  /** Calls `listener` once after each action or batch that changed something. */
  subscribe(listener: () => void): () => void
  /** Makes several actions one change. On a controlled value they build on each other. */
  batch<R>(run: () => R): R
  snapshot(): TreeSnapshot
  /** Throws `invalid-snapshot`, and changes nothing, unless given what `snapshot()` gave. */
  restore(snapshot: unknown): void
  /** Aborts pending loads, starts no more, and drops the listeners. */
  destroy(): void
}
