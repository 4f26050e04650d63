// Edits from elsewhere: checking them, and performing them on a tree that may have them already.

import type { Accessors } from '../tree/accessors'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import { isKey, type Key } from '../tree/keys'
import type { LoosePlace, ReceivedEdit } from './edit'
import { fitPlace } from './loose-place'
import { mergeItems } from './merge-items'
import type { Recorder } from './recorder'

type Fields = Record<string, unknown>

/** Gives copies, with no fields but those that count. */
export function readReceived<T>(edits: unknown, { getKey }: Accessors<T>): ReceivedEdit<T>[] {
  if (!Array.isArray(edits)) {
    throw new TreeError('invalid-data', `receive needs an array of edits, not ${describe(edits)}.`)
  }
  return Array.from(edits, (edit: Fields, at): ReceivedEdit<T> => {
    function field<V>(name: string, wanted: string, fits: (value: unknown) => unknown): V {
      const value = edit?.[name]
      if (fits(value)) return value as V
      const problem = `In the received edit at index ${at}, ${name} is ${describe(value)}.`
      throw new TreeError('invalid-data', `${problem} It must be ${wanted}.`)
    }
    const listOf = (fits: (value: unknown) => boolean) => (value: unknown) =>
      Array.isArray(value) && Array.from(value).every(fits)
    const keys = () => [...field<[]>('keys', 'an array of keys', listOf(isKey))]
    function place(): LoosePlace {
      const place: LoosePlace = {
        parentKey: field('parentKey', 'a key, or null', (key) => key === null || isKey(key)),
      }
      const isIndex = (index: unknown) => Number.isInteger(index) && (index as number) >= -1
      if (edit.index != null) place.index = field('index', 'a whole number from -1', isIndex)
      for (const name of ['afterKey', 'beforeKey'] as const) {
        if (edit[name] === undefined) continue
        place[name] = field(name, 'a key, or null', (key) => key === null || isKey(key))
      }
      return place
    }

    const types = ['insert', 'move', 'remove', 'update'] as const
    const type = field<(typeof types)[number]>('type', `one of ${types.join(', ')}`, (type) =>
      types.includes(type as never),
    )
    if (type === 'remove') return { type, keys: keys() }
    if (type === 'move') return { type, keys: keys(), ...place() }
    if (type === 'insert') {
      const items = field<T[]>(
        'items',
        'an array of items',
        listOf((item) => item != null),
      )
      return { type, items: [...items], ...place() }
    }
    const hasKey = (item: unknown) => item != null && isKey(getKey(item as T, 0, null))
    return {
      type,
      key: field('key', 'a key', isKey),
      item: field('item', 'an item with a key', hasKey),
    }
  })
}

export function placeIn({ parentKey, index, afterKey, beforeKey }: LoosePlace): LoosePlace {
  return { parentKey, index, afterKey, beforeKey } as LoosePlace
}

/** Nodes that go where nothing is loaded leave the tree. Edits of nodes that are not in it do nothing. */
export function performReceived<T>(recorder: Recorder<T>, edit: ReceivedEdit<T>): void {
  const { draft } = recorder
  if (edit.type === 'remove') {
    if (edit.keys.some((key) => !draft.get(key))) recorder.recording.misses++
    return void recorder.repeat(edit)
  }
  if (edit.type === 'update') {
    const { key, item } = edit
    const node = draft.get(key)
    if (!node) return void recorder.recording.misses++
    return recorder.perform({ type: 'update', key, item, base: { keepsChildren: true } })
  }
  const place = { ...placeIn(edit), isForeign: true }
  const { getKey } = draft.index.accessors
  const keys =
    edit.type === 'move' ? edit.keys : edit.items.map((item) => getKey(item, 0, null) as Key)
  const fitted = fitPlace(draft, place)
  const isHere = (key: Key): boolean => !!draft.get(key)
  if (!fitted || (fitted.isBeyond && !keys.some(isHere))) {
    recorder.repeat({ type: 'remove', keys: keys.filter(isKey) })
    recorder.recording.misses++
  } else if (edit.type === 'move') recorder.repeat({ type: 'move', keys: edit.keys, place })
  else mergeItems(recorder, edit.items, place)
}
