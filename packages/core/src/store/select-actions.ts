import { toActionKeys } from '../tree/create-tree'
import type { Key } from '../tree/keys'
import { withDescendants } from '../tree/walk'
import { loneKey } from './changes'
import type { Engine } from './engine'
import { canSelect } from './selection'
import type { TreeStore } from './tree-store'

type SelectActions<T> = Pick<TreeStore<T>, 'select' | 'toggleSelected' | 'selectRange'>

export function selectActions<T>(engine: Engine<T>): SelectActions<T> {
  /** Where a range starts, and the keys that the last range from there added. */
  let anchor: Key | undefined
  let range: Key[] = []

  function pick(key: Key | undefined): void {
    anchor = key
    range = []
  }

  const select: SelectActions<T>['select'] = (given) => {
    const { index, parts } = engine.model
    const keys = toActionKeys(given)
    const nodes = keys === 'all' ? withDescendants(index.top.children) : index.find(keys)
    const picked = nodes.filter(canSelect).map((node) => node.key)
    if (parts.selectionMode === 'none' || (picked.length === 0 && keys.length > 0)) return
    const isSingle = parts.selectionMode === 'single'
    if (isSingle && keys === 'all') return
    pick(picked.at(-1))
    engine.change('selection', loneKey(keys), (selection) => {
      // A disabled row stays selected, unless that would leave no room for the new one.
      if (isSingle && picked.length > 0) return selection.replace(picked.slice(-1))
      const locked = selection.keys().filter((key) => index.nodes.get(key)?.disabled)
      return selection.replace(locked.concat(picked))
    })
  }

  return {
    select,
    toggleSelected(key) {
      const { index, parts } = engine.model
      const node = index.nodes.get(key)
      const selects = !parts.selection.latest.has(key)
      if (parts.selectionMode === 'none' || (node ? !canSelect(node) : selects)) return
      if (selects && parts.selectionMode === 'single') return select([key])
      pick(key)
      engine.change('selection', key, (selection) => selection.set(key, selects))
    },
    selectRange(key) {
      const { model } = engine
      const { parts, rows, focusedKey } = model
      if (parts.selectionMode !== 'multiple') return select([key])
      const to = model.rowIndexOf(key)
      if (to < 0) return
      if (model.rowIndexOf(anchor) < 0) {
        const starts = [parts.selection.latest.keys().at(-1), focusedKey, key]
        pick(starts.find((start) => model.rowIndexOf(start) >= 0)!)
      }
      const from = model.rowIndexOf(anchor)
      const nodes = rows.slice(Math.min(from, to), Math.max(from, to) + 1).filter(canSelect)
      const keys = (from > to ? nodes.reverse() : nodes).map((node) => node.key)
      engine.change('selection', key, (selection) => {
        const kept = new Set(selection.keys())
        for (const added of range) kept.delete(added)
        range = keys.filter((added) => !kept.has(added))
        return selection.replace([...kept, ...range])
      })
    },
  }
}
