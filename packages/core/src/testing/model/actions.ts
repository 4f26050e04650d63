import type { FocusMove, Key, Keys } from '../../index'
import { above, isChoice, keysOf, type Node } from './nodes'
import type { State } from './state'

export const without = (keys: Key[], gone: readonly Key[]): Key[] => {
  const dropped = new Set(gone)
  return keys.filter((key) => !dropped.has(key))
}

const canSelect = (node: Node): boolean => isChoice(node) && !node.disabled

/** The store's actions on checks, expansion, selection and focus, under the same names. */
export function modelActions(state: State) {
  let anchor: Key | undefined
  let range: Key[] = []
  const nodesOf = (keys: Keys) => (keys === 'all' ? state.nodes.all : state.nodes.find(keys))
  const tick = (keys: Keys, on: boolean) => state.tick(keys, on)

  function fold(nodes: Node[], open: boolean): void {
    const view = state.view()
    const branches = nodes.filter((node) => node.kind === 'branch')
    for (const { key, loaded } of branches) if (open && !loaded) state.errors.delete(key)
    if (state.filter) {
      const flipped = branches.filter((node) => view.passes(node) && view.isOpen(node) !== open)
      for (const { key } of flipped) state.folds.set(key, open)
      return state.settleFocus()
    }
    const keys = state.latest('expanded')
    state.change('expanded', open ? [...keys, ...keysOf(branches)] : without(keys, keysOf(nodes)))
  }

  function select(keys: Keys): void {
    const mode = state.rules.selectionMode
    const picked = keysOf(nodesOf(keys).filter(canSelect))
    if (mode === 'none' || (mode === 'single' && keys === 'all')) return
    if (picked.length === 0 && keys.length > 0) return
    ;[anchor, range] = [picked.at(-1), []]
    const locked = state.latest('selected').filter((key) => state.nodes.get(key)?.disabled)
    const isLone = mode === 'single' && picked.length > 0
    state.change('selected', isLone ? picked.slice(-1) : [...locked, ...picked])
  }

  function focus(node: Node | undefined): void {
    if (node) [state.focusedKey, state.wantedFocus] = [node.key, null]
  }

  return {
    check: (keys: Keys) => tick(keys, true),
    uncheck: (keys: Keys) => tick(keys, false),
    toggleChecked(key: Key) {
      const node = state.nodes.get(key)
      if (!node) return tick([key], false)
      const checks = state.checks()
      const { passes } = state.view()
      const ends = checks.ends(node).filter((end) => end === node || passes(end))
      const isNarrowed = state.filter && checks.follows(node)
      tick(isNarrowed ? keysOf(ends) : [key], !ends.every((end) => checks.ticked.has(end)))
    },

    expand(keys: Keys) {
      const nodes = nodesOf(keys).filter((node) => keys !== 'all' || node.loaded)
      fold(nodes, true)
    },
    collapse: (keys: Keys) => fold(nodesOf(keys), false),
    toggleExpanded(key: Key) {
      const { isOpen } = state.view(state.filter ? undefined : state.latest('expanded'))
      for (const node of nodesOf([key])) fold([node], !isOpen(node))
    },
    reveal: (key: Key) => fold(nodesOf([key]).flatMap(above), true),

    select,
    toggleSelected(key: Key) {
      const node = state.nodes.get(key)
      const keys = state.latest('selected')
      const isOn = keys.includes(key)
      if (state.rules.selectionMode === 'none' || !(node ? canSelect(node) : isOn)) return
      if (state.rules.selectionMode === 'single' && !isOn) return select([key])
      ;[anchor, range] = [key, []]
      state.change('selected', isOn ? without(keys, [key]) : [...keys, key])
    },
    selectRange(key: Key) {
      if (state.rules.selectionMode !== 'multiple') return select([key])
      const rows = keysOf(state.view().rows())
      const keys = state.written('selected', state.latest('selected'))
      if (!rows.includes(key)) return
      if (!rows.includes(anchor!)) {
        anchor = [keys.at(-1)!, state.focusedKey!, key].find((start) => rows.includes(start))
        range = []
      }
      if (rows.indexOf(anchor!) > rows.indexOf(key)) rows.reverse()
      const span = nodesOf(rows.slice(rows.indexOf(anchor!), rows.indexOf(key) + 1))
      const kept = without(keys, range)
      range = without(keysOf(span.filter(canSelect)), kept)
      state.change('selected', [...kept, ...range])
    },

    focus: (key: Key) => focus(state.view().nearest(nodesOf([key]).find(isChoice))),
    moveFocus: (move: FocusMove) => focus(state.view().target(state.focusedKey, move)),
  }
}
