import { toStrategy } from '../tree/checks'
import { oneOf } from '../tree/describe'
import type { Node } from '../tree/node'
import { checkActions } from './check-actions'
import { Engine } from './engine'
import { focusTarget, focusableAbove } from './focus'
import { foldActions } from './fold-actions'
import type { TreeStoreOptions } from './options'
import { selectActions } from './select-actions'
import { restoreSnapshot, takeSnapshot } from './snapshot'
import type { TreeStore } from './tree-store'

/** A registered symbol, so that an editor from another copy of this package finds the engine. */
export const ENGINE = 'espalier.engine'

/** Keeps expansion, checks, selection, focus, the filter and loading for a tree, and gives rows. */
export function createTreeStore<T>(options: TreeStoreOptions<T>): TreeStore<T> {
  return storeOf(new Engine(options))
}

export function storeOf<T>(engine: Engine<T>): TreeStore<T> {
  const { loader, listeners } = engine

  function focus(node: Node<T> | undefined): void {
    if (!node) return
    engine.batch(() => {
      loader.wantedFocus = null
      engine.onFocusRequest?.()
      if (node.key === engine.model.focusedKey) return
      engine.model.focusedKey = node.key
      engine.touch(true)
    })
  }

  const store: TreeStore<T> = {
    get tree() {
      return engine.model.parts.source.tree
    },
    get rowCount() {
      return engine.model.rows.count
    },
    get matchCount() {
      return engine.model.filter?.matchCount ?? 0
    },
    get focusedKey() {
      return engine.model.focusedKey
    },
    getRows: (start, end) => engine.model.getRows(start, end),
    getRow(key) {
      const node = engine.model.index.nodes.get(key)
      return node ? engine.model.getRow(node) : null
    },
    getRowIndex: (key) => engine.model.rowIndexOf(key),

    ...foldActions(engine),
    ...checkActions(engine),
    ...selectActions(engine),
    getExpandedKeys: () => engine.model.parts.expansion.keys().slice(),
    getSelectedKeys: () => engine.model.parts.selection.keys().slice(),
    getCheckedKeys(strategy) {
      const { checks } = engine.model.parts
      return strategy ? checks.shown.keys(toStrategy(strategy)) : checks.keys().slice()
    },
    getIndeterminateKeys: () => engine.model.parts.checks.shown.mixedKeys(),

    focus(key) {
      const { model } = engine
      const node = model.index.nodes.get(key)
      if (node && model.canFocus(node)) focus(focusableAbove(model, node))
    },
    moveFocus(move) {
      oneOf('move', move, ['next', 'prev', 'parent', 'child', 'first', 'last'])
      focus(focusTarget(engine.model, move))
    },

    load: (key) => engine.batch(() => loader.load(engine.model.index.nodes.get(key))),
    setOptions: (changes) => engine.batch(() => engine.adopt(engine.propose(changes))),
    subscribe(listener) {
      // Wrapped, so that subscribing one function twice gives two subscriptions.
      const subscription = (): void => listener()
      engine.batch(() => {
        listeners.add(subscription)
        loader.state = 'running'
      })
      return () => void listeners.delete(subscription)
    },
    batch: (run) => engine.batch(run),
    snapshot: () => takeSnapshot(engine),
    restore: (snapshot) => restoreSnapshot(engine, snapshot),
    destroy() {
      listeners.clear()
      engine.batch(() => loader.stop())
    },
  }
  return Object.defineProperty(store, Symbol.for(ENGINE), { value: () => engine })
}
