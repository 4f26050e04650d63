/** A row of the database, as the server sends it. */
export interface Entry {
  id: string
  name: string
  /** False on a folder, whose children are asked for separately. */
  isLeaf: boolean
  children?: Entry[]
}

/** Some of a folder's children. */
export interface Page {
  items: Entry[]
  /** The cursor that gives the next page, or null on the last. */
  next: string | null
  /** How many children there are in all. Only the first page says. */
  total?: number
}

/** An id that starts like this is the browser's own, and the server gives another for it. */
export const DRAFT = 'draft-'

/** Tells the browser, as an edit for `editor.receive`, which id a draft was given. */
export interface GivenId {
  type: 'update'
  key: string
  item: Entry
}
