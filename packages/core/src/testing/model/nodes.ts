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

/** The current children of loaded branches, with the item's own children that they stand in for. */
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
  readonly all: Node[]
  readonly #byKey = new Map<Key | null | undefined, Node>()
  /** The loads that this data has a use for. */
  readonly loads: Loads = new Map()

  /** Children from earlier loads are read last, and give way to keys that are elsewhere by then. */
  constructor(data: Item[], loads: Loads = new Map(), locked: Key[] = []) {
    const waiting: [Node, Item[]][] = []
    const fill = (node: Node, items: Item[], mayHaveMoved: boolean): void => {
      const staying = items.filter(({ key }) => !mayHaveMoved || !this.has(key!))
      if (staying.length < items.length) {
        const load = this.loads.get(node.key)
        const isOwn = !load || load.items === node.item.children
        this.loads.set(node.key, { items: staying, over: isOwn ? node.item.children : load.over })
      }
      node.children = staying.map((child) => read(child, node, mayHaveMoved))
    }
    const read = (item: Item, parent: Node | null, mayHaveMoved = false): Node => {
      const key = item.key!
      if (this.has(key)) throw new Refusal('duplicate-key')
      const load = item.type === 'divider' ? undefined : loads.get(key)
      const own = item.children
      const isFolder = item.isLeaf === false && !item.type
      if (load && (own ? own === load.over || own === load.items : isFolder)) {
        this.loads.set(key, load)
      }
      const isLoad = this.loads.has(key) && own !== load!.items
      const kind = item.type ?? (isLoad || own?.length || isFolder ? 'branch' : 'leaf')
      const node: Node = {
        key,
        item,
        level: parent ? parent.level + 1 : 0,
        parent,
        children: [],
        kind,
        disabled: !!item.disabled || locked.includes(key),
        loaded: kind !== 'branch' || isLoad || !!own,
      }
      this.#byKey.set(key, node)
      if (isLoad) waiting.push([node, load!.items])
      else fill(node, own ?? [], mayHaveMoved)
      return node
    }
    this.roots = data.map((item) => read(item, null))
    for (const [node, items] of waiting) fill(node, items, true)
    this.all = this.roots.flatMap((root) => [root, ...below(root)])
  }

  get = (key: Key | null | undefined): Node | undefined => this.#byKey.get(key)
  has = (key: Key): boolean => this.#byKey.has(key)
  find = (keys: readonly Key[]): Node[] => keys.flatMap((key) => this.get(key) ?? [])
  unknown = (keys: readonly Key[]): Key[] => [...new Set(keys)].filter((key) => !this.has(key))
  siblings = (node: Node): Node[] => node.parent?.children ?? this.roots
}
