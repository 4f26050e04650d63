import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import type { Key, Row, TreeStore } from '../index'
import { STRATEGIES } from './arbitraries'
import { copies } from './model/editor'
import { keysOf, Refusal } from './model/nodes'
import type { Name, State } from './model/state'
import type { Model } from './model/store'
import type { Item } from './notation'

/** Compares, and says what was compared. It is much cheaper than `expect`, which counts here. */
export function same(what: string, actual: unknown, expected: unknown): void {
  try {
    deepStrictEqual(actual, expected)
  } catch (error) {
    throw new Error(`${what}: ${(error as Error).message}`, { cause: error })
  }
}

/** Keys that edits and reloads leave outside the tree were never given, so they have no order. */
export function tidy({ nodes }: State, name: Name, keys: Key[]): Key[] {
  const end = name === 'selected' ? -1 : keys.findIndex((key) => !nodes.has(key))
  return end < 0 ? keys : [...keys.slice(0, end), ...keys.slice(end).sort()]
}

/** Holds a store's rows and values against the model's. */
export class Comparison {
  readonly #seen = new Map<Key, Row<Item>>()

  constructor(
    readonly store: TreeStore<Item>,
    readonly model: Model,
  ) {}

  window(start?: number, end?: number): void {
    const { store, model } = this
    const shown = keysOf(model.state.view().rows())
    const expected = model.allRows()
    const rows = store.getRows(start, end)
    same('rowCount', store.rowCount, shown.length)
    same('rows', keysOf(rows), shown.slice(start, end))
    for (const row of rows) this.#row(row, expected.get(row.key)!)
  }

  everything(): void {
    const { store, model } = this
    const { state } = model
    const [view, checks] = [state.view(), state.checks()]
    const values: [Name, Key[], Key[]][] = [
      ['checked', store.getCheckedKeys(), checks.value()],
      ['expanded', store.getExpandedKeys(), state.written('expanded')],
      ['selected', store.getSelectedKeys(), state.written('selected')],
    ]
    for (const each of STRATEGIES) {
      values.push(['checked', store.getCheckedKeys(each), checks.value(each)])
    }
    same('nodes', keysOf(store.tree.flatten()), keysOf(state.nodes.all))
    for (const [name, actual, expected] of values) {
      same(name, tidy(state, name, actual), tidy(state, name, expected))
    }
    same('mixed', store.getIndeterminateKeys(), checks.mixed())
    same('matchCount', store.matchCount, view.matches.size)
    same('size', store.tree.size, state.nodes.all.length)
    same(
      'maxLevel',
      store.tree.maxLevel,
      Math.max(-1, ...state.nodes.all.map((node) => node.level)),
    )

    this.window()
    const places = new Map(view.rows().map(({ key }, at) => [key, at]))
    for (const [key, expected] of model.allRows()) {
      const node = store.tree.getNode(key)!
      this.#row(store.getRow(key)!, expected)
      same(`index of ${key}`, store.getRowIndex(key), places.get(key) ?? -1)
      ok((node.parent?.children ?? store.tree.roots)[node.index] === node, `links of ${key}`)
    }
  }

  #row(row: Row<Item>, expected: Partial<Row<Item>>): void {
    for (const field of Object.keys(expected) as (keyof Row<Item>)[]) {
      const [actual, wanted] = [row[field], expected[field]]
      if (actual === wanted) continue
      if (wanted instanceof Refusal) same('error', (actual as Refusal)?.code, wanted.code)
      else if (copies.has(wanted as Item)) same('data', actual, wanted)
      else strictEqual(actual, wanted, `${field} of ${row.key} is ${actual}, not ${wanted}`)
    }
    const last = this.#seen.get(row.key)
    const isEqual = last && Object.entries(last).every(([name, was]) => row[name as 'key'] === was)
    ok(!isEqual || last === row, `the row of ${row.key} is a new object, but has not changed`)
    this.#seen.set(row.key, row)
  }
}
