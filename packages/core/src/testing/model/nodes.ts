// The model states the rules as literally as it can, and works everything out afresh each time.

import type { Key } from '../../index'
import type { Item } from '../notation'

export interface Node {
  key: Key
  item: Item
  level: number
  parent: Node | null
  children: Node[]
  kind: 'leaf' | 'branch' | 'group' | 'divider'
  disabled: boolean
  loaded: boolean
}

/** Loaded children by their parent's key, with the item's own children that they stand in for. */
export type Loads = Map<Key, { items: Item[]; over: Item[] | undefined }>

/** What the model throws where a `TreeError` is due. */
export class Refusal {
  constructor(readonly code: string) {}
}

export const above = (node: Node): Node[] =>
  node.parent ? [node.parent, ...above(node.parent)] : []
export const below = (node: Node): Node[] =>
  node.children.flatMap((child) => [child, ...below(child)])
export const isChoice = (node: Node): boolean => node.kind === 'leaf' || node.kind === 'branch'
export const keysOf = (nodes: readonly { key: Key }[]): Key[] => nodes.map(({ key }) => key)

export class Nodes {
  readonly roots: Node[]
  /** In row order. */
  readonly all: Node[] = []
  readonly #byKey = new Map<Key | null | undefined, Node>()
  /** The loads that this data has a use for. */
  readonly loads: Loads = new Map()

  constructor(data: Item[], loads: Loads = new Map(), locked: Key[] = []) {
    const read = (item: Item, parent: Node | null): Node => {
      const key = item.key!
      if (this.has(key)) throw new Refusal('duplicate-key')
      const load = loads.get(key)
      const own = item.children
      const isLoad = load && !item.type && (own ? own === load.over : item.isLeaf === false)
      if (isLoad) this.loads.set(key, load)
      const items = isLoad ? load.items : own
      const kind = item.type ?? (isLoad || own?.length || item.isLeaf === false ? 'branch' : 'leaf')
      const node: Node = {
        key,
        item,
        level: parent ? parent.level + 1 : 0,
        parent,
        children: [],
        kind,
        disabled: !!item.disabled || locked.includes(key),
        loaded: kind !== 'branch' || !!items,
      }
      this.all.push(node)
      this.#byKey.set(key, node)
      node.children = (items ?? []).map((child) => read(child, node))
      return node
    }
    this.roots = data.map((item) => read(item, null))
  }

  get = (key: Key | null | undefined): Node | undefined => this.#byKey.get(key)
  has = (key: Key): boolean => this.#byKey.has(key)
  find = (keys: readonly Key[]): Node[] => keys.flatMap((key) => this.get(key) ?? [])
  strays = (keys: readonly Key[]): Key[] => [...new Set(keys)].filter((key) => !this.has(key))
  siblings = (node: Node): Node[] => node.parent?.children ?? this.roots
}
