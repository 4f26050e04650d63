import { expect, it } from 'vitest'
import type { Key } from '../../index'
import { settled } from '../../testing/server'
import type { App } from './testing/app'
import { forAll, loadAll, play } from './testing/play'
import { expectServersTree, keysOf } from './testing/rows'
import { scripts, USE } from './testing/scripts'
import type { Call } from './testing/server'

const CALLERS = { page: 'loadChildren', paths: 'loadPaths', search: 'search' }
const CAUSES = {
  nothing: /undefined/,
  'a web page': /<html>/,
  'a wrapper': /an object/,
  'a hole': /null/,
  'a key in two places': /contradict/,
  'a key twice': /twice|duplicate/i,
  'a total that is no count': /"many" as its total/,
  'the same cursor': /cursor .* again/,
}

/** Where a user would look for it. */
function errorOf({ store }: App, { kind, keys: [key] }: Pick<Call, 'kind' | 'keys'>) {
  if (kind !== 'page') return kind === 'search' ? store.searchError : store.error
  const more = store.getRows().find((row) => row.isMore && row.parentKey === key)
  return more?.error ?? (key === null ? store.error : store.getRow(key!)?.error)
}

it('names the cause of a bad answer, loses nothing by it, and does not ask again by itself', () => {
  const steps = [...USE, 'reload', ...Array(6).fill('garble')]
  return forAll(
    scripts({ steps, values: ['uncontrolled', 'at once'] }),
    200,
    async (app, steps) => {
      const { store, server } = app
      await play(app, steps, ({ name, text }) => {
        if (name !== 'garble') return
        const [open, asked] = [server.open(), server.calls.length]
        const nodes = keysOf(store.tree.flatten())
        const values = () =>
          [store.getCheckedKeys(), store.getSelectedKeys()].map((keys) => new Set(keys))
        const before = values()
        // The roots and the paths have one place for their errors.
        const isTaken = store.error !== undefined
        const fault = text.split(' with ')[1]!
        return () => {
          const call = open.find(({ isOpen }) => !isOpen)!
          const again = server.calls.slice(asked).filter((each) => each.name === call.name)
          expect(again, 'asked again').toEqual([])
          // These two spoil only the paging, so their items are kept.
          const isKept = /total|cursor/.test(fault)
          if (!isKept) {
            expect([keysOf(store.tree.flatten()), values()]).toEqual([nodes, before])
          }
          if (!isShown(app, call, isKept) || (call.kind === 'paths' && isTaken)) return
          const error = errorOf(app, call) as Error | undefined
          expect(error?.message ?? 'no error').toMatch(CAUSES[fault])
          if (!/hole|twice/.test(fault)) expect(error!.message).toContain(CALLERS[call.kind])
        }
      })
      await loadAll(app)
      expectServersTree(app)
    },
  )
})

/** A more row may be hidden, and the keys of a request for paths may not be needed any more. */
function isShown(
  { store, values }: App,
  { kind, keys, cursor, early }: Call,
  isKept: boolean,
): boolean {
  if (kind === 'search') return true
  const isOnBranch = cursor === undefined && !(isKept && early.next !== null)
  if (kind === 'page' && isOnBranch) return keys[0] === null || !!store.getRow(keys[0]!)
  if (kind === 'page') return store.getRows().some((row) => row.isMore && row.parentKey === keys[0])
  const isNeeded = (key: Key | null) =>
    !store.tree.getNode(key) && Object.values(values).flat().includes(key!)
  return keys.some(isNeeded)
}

const ENDLESS = {
  'the same cursor': (page: object) => ({ ...page, next: 1e3 }),
  'two cursors in turn': (page: object, cursor?: number) => ({
    ...page,
    next: cursor === 1e3 ? 2e3 : 1e3,
  }),
  'ever new cursors': (page: object, cursor = 0) => ({ ...page, next: Math.max(cursor, 1e3) + 1 }),
  'the first page for ever': (_: object, cursor = 0, first: object) => ({
    ...first,
    next: cursor + 1,
  }),
}

it.each(Object.entries(ENDLESS))('stops asking a server that gives %s', (_, spoil) =>
  forAll(scripts({ steps: USE, hasTotal: [false] }), 25, async (app, steps) => {
    const { store, server, late } = app
    await play(app, [...steps, ['clear', 0, 0]])
    // As a widget does with every more row in view.
    for (let count = 0; ; count++) {
      expect(count, 'requests').toBeLessThan(40 * (server.all().length + 1))
      while (late[0]) late.shift()!()
      for (const row of store.getRows()) {
        if (row.isMore && !row.loading && row.error === undefined) void store.load(row.key)
      }
      await settled()
      const [call] = server.open()
      if (!call && !late[0]) break
      const [answer, first] = [call?.late(), call && server.pageOf(call.keys[0]!)]
      call?.answer(call.kind === 'page' ? spoil(answer, call.cursor, first) : answer)
      await settled()
    }
    for (const { isMore, error } of store.getRows()) {
      if (isMore) expect((error as Error).message).toMatch(/never end|nothing new/)
    }
  }),
)
