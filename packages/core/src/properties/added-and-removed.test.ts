import { expect, it } from 'vitest'
import type { Key } from '../index'
import { VALUES, type Change } from './testing/app'
import { printKeys } from './testing/items'
import { forAll, play } from './testing/play'
import { ACTIONS, scripts } from './testing/scripts'

const sorted = (keys: Key[]): string => printKeys(keys.toSorted())
const without = (keys: Key[], others: Key[]): Key[] => keys.filter((key) => !others.includes(key))
const print = (added: Key[], removed: Key[]) => `added ${sorted(added)}, removed ${sorted(removed)}`

function expectDifference({ name, keys, details }: Change, starts: Key[][]): void {
  const differences = starts.map((start) => print(without(keys, start), without(start, keys)))
  const message = `the details of ${name} ${printKeys(keys)}`
  expect(details, message).toMatchObject({ added: expect.any(Array), removed: expect.any(Array) })
  expect(differences, message).toContain(print(details.added, details.removed))
}

it.each([
  ['after the step', false],
  ['when the script has ended', true],
])('gives the difference from the value before, read %s', (_, isReadLast) =>
  forAll(scripts(), 500, async (start, { steps }) => {
    const app = await start()
    const checks: (() => void)[] = []
    await play(app, steps, (move) => {
      const heard = app.changes.length
      const shown = Object.fromEntries(VALUES.map((name) => [name, app.read(name)]))
      return () => {
        for (const change of app.changes.slice(heard)) {
          const starts = [change.previous]
          // The store's own value may be written out more fully than the last one it was given.
          if (!app.isControlled) starts.push(shown[change.name])
          // A load or an edit may build on a value that is still on its way back. An action does not.
          if (!ACTIONS.includes(move.name)) starts.push(...change.unanswered)
          if (isReadLast) checks.push(() => expectDifference(change, starts))
          else expectDifference(change, starts)
        }
      }
    })
    for (const check of checks) check()
  }),
)
