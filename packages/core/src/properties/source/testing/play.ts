import type fc from 'fast-check'
import { vi } from 'vitest'
import type { Key } from '../../../index'
import { settled } from '../../../testing/server'
import { VALUES } from '../../testing/app'
import { hold } from '../../testing/hold'
import { print, printKey, printKeys } from '../../testing/items'
import { createApp, savedValues, type App } from './app'
import type { Script, Step } from './scripts'
import { createServer } from './server'
import { plan, settle, type Move } from './steps'

/** Is called before each step, and may give a function to call after it. */
export type Watcher = (move: Move) => (() => void) | void

export async function play(app: App, steps: Step[], watch?: Watcher): Promise<void> {
  for (const step of steps) {
    const move = plan(app, step)
    if (!move) continue
    app.log.push(`  ${move.name} ${move.text}`.trimEnd())
    app.played.add(move.name)
    const after = watch?.(move)
    await move.run()
    await settled()
    after?.()
  }
}

/** As a user would who clears the search, expands every branch and loads every page. */
export async function loadAll(app: App, { reloads = false } = {}): Promise<void> {
  const { store, log } = app
  store.setOptions({ accordion: false })
  const reloaded = new Set<Key | null>()
  await play(app, [
    ['clear', 0, 0],
    ['settle', 0, 0],
  ])
  for (let round = 0; round < 200; round++) {
    const rows = store.getRows()
    const branches = rows.filter((row) => !row.isLeaf && !row.isGroup)
    const closed = branches.filter((row) => !row.expanded).map(({ key }) => key)
    const more = rows.filter((row) => row.isMore).map(({ key }) => key)
    const stale = [null, ...branches.map(({ key }) => key)].find((key) =>
      reloads
        ? !reloaded.has(key)
        : key === null
          ? rows.length === 0 && store.error !== undefined
          : store.getRow(key)!.expanded && !store.tree.getNode(key)!.loaded,
    )
    if (stale === undefined && closed.length + more.length === 0) return
    if (stale !== undefined) {
      log.push(`  reload ${printKey(stale ?? '/')}`)
      reloaded.add(stale)
      void store.load(stale)
    } else {
      log.push(`  expand ${printKeys(closed)}, and load more`)
      store.expand(closed)
      for (const key of more) void store.load(key)
    }
    await settle(app)
  }
  throw new Error('There is always more to load.')
}

function describeStart({ script, values }: App): string[] {
  const { checks, checkStrategy, pageSize, maxKeys, tree, inline } = script
  const flags = Object.keys(script).filter((name) => script[name] === true)
  const strategy = checks === 'cascade' ? `'${checkStrategy}'` : `checks ${checks}`
  return [
    [
      strategy,
      `values ${script.values}`,
      `pages of ${pageSize}, maxKeys ${maxKeys}`,
      ...flags,
    ].join(', '),
    `  server ${print(tree)}${inline.length > 0 ? `, with branch ${inline} inline` : ''}`,
    `  ${VALUES.map((name) => `${name} ${printKeys(values[name])}`).join(', ')}`,
  ]
}

/** Holds `property` for an app of each script, none of whose first calls has been answered. */
export async function forAll(
  scripts: fc.Arbitrary<Script>,
  count: number,
  property: (app: App, steps: Step[]) => Promise<void>,
): Promise<void> {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  await hold(scripts, count, async (script, log) => {
    vi.clearAllTimers()
    const server = createServer(script, log)
    const app = createApp(script, server, log, savedValues(script, server))
    log.unshift(...describeStart(app))
    await property(app, script.steps)
  }).finally(vi.useRealTimers)
}
