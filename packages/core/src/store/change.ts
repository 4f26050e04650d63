import type { Checks } from '../tree/checks'
import type { Key } from '../tree/keys'
import type { Patch } from '../tree/patch'

/** A patch, with what the owners of state have to know besides. */
export interface Change<T, Receipt = unknown> {
  readonly patch: Patch<T>
  /**
   * What becomes of the three values.
   * - `'keep'`: their keys stay, and are read against the new tree.
   * - `'update'`: the same, and a value that then reads differently is written anew.
   * - `'carry'`: state stays with its node, so the keys of removed nodes leave.
   */
  readonly values: 'keep' | 'update' | 'carry'
  /** What this owner gave back for the change that this one reverses. */
  readonly reverses?: Receipt
  /** For `'carry'`: the removed keys whose state goes to an added node, each with that one's key. */
  readonly rekeyed?: ReadonlyMap<Key, Key> | undefined
  /** For `'carry'`. The editor brings it, so that a tree without one does not ship it. */
  carryChecks?(checks: Checks<T>, change: Change<T, never>): Finish<Followed>
  /** For `'update'`: it is a page or a path, which says nothing of the children that it leaves out. */
  readonly isPart?: boolean
}

/**
 * Each owner has one method, `follow`, which gets a change while the tree is still as it was, and
 * gives one of these to call once the patch is applied.
 */
export type Finish<Result = void> = () => Result

/** What a change did to a state. */
export interface Followed {
  /** Whether it may now list other keys. */
  isAltered: boolean
  /** What it takes to put the state back, when the change is reversed. */
  receipt?: unknown
}
