import type { CheckOptions, Key, Keys, SelectionMode } from '../../index'
import type { Item } from '../notation'
import { Checks } from './checks'
import { keysOf, Nodes, type Loads } from './nodes'
import { View } from './view'

export const NAMES = ['checked', 'expanded', 'selected'] as const
export type Name = (typeof NAMES)[number]
export type Values = Record<Name, Key[]>

export interface Rules extends Required<CheckOptions> {
  selectionMode: SelectionMode
}

/** All that the model knows. Each of the three values is just the keys last passed in or made. */
export class State {
  data: Item[] = []
  loads: Loads = new Map()
  /** The keys that `getDisabled` adds to the items' own. */
  locked: Key[] = []
  nodes = new Nodes([])
  /** What actions have made of controlled values, until the owner has been asked. */
  drafts: Partial<Values> = {}
  filter = ''
  folds = new Map<Key, boolean>()
  focusedKey: Key | null = null
  /** Each pending request is an object of its own, which tells it from an earlier one. */
  pending = new Map<Key, object>()
  errors = new Map<Key, unknown>()
  /** Unchecked branches that are loaded to find the keys below them: as shown, and in the draft. */
  clearing: Key[] = []
  draftClearing: Key[] | undefined
  /** What a restored snapshot still waits for. */
  wanted: Key[] = []
  wantedFocus: Key | null = null

  constructor(
    public rules: Rules,
    public values: Values,
    readonly controlled: Name[],
  ) {}

  latest(name: Name): Key[] {
    return this.drafts[name] ?? this.values[name]
  }

  checks(value = this.latest('checked')): Checks {
    return new Checks(this.nodes, this.rules, value)
  }

  view(expanded = this.values.expanded): View {
    return new View(this.nodes, expanded, this.filter, this.folds)
  }

  /** A value as the store gives it out. */
  written(name: Name, keys = this.values[name]): Key[] {
    if (name === 'checked') return this.checks(keys).value()
    const members = new Set(keys)
    if (name === 'selected') return [...members]
    return [
      ...keysOf(this.nodes.all).filter((key) => members.has(key)),
      ...this.nodes.unknown(keys),
    ]
  }

  put(name: Name, keys: Key[]): void {
    const holder = this.controlled.includes(name) ? 'drafts' : 'values'
    this[holder] = { ...(this[holder] as Values), [name]: keys }
  }

  /** What an action does: it leaves the value alone unless it changes it. */
  change(name: Name, keys: Key[]): void {
    const next = this.written(name, keys)
    const mixedIn = (value: Key[]) => (name === 'checked' ? this.checks(value).mixed() : [])
    const isNews =
      !isSame(name, next, this.written(name, this.latest(name))) ||
      !isSame(name, mixedIn(next), mixedIn(this.latest(name)))
    if (isNews) this.put(name, next)
    this.settleFocus()
  }

  /** Checks or unchecks. What is unchecked and not loaded may have keys of the value below it. */
  tick(keys: Keys, on: boolean): void {
    const checks = this.checks()
    const hasUnknown = checks.listsMixed && checks.unknown.length > 0 && keys !== 'all'
    const reached = hasUnknown && !on ? this.nodes.find(keys).flatMap((n) => checks.reach(n)) : []
    const unloaded = reached.filter((node) => !node.loaded && checks.stateOf(node) !== 'unchecked')
    this.change('checked', checks.set(keys, on).value())
    const clearing = this.stillClearing([
      ...(this.draftClearing ?? this.clearing),
      ...keysOf(unloaded),
    ])
    this[this.controlled.includes('checked') ? 'draftClearing' : 'clearing'] = clearing
  }

  stillClearing(keys: Key[], value = this.latest('checked')): Key[] {
    const checks = this.checks(value)
    return keysOf(
      this.nodes.find(keys).filter((n) => !n.loaded && checks.stateOf(n) === 'unchecked'),
    )
  }

  settleFocus(): void {
    this.focusedKey = this.view().settle(this.focusedKey)
  }

  /** Takes another tree. Requests and errors end with their branch, or when it gets children. */
  replant(nodes: Nodes): void {
    const stands = ([key]: [Key, unknown]) =>
      nodes.get(key)?.kind === 'branch' && (this.nodes.get(key)!.loaded || !nodes.get(key)!.loaded)
    this.pending = new Map([...this.pending].filter(stands))
    this.errors = new Map([...this.errors].filter(stands))
    this.focusedKey = this.view().heir(this.focusedKey, nodes)
    this.nodes = nodes
    this.loads = nodes.loads
    const isUnloaded = (key: Key) => nodes.get(key)?.loaded === false
    this.clearing = this.clearing.filter(isUnloaded)
    this.draftClearing &&= this.draftClearing.filter(isUnloaded)
  }
}

/** Order matters in the selection alone. */
export function isSame(name: Name, a: Key[], b: Key[]): boolean {
  const members = new Set(b)
  const isThere = (key: Key, at: number) => (name === 'selected' ? b[at] === key : members.has(key))
  return a.length === b.length && a.every(isThere)
}
