import { expect, it } from 'vitest'
import type { App } from './testing/app'
import { itemsOf, print } from './testing/items'
import { describeNodes, exhaust, forAll, play } from './testing/play'
import { EDITS, HISTORY, scripts } from './testing/scripts'

const stateOf = ({ store }: App) => ({
  tree: print(itemsOf(store)),
  nodes: describeNodes(store, ['checkState', 'expanded', 'selected']),
})

async function loadAll(app: App): Promise<void> {
  await exhaust(app, 'answer')
  await exhaust(app, 'deliver')
}

it.each([
  ['as it is', ['same']],
  ['as a copy', ['clone', 'share']],
] as const)(
  'undoes all to the start and redoes all to the end, when data comes back %s',
  (_, copy) => {
    const steps = [...EDITS, ...EDITS, ...HISTORY, 'deliver', 'deliver'] as const
    const values = ['uncontrolled', 'at once', 'refused'] as const
    return forAll(scripts({ steps, values, copy }), 400, async (start, script) => {
      const app = await start()
      await loadAll(app)
      const first = stateOf(app)
      await play(app, script.steps)
      await exhaust(app, 'redo')
      const last = stateOf(app)
      for (const [name, expected] of [
        ['undo', first],
        ['redo', last],
      ] as const) {
        await exhaust(app, name)
        await exhaust(app, 'deliver')
        expect(stateOf(app)).toEqual(expected)
      }
    })
  },
)

it('leaves no trace of an edit that is undone inside onDataChange', () =>
  forAll(scripts({ steps: EDITS }), 400, async (start, { steps }) => {
    const app = await start()
    await loadAll(app)
    const first = stateOf(app)
    for (const step of steps.slice(0, 3)) {
      app.refusesEdits = true
      await play(app, [step])
      await exhaust(app, 'deliver')
      expect(stateOf(app)).toEqual(first)
    }
  }))
