import { expect, it } from 'vitest'
import type { Key } from '../../index'
import { createApp, isAmbiguous, type App } from './testing/app'
import { forAll, loadAll, play } from './testing/play'
import { scripts, USE } from './testing/scripts'
import { createServer } from './testing/server'
import { settle } from './testing/steps'

const NO_VALUES = { checkedKeys: [], expandedKeys: [], selectedKeys: [] }

const stateOf = ({ store }: App, keys: Key[]) =>
  keys.map((key) => {
    const { expanded, selected } = store.getRow(key) ?? {}
    return `${key} ${expanded} ${selected}`
  })

const checksOf = ({ store }: App) =>
  store.tree.flatten().map(({ key }) => `${key} ${store.getRow(key)!.checkState}`)

it('restores a snapshot with one request for paths, and no page but the first of an open branch', () => {
  const limits = { steps: USE, hasPaths: [true], accordion: [false] } as const
  return forAll(scripts(limits), 200, async (app, steps) => {
    const { script, log } = app
    await play(app, [...steps, ['clear', 0, 0], ['settle', 0, 0]])
    const snapshot = JSON.parse(JSON.stringify(app.store.snapshot()))
    log.push(`  elsewhere, restore ${JSON.stringify(snapshot)}`)
    const other = createApp(script, createServer(script, log), log, NO_VALUES)
    other.store.restore(snapshot)
    await settle(other)

    const { calls } = other.server
    const pages = calls.filter(({ kind }) => kind === 'page')
    const mayAsk = [null, ...snapshot.expandedKeys]
    expect(calls.length - pages.length, 'requests for paths').toBeLessThanOrEqual(1)
    expect(
      pages.filter(({ keys, cursor }) => cursor !== undefined || !mayAsk.includes(keys[0])),
    ).toEqual([])
    const keys = [...snapshot.expandedKeys, ...snapshot.selectedKeys, ...snapshot.checkedKeys]
    expect(stateOf(other, keys)).toEqual(stateOf(app, keys))
    expect(other.store.focusedKey).toBe(snapshot.focusedKey)
    if (isAmbiguous(app)) return
    await loadAll(app)
    await loadAll(other)
    expect(checksOf(other)).toEqual(checksOf(app))
  })
})
