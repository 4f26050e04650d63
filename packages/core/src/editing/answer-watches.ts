// An answer may have left the server before an edit reached it, or after. So each request notes
// the nodes that are edited while it is under way, and for those the tree is right, not the answer.

import type { StoreContext } from '../store/context'
import type { AnswerWatch } from '../store/data/editing'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { NodeIndex } from '../tree/node-index'
import type { TreeOptions } from '../tree/accessors'
import { changedFields } from './compare-items'
import { copyWith, type WithChildren } from './copy-item'
import type { DraftTree } from './draft-tree'
import { effectsOf } from './echoes'
import type { LoosePlace, ReceivedEdit } from './edit'
import { loosePlaceOf } from './loose-place'
import { mergeItems } from './merge-items'
import type { Parts } from './parts'
import { placeIn } from './received'
import { Recorder } from './recorder'
import type { NewKeys } from './rekey'

/** What edits have done to a node. */
interface Note<T> {
  /** Where it was put last, or null if it has been removed. */
  place?: LoosePlace | null
  /** Its item, for when neither the tree nor the answer has it. */
  item?: T | undefined
  /** The fields that updates have set. */
  fields?: object
}

type Notes<T> = Map<Key, Note<T>>

export class AnswerWatches<T> {
  readonly #context: StoreContext<T>
  readonly #parts: Parts<T>
  readonly #open = new Set<Notes<T>>()

  constructor(context: StoreContext<T>, parts: Parts<T>) {
    this.#context = context
    this.#parts = parts
  }

  start(pending: readonly ReceivedEdit<T>[], withChildren: () => WithChildren<T>): AnswerWatch<T> {
    const notes: Notes<T> = new Map()
    this.#open.add(notes)
    this.#write(notes, pending)
    return {
      correct: (parentKey, items) =>
        notes.size > 0 ? this.#correct(notes, parentKey, items, withChildren()) : items,
      of: (key) => notes.get(key) && (notes.get(key)!.place === undefined ? 'updated' : 'placed'),
      end: () => void this.#open.delete(notes),
    }
  }

  /** To be called before received edits are applied, since those may take nodes out of the tree. */
  note(edits: readonly ReceivedEdit<T>[]): void {
    for (const notes of this.#open) this.#write(notes, edits)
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

  #write(notes: Notes<T>, edits: readonly ReceivedEdit<T>[]): void {
    if (edits.length === 0) return
    const { nodes, accessors } = this.#context.model.index
    let previous: Key | undefined
    for (const { key, edit, isFirst } of effectsOf<T, ReceivedEdit<T>>(edits, accessors)) {
      if (key == null) continue
      const note = notes.get(key) ?? {}
      notes.delete(key)
      notes.set(key, note)
      if (edit.type === 'remove') note.place = null
      else if (edit.type === 'update') {
        const before = edit.previous ?? ({} as T)
        const names = changedFields(before, edit.item, accessors) as (keyof T)[]
        const fields = Object.fromEntries(names.map((name) => [name, edit.item[name]]))
        note.fields = { ...note.fields, ...fields }
      } else {
        note.place = isFirst ? placeIn(edit) : { parentKey: edit.parentKey, afterKey: previous! }
        note.item =
          edit.type === 'move'
            ? (nodes.get(key)?.data ?? note.item)
            : edit.items.find((item) => accessors.getKey(item, 0, null) === key)
      }
      previous = key
    }
  }

  #correct(
    notes: Notes<T>,
    branchKey: Key | null,
    items: readonly T[],
    withChildren: WithChildren<T>,
  ): readonly T[] {
    const tree = this.#context.model.index
    const index = readApart(items, tree)
    if (!index) return items
    const draft = this.#parts.draft(withChildren, { index })
    const recorder = new Recorder(draft, false)
    /** The draft's top stands for the branch. Undefined for a parent that the answer lacks. */
    const inDraft = (key: Key | null): Key | null | undefined =>
      key === branchKey ? null : key !== null && draft.get(key)?.loaded ? key : undefined

    const placed = new Set<Key>()
    function put(key: Key, item: T | undefined, place: LoosePlace): void {
      const parentKey = inDraft(place.parentKey)
      if (parentKey === undefined) return
      const inside = { ...place, parentKey }
      if (draft.get(key)) recorder.repeat({ type: 'move', keys: [key], place: inside })
      else if (item !== undefined) mergeItems(recorder, [item], inside)
      placed.add(key)
    }

    const isPlaced = (key: Key): boolean => notes.get(key)?.place !== undefined
    const shown = tree.find([...notes.keys()].filter(isPlaced))
    for (const node of shown.sort((a, b) => a.level - b.level || a.index - b.index)) {
      const parentKey = node.parent && node.parent.key
      const siblings = (node.parent ?? tree.top).children
      const place = placeAmong(siblings, node.index, draft, inDraft(parentKey))
      put(node.key, node.data, { ...place, parentKey })
    }
    for (const [key, { place, item }] of notes) {
      if (place && !tree.nodes.has(key)) put(key, item, place)
    }
    for (const [key, { place, fields }] of notes) {
      const node = draft.get(key)
      if (node && place !== undefined && !placed.has(key)) {
        recorder.repeat({ type: 'remove', keys: [key] })
      } else if (node && fields) {
        const item = copyWith(draft.refresh(node).data, fields)
        if (tree.accessors.getKey(item, 0, null) === key) {
          recorder.repeat({ type: 'update', key, item, base: { keepsChildren: true } })
        } else {
          const place = loosePlaceOf(draft, node)
          recorder.repeat({ type: 'remove', keys: [key] })
          mergeItems(recorder, [item], place)
        }
      }
    }
    return recorder.recording.reverse.length > 0
      ? draft.refreshRoots().map(({ data }) => data)
      : items
  }
}

/** Items as a tree of their own. Undefined if they are bad, which whoever takes them will report. */
export function readApart<T>(
  items: unknown,
  { accessors }: NodeIndex<T>,
): NodeIndex<T> | undefined {
  try {
    return new NodeIndex(items, accessors as TreeOptions<T>)
  } catch {
    return undefined
  }
}

/**
 * Where the node at a position of one list belongs in a draft's: after the nearest one before it
 * that is there too, or else first. Nodes are to be put in place from first to last.
 */
export function placeAmong<T>(
  siblings: readonly Node<T>[],
  position: number,
  draft: DraftTree<T>,
  parentKey: Key | null | undefined,
): Omit<LoosePlace, 'parentKey'> {
  for (let at = position - 1; at >= 0; at--) {
    const node = draft.get(siblings[at]!.key)
    if (node && draft.keyOf(draft.parentOf(node)) === parentKey) return { afterKey: node.key }
  }
  return { afterKey: null }
}
