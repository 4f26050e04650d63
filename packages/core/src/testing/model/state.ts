import type { CheckOptions, Key, SelectionMode } from '../../index'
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
    return [...keysOf(this.nodes.all).filter((key) => members.has(key)), ...this.nodes.strays(keys)]
  }

  put(name: Name, keys: Key[]): void {
    const holder = this.controlled.includes(name) ? 'drafts' : 'values'
    this[holder] = { ...(this[holder] as Values), [name]: keys }
  }

  /** What an action does: it leaves the value alone unless it changes it. */
  change(name: Name, keys: Key[]): void {
    const next = this.written(name, keys)
    if (!isSame(name, next, this.written(name, this.latest(name)))) this.put(name, next)
    this.settleFocus()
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
  }
}

/** Order matters in the selection alone. */
export function isSame(name: Name, a: Key[], b: Key[]): boolean {
  const members = new Set(b)
  const isThere = (key: Key, at: number) => (name === 'selected' ? b[at] === key : members.has(key))
  return a.length === b.length && a.every(isThere)
}
