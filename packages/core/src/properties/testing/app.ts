// A store and an editor inside an app, which holds the data and the values as its script says.
import { createTreeEditor, createTreeStore, type Key, type TreeStoreOptions } from '../../index'
import type { Item } from '../../testing/notation'
import { fakeServer } from '../../testing/server'
import { createBackend } from './backend'
import { freeze, print, printKeys, share } from './items'
import { ruleOptions } from './rules'
import type { Script } from './scripts'

export const VALUES = ['checkedKeys', 'expandedKeys', 'selectedKeys'] as const
export type ValueName = (typeof VALUES)[number]

const capital = (name: string): string => name[0]!.toUpperCase() + name.slice(1)

/** One call of an `on…Change`. */
export interface Change {
  name: ValueName
  keys: Key[]
  details: { added: Key[]; removed: Key[] }
  /** The value that the app had, and the newer ones that it had been given but not passed back. */
  previous: Key[]
  unanswered: Key[][]
}

export function checkOptions({ checks, checkStrategy }: Script) {
  if (checks === 'down' || checks === 'grant') return { checkStrategy, checkSpread: checks }
  return { checkStrategy, cascade: checks === 'cascade' }
}

export type App = ReturnType<typeof createApp>

export function createApp(script: Script, log: string[], extra: Partial<TreeStoreOptions<Item>>) {
  const backend = createBackend(script.tree, script.lazy)
  const { requests, loadChildren } = fakeServer()
  const isControlled = script.values !== 'uncontrolled'
  const perValue = <T>(make: (name: ValueName) => T) =>
    Object.fromEntries(VALUES.map((name) => [name, make(name)])) as Record<ValueName, T>
  const unanswered = perValue((): Key[][] => [])

  function hear(name: ValueName, keys: Key[], details: Change['details']): void {
    log.push(`    → ${name} ${printKeys(keys)}`)
    const previous = app.values[name]
    app.changes.push({ name, keys, details, previous, unanswered: [...unanswered[name]] })
    if (!isControlled) return void (app.values[name] = keys)
    unanswered[name].push(keys)
    const passBack = () => {
      unanswered[name].shift()
      app.values[name] = freeze([...keys])
      store.setOptions({ [name]: app.values[name] })
      return `${name} ${printKeys(keys)}`
    }
    if (script.values === 'at once') passBack()
    if (script.values === 'late') app.late.push(passBack)
  }

  function setData(data: Item[]): void {
    if (script.copy === 'clone') app.data = structuredClone(data)
    else app.data = script.copy === 'share' ? share(app.data, data) : data
    store.setOptions({ data: freeze(app.data) })
  }

  function onDataChange(data: Item[]): void {
    log.push(`    → data ${print(data)}`)
    app.outputs.push(data)
    if (app.refusesEdits) {
      app.refusesEdits = false
      return editor.undo()
    }
    const passBack = () => {
      setData(data)
      return `data ${print(data)}`
    }
    if (script.echo === 'at once') passBack()
    if (script.echo === 'late') app.late.push(passBack)
  }

  const data = backend.roots()
  const valueOptions = VALUES.flatMap((name) => [
    [isControlled ? name : `default${capital(name)}`, script[name]],
    [`on${capital(name)}Change`, (keys, details) => hear(name, keys, details)],
  ])
  const store = createTreeStore<Item>({
    data,
    checkable: true,
    selectionMode: 'multiple',
    immutable: script.immutable,
    loadChildren,
    ...checkOptions(script),
    ...ruleOptions(script),
    ...Object.fromEntries(valueOptions),
    ...extra,
  })
  const editor = createTreeEditor(store, { onDataChange })
  const app = {
    ...{ script, log, store, editor, backend, requests, data, setData, isControlled },
    /** The last value that was passed in or, if it is not controlled, given out. */
    values: perValue((name) => script[name]),
    read: (name: ValueName): Key[] => store[`get${capital(name)}`](),
    changes: [] as Change[],
    outputs: [] as Item[][],
    /** What is on its way back to the store, oldest first. Each says what it passed. */
    late: [] as (() => string)[],
    /** Whether the next edit is undone inside `onDataChange`. */
    refusesEdits: false,
    filter: '',
    /** The branches that an action or a failed load may have toggled since the filter last changed. */
    toggled: new Set<Key>(),
    inserted: 0,
    hasMovedOnServer: false,
  }
  store.subscribe(() => store.getRows())
  return app
}
