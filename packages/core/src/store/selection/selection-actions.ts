import { toActionKeys } from '../../tree/create-tree'
import type { Key } from '../../tree/keys'
import { withDescendants } from '../../tree/walk'
import type { StoreContext } from '../context'
import type { TreeStore } from '../tree-store'
import { loneKey } from '../values/details'
import { Range } from './range'
import { canSelect, type Selection } from './selection'

type SelectionActions<T> = Pick<TreeStore<T>, 'select' | 'toggleSelected' | 'selectRange'>

export function selectionActions<T>(context: StoreContext<T>): SelectionActions<T> {
  const range = new Range<T>()

  /** An action that `maxKeys` refuses leaves the range as it was, too. */
  function act(
    key: Key | undefined,
    adds: boolean,
    mutate: (selection: Selection<T>) => boolean,
  ): void {
    const restore = context.state.settings.maxKeys < Infinity ? range.checkpoint() : undefined
    if (!context.act('selection', key, mutate, adds)) restore?.()
  }

  const select: SelectionActions<T>['select'] = (given) => {
    const { index, selectionMode } = context.model
    const keys = toActionKeys(given)
    const nodes = keys === 'all' ? withDescendants(index.top.children) : index.find(keys)
    const picked = nodes.filter(canSelect).map((node) => node.key)
    if (selectionMode === 'none' || (picked.length === 0 && keys.length > 0)) return
    const isSingle = selectionMode === 'single'
    if (isSingle && keys === 'all') return
    act(loneKey(keys), picked.length > 0, (selection) => {
      range.startAt(picked.at(-1))
      // A disabled row stays selected, unless that would leave no room for the new one.
      if (isSingle && picked.length > 0) return selection.replace(picked.slice(-1))
      const locked = selection.keys().filter((key) => index.nodes.get(key)?.disabled)
      return selection.replace(locked.concat(picked))
    })
  }

  return {
    select,
    toggleSelected(key) {
      const { index, selectionMode } = context.model
      const node = index.nodes.get(key)
      const selects = !context.state.selection.latest.has(key)
      const isAllowed = selects
        ? node && canSelect(node)
        : !node || (node.isChoice && !node.disabled)
      if (selectionMode === 'none' || !isAllowed) return
      if (selects && selectionMode === 'single') return select([key])
      act(key, selects, (selection) => {
        range.startAt(key)
        return selection.set(key, selects)
      })
    },
    selectRange(key) {
      const { model, state } = context
      if (model.selectionMode !== 'multiple') return select([key])
      const to = model.rowIndexOf(key)
      if (to < 0) return
      if (model.rowIndexOf(range.anchor) < 0) {
        const starts = [state.selection.latest.keys().at(-1), model.focusedKey, key]
        range.startAt(starts.find((start) => model.rowIndexOf(start) >= 0)!)
      }
      const named = model.nodeOf(key)!.isMore ? undefined : key
      act(named, true, (selection) => range.extendTo(to, selection, model))
    },
  }
}
