import { ENGINE } from '../store/create-tree-store'
import type { Engine } from '../store/engine'
import type { TreeStore } from '../store/tree-store'
import { toActionKeys, type Keys } from '../tree/create-tree'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { History } from './history'
import { nodeOf, resolvePlace, type EditPlace } from './place'
import { copyWith, rewrite, topmost, type Rewrite } from './rewrite'

/** Each entry keeps the arrays that its edit copied, so history is not endless by default. */
const DEFAULT_HISTORY_LIMIT = 100

/** What an editor can be given. */
export interface TreeEditorOptions<T> {
  /** Gets the new data after each edit, batch, undo and redo. Passing it back in costs nothing. */
  onDataChange?(data: T[]): void
  /** Copies an item with other children. Needed if they are not in a field named `children`. */
  withChildren?(item: T, children: T[]): T
  /** How many edits can be undone. Default: 100. */
  historyLimit?: number
}

/** Changes a store's tree, never the items that it was given. Methods work when detached. */
export interface TreeEditor<T> {
  readonly canUndo: boolean
  readonly canRedo: boolean
  insert(items: readonly T[], place: EditPlace): void
  /** Moves nodes with all below them. They keep their order among the rows, and their state. */
  move(keys: Keys, place: EditPlace): void
  remove(keys: Keys): void
  /** Replaces an item, children included, with one that has the same key. */
  update(key: Key, item: T): void
  /** Makes several edits one change and one undo step. If `run` throws they are taken back. */
  batch<R>(run: () => R): R
  undo(): void
  redo(): void
  /** The data as edited. It shares every untouched branch with the data before. */
  getData(): T[]
}

function engineOf<T>(store: TreeStore<T>): Engine<T> {
  const engine = (store as unknown as Record<symbol, () => Engine<T>>)?.[Symbol.for(ENGINE)]?.()
  if (engine) return engine
  throw new TreeError('invalid-option', `createTreeEditor needs a store, not ${describe(store)}.`)
}

/** Adds editing, with undo, to a store. */
export function createTreeEditor<T>(
  store: TreeStore<T>,
  options: TreeEditorOptions<T> = {},
): TreeEditor<T> {
  const engine = engineOf(store)
  const history = (engine.history ??= new History(engine)) as History<T>
  const getData = (): T[] => engine.model.parts.source.data as T[]
  let isReportDue = false

  function historyLimit(): number {
    const limit = options.historyLimit ?? DEFAULT_HISTORY_LIMIT
    if (limit >= 0) return limit
    throw new TreeError('invalid-option', `historyLimit is ${describe(limit)}. Use 0 or more.`)
  }

  /** Runs edits, and tells the owner once, when the outermost batch ends. */
  function transact<R>(run: () => R): R {
    return engine.batch(() => {
      if (!isReportDue) {
        const before = getData()
        isReportDue = true
        engine.due.push(() => {
          const data = getData()
          isReportDue = false
          if (data === before) return
          history.publish(data)
          options.onDataChange?.(data)
        })
      }
      return run()
    })
  }

  const batch = <R>(run: () => R): R => transact(() => history.record(historyLimit(), run))

  function edit(change: Rewrite<T>): void {
    const withChildren = options.withChildren ?? ((item, children) => copyWith(item, { children }))
    batch(() => history.edit(rewrite(engine.model.index, change, withChildren)))
  }

  function nodesOf(given: Keys): Set<Node<T>> {
    const { index } = engine.model
    const keys = toActionKeys(given)
    if (keys === 'all') return new Set(index.top.children)
    return topmost(
      index,
      keys.map((key) => nodeOf(index, key)),
    )
  }

  function travel(direction: 'undo' | 'redo'): void {
    if (history.isRecording) {
      throw new TreeError('invalid-move', `Cannot ${direction} inside an editor's batch.`)
    }
    transact(() => history.travel(direction))
  }

  return {
    get canUndo() {
      engine.reactivity.observe()
      return history.timeline.past.length > 0
    },
    get canRedo() {
      engine.reactivity.observe()
      return history.timeline.future.length > 0
    },
    insert(given, place) {
      const gap = resolvePlace(engine.model.index, place, new Set())
      const items = Array.isArray(given) ? given : [given as T]
      if (items.length > 0) edit({ insert: { ...gap, items } })
    },
    move(keys, place) {
      const { index } = engine.model
      const drop = nodesOf(keys)
      const gap = resolvePlace(index, place, drop)
      const nodes = [...drop]
      if (nodes.every((node, at) => gap.parent.children[gap.position + at] === node)) return
      edit({ drop, insert: { ...gap, items: nodes.map((node) => node.data) } })
    },
    remove(keys) {
      const drop = nodesOf(keys)
      if (drop.size > 0) edit({ drop })
    },
    update(key, item) {
      const { index } = engine.model
      const node = nodeOf(index, key)
      const newKey = item == null ? key : index.accessors.getKey(item, node.index, node.parent)
      if (newKey !== key && !(node.ignored && newKey == null)) {
        throw new TreeError(
          'invalid-data',
          `The new item for ${describe(key)} has the key ${describe(newKey)}. ` +
            'To change a key, remove the node and insert another.',
        )
      }
      if (item !== node.data) edit({ replace: [node, item] })
    },
    batch,
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    getData,
  }
}
