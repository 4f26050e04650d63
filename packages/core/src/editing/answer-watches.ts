// An answer may have left the server before an edit reached it, or after. So each request keeps
// the edits that are accepted or received while it is under way. For the nodes that those or the
// pending ones name, the tree is right, and not the answer.

import type { StoreContext } from '../store/context'
import type { AnswerWatch } from '../store/data/editing'
import type { Accessors } from '../tree/accessors'
import type { Key } from '../tree/keys'
import type { NodeIndex } from '../tree/node-index'
import { changedFields } from './compare-items'
import type { WithChildren } from './copy-item'
import { correctAnswer, type Notes } from './correct-answer'
import { effectsOf } from './echoes'
import type { ReceivedEdit } from './edit'
import { loosePlaceOf } from './loose-place'
import type { Parts } from './parts'
import { placeIn } from './received'
import type { Recording } from './recorder'
import type { NewKeys } from './rekey'

/** What a watch has to know of the editors. */
interface Editors<T> {
  readonly withChildren: WithChildren<T>
  /** What the server may not have yet. */
  pending(): Recording<T>[]
}

export class AnswerWatches<T> {
  readonly #context: StoreContext<T>
  readonly #parts: Parts<T>
  readonly #open = new Set<Notes<T>>()

  constructor(context: StoreContext<T>, parts: Parts<T>) {
    this.#context = context
    this.#parts = parts
  }

  start(editors: Editors<T>): AnswerWatch<T> {
    const settled: Notes<T> = new Map()
    let all: Notes<T> | undefined
    this.#open.add(settled)
    /** An answer is dealt with in one go, so they are worked out once. */
    const notes = (): Notes<T> => {
      if (all) return all
      all = new Map(settled)
      for (const { edits, reverse } of editors.pending()) {
        const moved = reverse.flatMap((back) => (back.type === 'move' ? back.earlier! : []))
        const items = new Map(moved.map(({ key, data }) => [key, data]))
        writeNotes(all, edits, this.#context.model.index.accessors, (key) => items.get(key))
      }
      queueMicrotask(() => (all = undefined))
      return all
    }
    return {
      correct: (branchKey, items, page = { isFirst: true, isLast: true }) => {
        if (notes().size === 0) return items
        const draftOf = (index: NodeIndex<T>) => this.#parts.draft(editors.withChildren, { index })
        const answer = { branchKey, items, ...page }
        return correctAnswer(this.#context.model.index, notes(), answer, editors.pending(), draftOf)
      },
      of(key) {
        const note = notes().get(key)
        return note && (note.place === undefined ? 'updated' : 'placed')
      },
      end: () => void this.#open.delete(settled),
    }
  }

  /** To be called before received edits are applied, since those may take nodes out of the tree. */
  note(edits: readonly ReceivedEdit<T>[]): void {
    const { nodes, accessors } = this.#context.model.index
    for (const notes of this.#open) {
      writeNotes(notes, edits, accessors, (key) => nodes.get(key)?.data)
    }
  }

  /** To be called before the keys change in the tree. */
  rekey(newKeys: NewKeys<T>): void {
    const draft = this.#parts.draft((item) => item)
    for (const notes of this.#open) {
      for (const [from, { key, item }] of newKeys) {
        const node = draft.get(from)
        const place = node ? loosePlaceOf(draft, node) : notes.get(from)?.place
        notes.set(key, place === undefined ? { item } : { item, place })
        notes.set(from, place === undefined ? { fields: item as object } : { place: null })
      }
    }
  }
}

function writeNotes<T>(
  notes: Notes<T>,
  edits: readonly ReceivedEdit<T>[],
  accessors: Accessors<T>,
  itemOf: (key: Key) => T | undefined,
): void {
  const all = edits.flatMap((edit) => withInnerInserts(edit, accessors))
  let afterKey: Key | null = null
  for (const { key, edit, position } of effectsOf<T, ReceivedEdit<T>>(all, accessors)) {
    if (key == null) continue
    const note = { ...notes.get(key) }
    notes.delete(key)
    notes.set(key, note)
    if (edit.type === 'remove') note.place = null
    else if (edit.type === 'update') {
      const names = changedFields(edit.previous ?? ({} as T), edit.item, accessors) as (keyof T)[]
      const fields = Object.fromEntries(names.map((name) => [name, edit.item[name]]))
      note.fields = { ...note.fields, ...fields }
    } else {
      note.place = position === 0 ? placeIn(edit) : { parentKey: edit.parentKey, afterKey }
      note.item = edit.type === 'move' ? (itemOf(key) ?? note.item) : edit.items[position]
      note.isInserted = edit.type === 'insert'
      if (note.isInserted) note.fields = undefined
    }
    afterKey = key
  }
}

/** An insert also inserts the children that its items list. */
function withInnerInserts<T>(
  edit: ReceivedEdit<T>,
  { getKey, getChildren }: Accessors<T>,
): ReceivedEdit<T>[] {
  const edits = [edit]
  const seen = new Set<Key>()
  for (const each of edits) {
    for (const item of each.type === 'insert' ? each.items : []) {
      const [parentKey, children] = [getKey(item, 0, null) as Key, getChildren(item)]
      if (!Array.isArray(children) || seen.has(parentKey)) continue
      const items = (children as T[]).filter((child) => child != null)
      edits.push({ type: 'insert', items, parentKey, afterKey: null })
      seen.add(parentKey)
    }
  }
  return edits
}
