import type { Key, Row, TreeSnapshot } from '../../index'
import type { Item } from '../notation'
import { modelActions, without } from './actions'
import { Checks, wholeBranches } from './checks'
import { modelEditor } from './editor'
import { above, below, isChoice, keysOf, Nodes, Refusal, type Node } from './nodes'
import { isSame, NAMES, type Name, type Rules, type State, type Values } from './state'
import { labelOf } from './view'

/** The rest of the store: options, loading, snapshots, callbacks and rows. */
export class Model {
  readonly actions
  readonly editor
  /** The values of checks that have been offered and not passed back, and what the last clears. */
  offers: Key[][] = []
  offeredClearing: Key[] | undefined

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
      if (name !== 'checked' || !state.controlled.includes(name)) return
      if (isNews) {
        ;[this.offers, this.offeredClearing] = [[...this.offers, keys], state.draftClearing]
      } else if (state.checks(keys).listsMixed && state.checks(keys).unknown.length > 0) {
        // No value will come back, so a branch that has ceased to be undecided shows it at once.
        state.values = { ...state.values, checked: [...state.values.checked] }
        wholeBranches.set(state.values.checked, wholeBranches.get(keys)!)
      }
    })
    state.drafts = {}
    state.draftClearing = undefined
    this.requestOpenBranches()
    return due
  }

  /** The owner passes a value in. To open a branch in this way is to retry it. */
  pass(name: Name, keys: Key[]): void {
    const { state } = this
    const opened = name === 'expanded' ? without(keys, state.values.expanded) : []
    for (const { key, loaded } of state.nodes.find(opened)) if (!loaded) state.errors.delete(key)
    if (name === 'checked') this.passChecks([...keys])
    else state.values = { ...state.values, [name]: keys }
    state.settleFocus()
    this.requestOpenBranches()
  }

  passChecks(keys: Key[]): void {
    const { state, offers } = this
    if (isSame('selected', keys, state.values.checked)) return
    const isLast = offers.length > 0 && isSame('selected', keys, offers.at(-1)!)
    const at = isLast
      ? offers.length - 1
      : offers.findIndex((each) => isSame('checked', each, keys))
    wholeBranches.set(keys, wholeBranches.get(offers[at]!) ?? [])
    const unknown = state.nodes.unknown(offers.at(-1) ?? state.values.checked)
    const isOther = state.nodes.unknown(keys).some((key) => !unknown.includes(key))
    state.values = { ...state.values, checked: keys }
    state.clearing = isOther
      ? []
      : state.stillClearing(this.offeredClearing ?? state.clearing, keys)
    this.offers = at < 0 ? [] : offers.slice(at + 1)
    if (this.offers.length === 0) this.offeredClearing = undefined
  }

  /** `isEcho` is for a copy of the editor's last output, which leaves the history alone. */
  setData(data: Item[], isEcho = false): void {
    const { state } = this
    const wasAbsent = !state.nodes.has(state.wantedFocus!)
    state.replant(new Nodes(data, state.loads, state.locked))
    if (wasAbsent && state.nodes.has(state.wantedFocus!)) {
      Object.assign(state, { focusedKey: state.wantedFocus, wantedFocus: null })
    }
    state.data = data
    state.clearing = state.stillClearing(state.clearing)
    if (!isEcho) Object.assign(this.editor.history, { past: [], future: [] })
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
    state.put(
      'selected',
      snapshot.selectedKeys.slice(state.rules.selectionMode === 'single' ? -1 : 0),
    )
    const isHere = focusedKey === null || state.nodes.has(focusedKey)
    if (isHere) state.focusedKey = focusedKey
    state.wantedFocus = isHere ? null : focusedKey
    state.wanted = loadedKeys
    for (const key of [...expandedKeys, ...loadedKeys]) state.errors.delete(key)
    state.settleFocus()
  }

  load(key: Key, isExplicit = true): void {
    if (this.state.nodes.get(key)?.kind !== 'branch') return
    this.state.pending.set(key, { isExplicit })
    this.state.errors.delete(key)
  }

  requestOpenBranches(): void {
    const { nodes, values, folds, wanted, pending, errors } = this.state
    const openForNow = [...folds.keys()].filter((key) => folds.get(key))
    for (const { key, loaded } of nodes.find([...values.expanded, ...openForNow, ...wanted])) {
      if (!loaded && !pending.has(key) && !errors.has(key)) this.load(key, false)
    }
    for (const key of this.state.clearing) if (!pending.has(key)) this.load(key, false)
    this.state.wanted = nodes.unknown(wanted)
  }

  /** The tree with an answer in it. Only `store.load` takes keys from where another load put them. */
  withAnswer(branch: Node, items: Item[]): Nodes {
    const { state } = this
    const loads = new Map(state.loads).set(branch.key, { items, over: branch.item.children })
    const { isExplicit } = state.pending.get(branch.key) as { isExplicit: boolean }
    const listed = state.nodes.find(keysOf(new Nodes(items, loads).all))
    const elsewhere = listed.filter((node) => !above(node).includes(branch))
    for (const node of keysOf(new Nodes(items).all).flatMap((key) => state.nodes.get(key) ?? [])) {
      if (!elsewhere.includes(node)) continue
      const isFromLoad = above(node).some(({ key }) => state.loads.has(key))
      const isAbove = node === branch || above(branch).includes(node)
      // What is below a node that is taken is free to be listed.
      if (above(node).some((up) => elsewhere.includes(up))) continue
      if (!isExplicit || !isFromLoad || isAbove) throw new Refusal('duplicate-key')
      const { key, item, children } = node.parent!
      const load = state.loads.get(key)
      loads.set(key, {
        items: children.filter((child) => !elsewhere.includes(child)).map((child) => child.item),
        over: load && load.items !== item.children ? load.over : item.children,
      })
    }
    const inner = new Nodes(items, loads)
    for (const [key, load] of inner.loads) loads.set(key, load)
    return new Nodes(state.data, loads, state.locked)
  }

  answer(key: Key, items: Item[]): void {
    const { state } = this
    const old = state.nodes
    const branch = old.get(key)!
    const before = state.written('checked')
    const isClearing = state.clearing.includes(key)
    let nodes: Nodes
    try {
      nodes = this.withAnswer(branch, items)
    } catch (error) {
      if (error instanceof Refusal) return this.fail(key, error)
      throw error
    }
    const arrived = keysOf(below(nodes.get(key)!))
    for (const each of [key, ...arrived]) {
      const { isExplicit } = (state.pending.get(each) ?? {}) as { isExplicit?: boolean }
      if (each === key || !isExplicit) state.pending.delete(each)
      state.errors.delete(each)
    }
    this.editor.overtake(branch.children.length > 0 || old.find(arrived).length > 0, arrived)
    state.replant(nodes)
    const after = state.written('checked')
    if (!isSame('checked', before, after)) state.put('checked', after)
    if (isClearing) state.tick([key], false)
    if (arrived.includes(state.wantedFocus!) && !old.has(state.wantedFocus!)) {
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
    state.clearing = without(state.clearing, [key])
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
