import type { TreeOptions } from '../tree/accessors'
import { treeOf, type Tree } from '../tree/create-tree'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { NodeIndex } from '../tree/node-index'
import { foldText } from '../text/fold-text'

/** Children that `loadChildren` gave, and the item's own that they replaced, if it had any. */
export interface Loaded<T> {
  items: readonly T[]
  over: unknown
}

/** The loaded children stand in while the item is unloaded or has the children they replaced. */
export function loadedItems<T>(
  entry: Loaded<T> | undefined,
  own: unknown,
): readonly T[] | undefined {
  return own == null || own === entry?.over ? entry?.items : undefined
}

/** The data as it is now, with loads and edits, and its nodes. */
export class Source<T> {
  data: readonly T[]
  readonly index: NodeIndex<T>
  readonly tree: Tree<T>
  readonly loaded: Map<Key, Loaded<T>>
  /** Stays the same for as long as earlier edits can be undone. */
  lineage: object
  /** Folded labels by slot, so that only the first keystroke of a search pays for folding. */
  #searchText: (string | undefined)[] = []

  constructor(
    data: readonly T[] | null | undefined,
    options: TreeOptions<T>,
    previous?: Source<T>,
  ) {
    this.data = data ?? []
    const isRevision = previous && previous.data === data
    this.lineage = isRevision ? previous.lineage : {}
    // An undo may bring back an item that needs loaded children which none uses at present.
    this.loaded = new Map(isRevision ? previous.loaded : [])
    this.index = new NodeIndex(this.data, options, (key, own) => {
      const entry = previous?.loaded.get(key)
      const items = loadedItems(entry, own)
      if (items) this.loaded.set(key, entry!)
      return items
    })
    this.tree = treeOf(this.index)
  }

  searchTextOf(node: Node<T>): string {
    // Sized at once: an array that is filled out of order turns into a slow dictionary.
    if (this.#searchText.length === 0) this.#searchText = new Array(this.index.nodes.size * 2)
    return (this.#searchText[node.slot] ??= foldText(node.label))
  }

  /** To be called for a node that leaves the tree or is replaced. */
  forget(node: Node<T>): void {
    if (this.#searchText[node.slot] !== undefined) this.#searchText[node.slot] = undefined
  }
}
