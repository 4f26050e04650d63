import type { Key } from '../tree/keys'

/** Where an edit leaves its nodes. */
export type Place = {
  /** Null among the roots. */
  parentKey: Key | null
  /** Where the first node ends up, or -1 if that is not known. */
  index: number
  /** The sibling before the first node, or null if there is none. */
  afterKey: Key | null
  /** The sibling after the last node, or null if there is none. */
  beforeKey: Key | null
}

/** A change to the tree, as `onEdit` gets it. An update is of the item alone, not of its children. */
export type Edit<T> =
  | ({ type: 'insert'; items: T[] } & Place)
  | ({ type: 'move'; keys: Key[] } & Place)
  | { type: 'remove'; keys: Key[] }
  | { type: 'update'; key: Key; item: T; previous: T }

/** A parent, and any of the three positions. With none, it is the end. */
export type LoosePlace = Pick<Place, 'parentKey'> & Partial<Place>

/** A change that has happened elsewhere. Every `Edit` is one. */
export type ReceivedEdit<T> =
  | ({ type: 'insert'; items: readonly T[] } & LoosePlace)
  | ({ type: 'move'; keys: readonly Key[] } & LoosePlace)
  | { type: 'remove'; keys: readonly Key[] }
  | { type: 'update'; key: Key; item: T; previous?: T }

/** What `onEdit` is told besides the edits. */
export interface EditDetails {
  /** `'transfer'` is for rows that come from another tree, or go to one. */
  cause: 'edit' | 'undo' | 'redo' | 'transfer'
}
