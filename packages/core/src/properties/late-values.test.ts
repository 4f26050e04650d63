// Two actions under a late owner both start from the value that it last passed in. But what loads
// and edits do to a value must not undo what is still on its way back.
import { expect, it } from 'vitest'
import { describeNodes, exhaust, forAll, play, type Start } from './testing/play'
import { EDITS, scripts } from './testing/scripts'
import type { App } from './testing/app'

const FIELDS = ['checkState', 'expanded', 'selected']

async function expectSameEnd(start: Start, run: (app: App) => Promise<void>): Promise<void> {
  const ends = []
  for (const values of ['at once', 'late'] as const) {
    const app = await start({ values })
    await run(app)
    await exhaust(app, 'deliver')
    ends.push(describeNodes(app.store, FIELDS))
  }
  expect(ends[1], 'with a late owner').toEqual(ends[0])
}

it('keeps a check that is on its way back while loads land', () =>
  forAll(scripts({ steps: ['toggleChecked'] }), 400, (start, { steps }) =>
    expectSameEnd(start, async (app) => {
      await play(app, steps.slice(0, 1))
      do {
        await exhaust(app, 'answer')
        await exhaust(app, 'deliver')
      } while (app.requests.some(({ isOpen, signal }) => isOpen && !signal.aborted))
    }),
  ))

it('collapses every branch whose load fails, and asks for none again', () =>
  forAll(scripts({ steps: ['fail'] }), 200, (start) =>
    expectSameEnd(start, async (app) => {
      const asked = app.requests.length
      await exhaust(app, 'fail')
      await exhaust(app, 'deliver')
      expect(app.requests).toHaveLength(asked)
    }),
  ))

it('ends a run of edits with the same state as under an owner that answers at once', () =>
  forAll(scripts({ steps: EDITS, copy: ['same'] }), 400, (start, { steps }) =>
    expectSameEnd(start, (app) => play(app, steps.slice(0, 5))),
  ))
