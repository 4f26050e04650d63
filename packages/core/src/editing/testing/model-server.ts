import type { Edit, Key, ReceivedEdit } from '../../index'
import type { Item } from '../../testing/notation'

/** A row of the server's table. `rank` orders siblings, and is the cursor of a page. */
interface Record {
  key: Key
  label: string
  isFolder: boolean
  parentKey: Key | null
  rank: number
}

type Place = Partial<Edit<Item> & { type: 'move' }>

/** A literal server: a table, and edits that are applied to it whole or not at all. */
export class ModelServer {
  records: Record[] = []
  /** The keys that it has given in place of the client's. */
  readonly ids = new Map<Key, Key>()
  givesIds = false
  /** For clients that may not have loaded a node which moves. */
  tellsMovesAsInserts = false
  /** The places that were not as it found them. */
  readonly surprises: string[] = []

  constructor(items: Item[]) {
    this.apply([{ type: 'insert', items, parentKey: null }])
  }

  get(key: Key | null | undefined): Record | undefined {
    return this.records.find((record) => record.key === key)
  }

  childrenOf(parentKey: Key | null): Record[] {
    return this.records
      .filter((each) => each.parentKey === parentKey)
      .sort((a, b) => a.rank - b.rank)
  }

  pathTo(key: Key | null): Record[] {
    const record = this.get(key)
    return record ? [...this.pathTo(record.parentKey), record] : []
  }

  itemOf({ key, label, isFolder }: Record): Item {
    return { key, label, ...(isFolder && { isLeaf: false }) }
  }

  data(parentKey: Key | null = null): Item[] {
    return this.childrenOf(parentKey).map((record) => ({
      ...this.itemOf(record),
      ...(record.isFolder && { children: this.data(record.key) }),
    }))
  }

  /** Gives the edits as they turned out, or throws and changes nothing. */
  apply(edits: readonly ReceivedEdit<Item>[]): ReceivedEdit<Item>[] {
    const before = this.records.map((record) => ({ ...record }))
    try {
      return edits.map((edit) => this.#apply(edit))
    } catch (error) {
      this.records = before
      throw error
    }
  }

  #find(key: Key): Record {
    const record = this.get(this.ids.get(key) ?? key)
    if (!record) throw new Error(`There is no ${key}.`)
    return record
  }

  #apply(edit: ReceivedEdit<Item>): ReceivedEdit<Item> {
    if (edit.type === 'update') {
      const record = this.#find(edit.key)
      record.label = edit.item.label!
      return { type: 'update', key: record.key, item: this.itemOf(record) }
    }
    if (edit.type === 'remove') {
      const keys = edit.keys.map((key) => this.#find(key).key)
      this.records = this.records.filter(
        (record) => !this.pathTo(record.key).some(({ key }) => keys.includes(key)),
      )
      return { type: 'remove', keys }
    }
    if (edit.type === 'move') {
      const records = edit.keys.map((key) => this.#find(key))
      const place = this.#place(records, edit as Place)
      return this.tellsMovesAsInserts
        ? { type: 'insert', items: records.map((record) => this.itemOf(record)), ...place }
        : { type: 'move', keys: records.map(({ key }) => key), ...place }
    }
    const records = edit.items.map((item, at) => this.#create(item, null, at))
    const place = this.#place(records, edit as Place)
    const items = this.data(place.parentKey).filter((item) =>
      records.some(({ key }) => key === item.key),
    )
    return { type: 'insert', items, ...place }
  }

  #create(item: Item, parentKey: Key | null, rank: number): Record {
    if (this.givesIds && String(item.key).startsWith('new')) {
      this.ids.set(item.key!, `id-${item.key}`)
    }
    const key = this.ids.get(item.key!) ?? item.key!
    if (this.get(key)) throw new Error(`There is a ${key} already.`)
    const record = {
      key,
      label: item.label ?? `${key}`,
      isFolder: item.isLeaf === false,
      parentKey,
      rank,
    }
    this.records.push(record)
    item.children?.forEach((child, at) => this.#create(child, key, at))
    return record
  }

  #place(records: Record[], given: Place) {
    const parentKey = given.parentKey === null ? null : this.#find(given.parentKey!).key
    if (this.pathTo(parentKey).some((above) => records.includes(above))) throw new Error('A cycle.')
    const siblings = this.childrenOf(parentKey).filter((each) => !records.includes(each))
    const positionOf = (wanted: Key | null | undefined) =>
      siblings.findIndex(({ key }) => key === (this.ids.get(wanted!) ?? wanted))
    const [after, before] = [positionOf(given.afterKey), positionOf(given.beforeKey)]
    const named = given.index! >= 0 ? Math.min(given.index!, siblings.length) : siblings.length
    const index =
      given.afterKey === null ? 0 : after >= 0 ? after + 1 : before >= 0 ? before : named

    const [previous, next] = [siblings[index - 1], siblings[index]]
    const low = previous?.rank ?? (next?.rank ?? 0) - 1
    const high = next?.rank ?? low + 1
    records.forEach((record, at) => {
      record.parentKey = parentKey
      record.rank = low + ((high - low) * (at + 1)) / (records.length + 1)
    })
    const isAsFound =
      [-1, index].includes(given.index!) &&
      after === index - 1 &&
      (given.beforeKey === null || before === index)
    if ('index' in given && !isAsFound) this.surprises.push(JSON.stringify(given))
    return { parentKey, index, afterKey: previous?.key ?? null, beforeKey: next?.key ?? null }
  }
}
