import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { withDescendants } from '../tree/walk'
import { changedFields } from './compare-items'
import type { DraftTree } from './draft-tree'
import type { Edit } from './edit'
import { fitPlace, fullPlaceOf } from './loose-place'
import { mergeItems } from './merge-items'
import { perform, type Operation, type Recorded, type RecordedAs } from './operations'

/** What a run of operations has done. */
export interface Recording<T> {
  /** The operations that lead back, the last to come first. */
  reverse: Recorded<T>[]
  /** The operations that do it again. Empty unless it was described. */
  forward: Recorded<T>[]
  /** The same, as a server is told. */
  edits: Edit<T>[]
  /** How many operations were left out because they no longer fitted. */
  misses: number
  /** What it reverses, for as long as both are pending. */
  of?: Recording<T> | undefined
}

/** Performs operations on a draft, and keeps what it takes to reverse, repeat and report them. */
export class Recorder<T> {
  readonly draft: DraftTree<T>
  readonly recording: Recording<T> = { reverse: [], forward: [], edits: [], misses: 0 }
  readonly #isDescribed: boolean

  /** Describing counts siblings and reads whole subtrees, so it is only done for someone to tell. */
  constructor(draft: DraftTree<T>, isDescribed: boolean) {
    this.draft = draft
    this.#isDescribed = isDescribed
  }

  /** If it throws, nothing has changed. */
  perform(operation: Operation<T>): void {
    const { draft, recording } = this
    const reverse = perform(draft, operation)
    const [first] = reverse
    if (this.#isDescribed && first?.type === 'update' && this.#changesChildren(first)) {
      // A server cannot tell children that are gone from children that were never sent.
      const item = draft.get(first.key)!.data
      perform(draft, first)
      return mergeItems(this, [item], undefined, 'exactly')
    }
    for (const back of reverse) recording.reverse.push(back)
    if (this.#isDescribed && first) this.#describe(reverse)
  }

  /** Performs a recorded operation, as far as it still fits. Tells whether it did. */
  repeat(operation: Recorded<T>): boolean {
    const fitted = this.#fit(operation)
    try {
      if (fitted) this.perform(fitted)
    } catch (error) {
      if ((error as { code?: string })?.code !== 'duplicate-key') throw error
      return this.#miss()
    }
    return !!fitted || this.#miss()
  }

  #miss(): false {
    this.recording.misses++
    return false
  }

  #fit(operation: Recorded<T>): Operation<T> | undefined {
    const { draft } = this
    const isThere = (key: Key): boolean => !!draft.get(key)
    if (operation.type === 'update') return isThere(operation.key) ? operation : undefined
    if (operation.type === 'insert') {
      const place = fitPlace(draft, operation.place)
      return place && { ...operation, place }
    }
    const keys = operation.keys.filter(isThere)
    if (operation.type === 'remove') return { type: 'remove', keys }
    if (keys.length === 0) return
    const place = fitPlace(draft, operation.place, keys)
    return place && { type: 'move', keys, place, keepsOrder: true }
  }

  #changesChildren({ key, earlier, base }: RecordedAs<T, 'update'>): boolean {
    const node = this.draft.get(key)!
    if (!earlier!.loaded || !node.loaded) return false
    return !base!.keepsChildren || node.children.length !== earlier!.children.length
  }

  /** Reads an operation off the draft, by what reverses it. */
  #describe(reverse: Recorded<T>[]): void {
    const { draft } = this
    const { forward, edits } = this.recording
    const [back] = reverse as [Recorded<T>]
    if (back.type === 'update') {
      const { key, item: previous } = back
      const item = draft.get(key)!.data
      const sets = changedFields(previous, item, draft.index.accessors)
      const base = { fields: { ...previous }, keepsChildren: back.base!.keepsChildren, sets }
      forward.push({ type: 'update', key, item, base })
      edits.push({ type: 'update', key, item, previous })
    } else if (back.type === 'insert') {
      const keys = (reverse as (typeof back)[]).map(({ earlier }) => earlier![0]!.key)
      forward.push({ type: 'remove', keys })
      edits.push({ type: 'remove', keys: [...keys] })
    } else {
      const listed = (reverse as (typeof back)[]).map(({ keys }) => keys[0]!)
      const keys = back.type === 'move' ? inSiblingOrder(draft, listed) : listed
      const nodes = keys.map((key) => draft.get(key)!)
      const place = fullPlaceOf(draft, nodes[0]!, nodes.at(-1)!)
      if (back.type === 'move') {
        forward.push({ type: 'move', keys, place })
        edits.push({ type: 'move', keys: [...keys], ...place })
      } else {
        const items = nodes.map(({ data }) => data)
        forward.push({ type: 'insert', items, place, earlier: nodes })
        edits.push({ type: 'insert', items: nodes.map((node) => wholeItem(draft, node)), ...place })
      }
    }
  }
}

/** The nodes that a recording has removed, with all that was below them. */
export function removedBy<T>({ reverse }: Recording<T>): Node<T>[] {
  return withDescendants(reverse.flatMap((back) => (back.type === 'insert' ? back.earlier! : [])))
}

/** The keys of the nodes that an operation inserts, moves, removes or updates. */
export function keysOf<T>(operation: Recorded<T>): readonly Key[] {
  if (operation.type === 'update') return [operation.key]
  return operation.type === 'insert' ? operation.earlier!.map(({ key }) => key) : operation.keys
}

export const subjectsOf = <T>({ forward }: Recording<T>): Key[] => forward.flatMap(keysOf)

/** For the keys of a run of siblings. */
function inSiblingOrder<T>(draft: DraftTree<T>, keys: readonly Key[]): Key[] {
  const run = new Set<Key | null>(keys)
  const siblings = draft.siblingsIn(draft.parentOf(draft.get(keys[0]!)!))
  const ordered = [keys.find((key) => !run.has(siblings.keyBefore(draft.get(key)!)))!]
  while (ordered.length < keys.length) ordered.push(siblings.keyAfter(draft.get(ordered.at(-1)!)!)!)
  return ordered
}

/** The item of a node that has just been inserted, with the loaded children written into it. */
function wholeItem<T>(draft: DraftTree<T>, top: Node<T>): T {
  const copies = new Map<Node<T>, T>()
  for (const node of withDescendants([top]).reverse()) {
    const loaded = draft.index.registry.loaded.get(node)
    if ((!loaded || loaded.isInItem) && !node.children.some((child) => copies.has(child))) continue
    const children = node.children.map((child) => copies.get(child) ?? child.data)
    copies.set(node, draft.withChildren(node.data, children))
  }
  return copies.get(top) ?? top.data
}
