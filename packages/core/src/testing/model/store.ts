import type { Key, Row, TreeSnapshot } from '../../index'
import type { Item } from '../notation'
import { modelActions, without } from './actions'
import { Checks } from './checks'
import { modelEditor } from './editor'
import { below, isChoice, keysOf, Nodes, Refusal, type Node } from './nodes'
import { isSame, NAMES, type Name, type Rules, type State, type Values } from './state'
import { labelOf } from './view'

/** The rest of the store: options, loading, snapshots, callbacks and rows. */
export class Model {
  readonly actions
  readonly editor

  constructor(readonly state: State) {
    this.actions = modelActions(state)
    this.editor = modelEditor(state)
  }

  /** Runs an action or a batch, and gives the values that the callbacks get. */
  transact(run: () => void): Partial<Values> {
    const { state } = this
    const { values } = state
    const before = NAMES.map((name) => state.written(name))
    run()
    const due: Partial<Values> = {}
    NAMES.forEach((name, at) => {
      if (state.latest(name) === values[name]) return
      const keys = state.written(name, state.latest(name))
      const isNews = [before[at]!, state.written(name)].some((old) => !isSame(name, keys, old))
      if (isNews) due[name] = keys
    })
    state.drafts = {}
    this.requestOpenBranches()
    return due
  }

  /** The owner passes a value in. To open a branch in this way is to retry it. */
  pass(name: Name, keys: Key[]): void {
    const { state } = this
    const opened = name === 'expanded' ? without(keys, state.values.expanded) : []
    for (const { key, loaded } of state.nodes.find(opened)) if (!loaded) state.errors.delete(key)
    state.values = { ...state.values, [name]: keys }
    state.settleFocus()
    this.requestOpenBranches()
  }

  setData(data: Item[]): void {
    const { state } = this
    const wasAbsent = !state.nodes.has(state.wantedFocus!)
    state.replant(new Nodes(data, state.loads, state.locked))
    if (wasAbsent && state.nodes.has(state.wantedFocus!)) {
      Object.assign(state, { focusedKey: state.wantedFocus, wantedFocus: null })
    }
    Object.assign(state, { data, loads: state.nodes.loads })
    Object.assign(this.editor.history, { past: [], future: [] })
    state.settleFocus()
  }

  setLocked(locked: Key[]): void {
    const { state } = this
    state.locked = locked
    state.replant(new Nodes(state.data, state.loads, locked))
  }

  /** The store's own checks outlast a change of strategy; an owner's value is read anew. */
  setRules(changes: Partial<Rules>): void {
    const { state } = this
    const { checkStrategy = state.rules.checkStrategy } = changes
    if (checkStrategy !== state.rules.checkStrategy && !state.controlled.includes('checked')) {
      state.values.checked = state.checks().value(checkStrategy)
    }
    state.rules = { ...state.rules, ...changes }
  }

  setFilter(text: string | null): void {
    const { state } = this
    const filter = text?.trim() ?? ''
    if (filter !== state.filter) Object.assign(state, { filter, folds: new Map() })
    state.settleFocus()
  }

  restore(snapshot: TreeSnapshot): void {
    const { state } = this
    const { checkStrategy, checkedKeys, expandedKeys, loadedKeys, focusedKey } = snapshot
    const checks = new Checks(state.nodes, { ...state.rules, checkStrategy }, checkedKeys)
    const own = state.rules.checkStrategy
    state.put('checked', own === checkStrategy ? [...checkedKeys] : checks.value(own))
    state.put('expanded', [...expandedKeys])
    state.put('selected', [...snapshot.selectedKeys])
    const isHere = focusedKey === null || state.nodes.has(focusedKey)
    if (isHere) state.focusedKey = focusedKey
    state.wantedFocus = isHere ? null : focusedKey
    state.wanted = loadedKeys
    for (const key of [...expandedKeys, ...loadedKeys]) state.errors.delete(key)
    state.settleFocus()
  }

  load(key: Key): void {
    if (this.state.nodes.get(key)?.kind !== 'branch') return
    this.state.pending.set(key, {})
    this.state.errors.delete(key)
  }

  requestOpenBranches(): void {
    const { nodes, values, folds, wanted, pending, errors } = this.state
    const openForNow = [...folds.keys()].filter((key) => folds.get(key))
    for (const { key, loaded } of nodes.find([...values.expanded, ...openForNow, ...wanted])) {
      if (!loaded && !pending.has(key) && !errors.has(key)) this.load(key)
    }
    this.state.wanted = nodes.strays(wanted)
  }

  answer(key: Key, items: Item[]): void {
    const { state } = this
    const branch = state.nodes.get(key)!
    const loads = new Map(state.loads).set(key, { items, over: branch.item.children })
    const before = state.written('checked')
    let nodes
    try {
      nodes = new Nodes(state.data, loads, state.locked)
    } catch (error) {
      if (error instanceof Refusal) return this.fail(key, error)
      throw error
    }
    for (const each of [key, ...keysOf(below(branch))]) {
      state.pending.delete(each)
      state.errors.delete(each)
    }
    if (branch.children.length > 0) Object.assign(this.editor.history, { past: [], future: [] })
    state.loads = new Map([...loads].filter(([key]) => nodes.has(key)))
    state.replant(nodes)
    const after = state.written('checked')
    if (!isSame('checked', before, after)) state.put('checked', after)
    if (keysOf(below(nodes.get(key)!)).includes(state.wantedFocus!)) {
      Object.assign(state, { focusedKey: state.wantedFocus, wantedFocus: null })
    }
    state.settleFocus()
  }

  fail(key: Key, error: unknown): void {
    const { state } = this
    const view = state.view()
    const node = state.nodes.get(key)!
    state.pending.delete(key)
    state.errors.set(key, error)
    if (state.filter && view.passes(node) && view.isOpen(node)) state.folds.set(key, false)
    state.change('expanded', without(state.values.expanded, [key]))
  }

  /** The row of every node. One that the filter leaves out has no place among its siblings. */
  allRows(): Map<Key, Partial<Row<Item>>> {
    const { state } = this
    const [view, checks] = [state.view(), state.checks()]
    const selected = new Set(state.values.selected)
    const places = new Map<Node, object>()
    for (const siblings of [state.nodes.roots, ...state.nodes.all.map((node) => node.children)]) {
      const shown = siblings.filter(view.passes)
      const set = shown.filter((node) => node.kind !== 'divider')
      for (const node of shown) places.set(node, { posInSet: 0, setSize: set.length })
      set.forEach((node, at) => places.set(node, { posInSet: at + 1, setSize: set.length }))
    }
    const rowOf = (node: Node): Partial<Row<Item>> => ({
      key: node.key,
      data: node.item,
      label: labelOf(node),
      level: node.level,
      ...places.get(node),
      isLeaf: node.kind === 'leaf' || node.kind === 'divider',
      isGroup: node.kind === 'group',
      ignored: node.kind === 'divider',
      disabled: node.disabled,
      expanded: view.isOpen(node),
      selected: isChoice(node) && selected.has(node.key),
      focused: node.key === state.focusedKey,
      checkState: checks.stateOf(node),
      matched: view.matches.has(node),
      loading: state.pending.has(node.key),
      error: state.errors.get(node.key),
    })
    return new Map(state.nodes.all.map((node) => [node.key, rowOf(node)]))
  }
}
