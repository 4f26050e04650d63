import { Column } from '../../tree/column'
import type { Key } from '../../tree/keys'
import { canExpand, type Node } from '../../tree/node'
import type { NodeIndex } from '../../tree/node-index'
import type { Patch } from '../../tree/patch'
import { markAncestors, walk } from '../../tree/walk'
import type { Change, Finish, Followed } from '../change'
import { RowIndex, type Visibility } from '../rows/row-index'
import type { KeyState } from '../values/key-state'

/** What an edit did to the expansion. */
interface ExpansionReceipt {
  /** The expanded nodes that it removed. */
  removed: Set<Key>
  /** Keys that were in the value before their nodes came, and so stay when those go again. */
  awaited: Set<Key>
}

/** Up to this many expanded nodes are listed by sorting them, however many siblings they have. */
const FEW = 32

function inDataOrder<T>(a: Node<T>, b: Node<T>): number {
  const deeper = a.level - b.level
  while (a.level > b.level) a = a.parent!
  while (b.level > a.level) b = b.parent!
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!]
  return a.index - b.index || deeper
}

/** The branches that `expand('all')` expands. */
export function loadedBranches<T>(index: NodeIndex<T>): Node<T>[] {
  return index.branches.filter((node) => !node.isGroup && node.loaded)
}

/** Which branches are expanded, and the rows that this gives when there is no filter. */
export class Expansion<T> implements Visibility<T>, KeyState<T, Expansion<T>> {
  readonly #index: NodeIndex<T>
  readonly #open: Column
  /** Marks the way to the expanded nodes, so that listing them passes by the rest. */
  readonly #leadsToOpen: Column
  /** The keys of the expanded nodes, until there have been too many. */
  #few: Set<Key> | undefined
  #keys: readonly Key[] | undefined
  /** Keys of the value that are not in the tree. */
  readonly unknownKeys: Set<Key>
  /** Expanded branches that are not loaded, and that the loader has not seen. It empties this. */
  readonly toLoad: Set<Key>
  readonly rows: RowIndex<T>

  constructor(index: NodeIndex<T>, original?: Expansion<T>) {
    this.#index = index
    this.#open = new Column(original && original.#open)
    this.#leadsToOpen = new Column(original && original.#leadsToOpen)
    this.#few = original ? original.#few && new Set(original.#few) : new Set()
    this.#keys = original && original.#keys
    this.unknownKeys = new Set(original?.unknownKeys)
    this.toLoad = new Set(original?.toLoad)
    this.rows = new RowIndex(index, this, original?.rows)
  }

  static of<T>(index: NodeIndex<T>, keys: readonly Key[] | 'all'): Expansion<T> {
    const expansion = new Expansion(index)
    if (keys === 'all') for (const node of loadedBranches(index)) expansion.#flag(node, true)
    else {
      for (const key of keys) {
        const node = index.nodes.get(key)
        if (node) expansion.#flag(node, true)
        else expansion.unknownKeys.add(key)
      }
    }
    expansion.rows.recountAll()
    return expansion
  }

  fork(): Expansion<T> {
    return new Expansion(this.#index, this)
  }

  read(keys: readonly Key[]): Expansion<T> {
    return Expansion.of(this.#index, keys)
  }

  moveTo(index: NodeIndex<T>): Expansion<T> {
    return Expansion.of(index, this.keys())
  }

  /** Whether the node's key is in the value. It stays there while the node is a leaf. */
  has(node: Node<T>): boolean {
    return this.#open.get(node) === 1
  }

  isOpen(node: Node<T>): boolean {
    return !node.isLeaf && (this.has(node) || node.isGroup)
  }

  passes(): boolean {
    return true
  }

  /** Expands or collapses nodes, and tells whether any changed. */
  set(nodes: readonly Node<T>[], open: boolean): boolean {
    const targets = nodes.filter((node) => this.has(node) !== open && (!open || canExpand(node)))
    this.rows.toggle(targets, (node) => this.#flag(node, open))
    return targets.length > 0
  }

  /** The value, in row order, followed by the keys that are not in the tree. */
  keys(): readonly Key[] {
    if (this.#keys) return this.#keys
    const few = this.#index.find(this.#few ?? []).sort(inDataOrder)
    const keys = few.map(({ key }) => key)
    walk(this.#few ? [] : this.#index.top.children, (node) => {
      if (this.has(node)) keys.push(node.key)
      return this.#leadsToOpen.get(node)
    })
    for (const key of this.unknownKeys) keys.push(key)
    return (this.#keys = keys)
  }

  /** The expanded nodes. */
  nodes(): Node<T>[] {
    return this.#index.find(this.keys())
  }

  follow({ patch, values, reverses, rekeyed }: Change<T, ExpansionReceipt>): Finish<Followed> {
    return () => {
      const { unknownKeys } = this
      const receipt: ExpansionReceipt = { removed: new Set(), awaited: new Set() }
      let hasRestored = false
      for (const node of patch.added) {
        const isAwaited = unknownKeys.delete(node.key)
        if (isAwaited) receipt.awaited.add(node.key)
        else if (reverses?.removed.has(node.key)) hasRestored = true
        else continue
        this.#flag(node, true)
      }
      for (const node of patch.removed) {
        this.#leadsToOpen.set(node, 0)
        if (!this.has(node)) continue
        this.#flag(node, false)
        const stays = values !== 'carry' || reverses?.awaited.has(node.key)
        ;(stays ? unknownKeys : receipt.removed).add(node.key)
      }
      for (const [from, to] of rekeyed ?? []) {
        if (receipt.removed.has(from)) this.#flag(this.#index.nodes.get(to)!, true)
      }
      for (const node of patch.replaced.keys()) {
        if (!node.loaded && this.has(node)) this.toLoad.add(node.key)
      }
      for (const node of patch.moved) {
        if (this.has(node) || this.#leadsToOpen.get(node)) markAncestors(this.#leadsToOpen, node)
      }
      if (patch.reshaped.size > 0) this.#recount(patch)
      return { isAltered: hasRestored || receipt.removed.size > 0, receipt }
    }
  }

  #recount(patch: Patch<T>): void {
    this.#keys = undefined
    for (const branch of patch.reshapedUpward()) {
      this.rows.recount(branch, patch.startOf(branch))
      if (branch === this.#index.top) continue
      let node: Node<T> | null = branch
      for (; node && !patch.isParentReshaped(node); node = node.parent) this.rows.resize(node)
    }
  }

  #flag(node: Node<T>, open: boolean): void {
    this.#keys = undefined
    this.#open.set(node, +open)
    if (!open) this.#few?.delete(node.key)
    else if (this.#few && this.#few.add(node.key).size > FEW) this.#few = undefined
    if (open) markAncestors(this.#leadsToOpen, node)
    if (open && !node.loaded) this.toLoad.add(node.key)
  }
}
