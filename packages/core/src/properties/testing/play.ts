import type fc from 'fast-check'
import type { TreeStore, TreeStoreOptions } from '../../index'
import type { Item } from '../../testing/notation'
import { settled } from '../../testing/server'
import { createApp, VALUES, type App } from './app'
import { hold } from './hold'
import { print, printKey, printKeys } from './items'
import type { Script, Step } from './scripts'
import { plan, type Move } from './steps'

/** Is called before each step, and may give a function to call after it. */
export type Watcher = (move: Move) => (() => void) | void

export type Start = (
  changes?: Partial<Script>,
  options?: Partial<TreeStoreOptions<Item>>,
) => Promise<App>

export async function play(app: App, steps: Step[], watch?: Watcher): Promise<void> {
  for (const step of steps) {
    const move = plan(app, step)
    if (!move) continue
    app.log.push(`  ${move.name} ${move.text}`.trimEnd())
    if (/^(expand|collapse|answer|fail|reload)$/.test(move.name)) app.toggled.add(move.key!)
    const after = watch?.(move)
    await move.run()
    await settled()
    after?.()
  }
}

/** Plays one step for as long as it has something to act on. */
export async function exhaust(app: App, name: Step[0], watch?: Watcher): Promise<void> {
  for (let count = 0; plan(app, [name, 0, 0]); count++) {
    if (count > 200) throw new Error(`There is always more to ${name}.`)
    await play(app, [[name, 0, 0]], watch)
  }
}

/** One line for each node, hidden ones too, with these fields of its row. */
export function describeNodes(store: TreeStore<Item>, fields: string[]): string[] {
  return store.tree.flatten().map(({ key }) => {
    const row = { ...store.getRow(key)!, index: store.getRowIndex(key) }
    return `${printKey(key)}: ${fields.map((field) => `${field} ${row[field]}`).join(', ')}`
  })
}

function describeStart(script: Script, roots: Item[]): string[] {
  const { checks, checkStrategy, values, echo, copy, maxKeys } = script
  const flags = Object.keys(script).filter((name) => script[name] === true)
  const strategy = checks === 'cascade' ? `'${checkStrategy}'` : `checks ${checks}`
  return [
    [strategy, `values ${values}, echo ${echo}, copy ${copy}, maxKeys ${maxKeys}`, ...flags].join(
      ', ',
    ),
    `  data ${print(roots)}`,
    `  ${VALUES.map((name) => `${name} ${printKeys(script[name])}`).join(', ')}`,
  ]
}

/** Holds `property` for each script. A failure is shrunk, and told as what happened in it. */
export function forAll(
  scripts: fc.Arbitrary<Script>,
  count: number,
  property: (start: Start, script: Script) => Promise<void>,
): Promise<void> {
  return hold(scripts, count, (script, log) => {
    const start: Start = async (changes, options = {}) => {
      const changed = { ...script, ...changes }
      const app = createApp(changed, log, options)
      log.push(...describeStart(changed, app.data))
      await settled()
      return app
    }
    return property(start, script)
  })
}
