import { expect, it } from 'vitest'
import type { App } from './testing/app'
import { forAll, loadAll, play } from './testing/play'
import {
  expectLoadingToBeTrue,
  expectNoMoreKey,
  expectRowsToAgree,
  expectServersTree,
  isFiltered,
} from './testing/rows'
import { ANYTHING, scripts } from './testing/scripts'

function expectSoundRows(app: App): void {
  expectRowsToAgree(app)
  expectNoMoreKey(app)
  expectLoadingToBeTrue(app)
}

/** A set's size is the server's count, or unknown. No total says how many dividers it counts. */
function expectTrueSetSizes(app: App): void {
  const { store, server } = app
  if (isFiltered(app)) return
  const rows = store.getRows()
  const wrong = rows.filter(({ parentKey, setSize, isMore }) => {
    const siblings = server.find(parentKey)!.children!
    if (isMore || siblings.some(({ type }) => type === 'divider')) return false
    const isPartial = rows.some((row) => row.isMore && row.parentKey === parentKey)
    return setSize !== siblings.length && !(isPartial && setSize === -1)
  })
  expect(wrong).toEqual([])
}

it('keeps its rows sound at every step, and ends up with what the server holds, in its order', () =>
  forAll(scripts(), 200, async (app, steps) => {
    await play(app, steps, () => () => (expectSoundRows(app), expectTrueSetSizes(app)))
    await loadAll(app)
    expectSoundRows(app)
    expectServersTree(app)
  }))

it('does so while the tree changes on the server, once each branch has been loaded again', () => {
  const steps = [...ANYTHING, ...Array(6).fill('changeOnServer')]
  return forAll(scripts({ steps, sort: [false] }), 200, async (app, steps) => {
    await play(app, steps, () => () => expectSoundRows(app))
    await loadAll(app, { reloads: true })
    expectSoundRows(app)
    expectServersTree(app)
  })
})
