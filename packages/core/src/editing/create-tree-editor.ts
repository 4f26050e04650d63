import { ENGINE } from '../store/create-tree-store'
import type { Engine } from '../store/engine'
import type { TreeStore } from '../store/tree-store'
import { toActionKeys, type Keys } from '../tree/create-tree'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import type { Key } from '../tree/keys'
import { withChildrenField, type WithChildren } from './copy-item'
import type { Operation } from './operations'
import type { EditPlace } from './place'
import { StoreEditing } from './store-editing'

/** Each step keeps the items that it removed or copied, so history is not endless by default. */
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
  const { history, outputs } = (engine.editing ??= new StoreEditing(engine)) as StoreEditing<T>
  const getItems = (): readonly T[] => engine.state.data.items
  const withChildren = (): WithChildren<T> => options.withChildren ?? withChildrenField
  let isReportDue = false
  let isReporting = false

  function historyLimit(): number {
    const limit = options.historyLimit ?? DEFAULT_HISTORY_LIMIT
    if (limit >= 0) return limit
    throw new TreeError('invalid-option', `historyLimit is ${describe(limit)}. Use 0 or more.`)
  }

  /** Runs edits, and calls `onDataChange` once, when the outermost batch ends. */
  function transact<R>(run: () => R): R {
    // A batch or a callback may have changed reactive data, which the edit must not overwrite.
    if (!history.isRecording) engine.reactivity.flush()
    return engine.batch(() => {
      if (!isReportDue) {
        const before = getItems()
        isReportDue = true
        engine.transaction.beforeCallbacks.push(() => {
          const items = getItems()
          isReportDue = false
          if (items === before) return
          outputs.publish(items, withChildren())
          isReporting = true
          try {
            options.onDataChange?.(items as T[])
          } finally {
            isReporting = false
          }
        })
      }
      return run()
    })
  }

  const batch = <R>(run: () => R): R => transact(() => history.record(historyLimit(), run))
  const edit = (operation: Operation<T>): void =>
    batch(() => history.edit(operation, withChildren()))

  function travel(direction: 'undo' | 'redo'): void {
    if (history.isRecording) {
      throw new TreeError('invalid-move', `Cannot ${direction} inside an editor's batch.`)
    }
    if (isReporting && history.timeline[direction === 'undo' ? 'past' : 'future'].length > 0) {
      isReporting = false
      outputs.withdraw()
    }
    transact(() => history.travel(direction, withChildren()))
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
    insert: (items, place) =>
      edit({ type: 'insert', items: Array.isArray(items) ? [...items] : [items as T], place }),
    move: (keys, place) => edit({ type: 'move', keys: toActionKeys(keys), place }),
    remove: (keys) => edit({ type: 'remove', keys: toActionKeys(keys) }),
    update: (key, item) => edit({ type: 'update', key, item }),
    batch,
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    getData: () => getItems() as T[],
  }
}
