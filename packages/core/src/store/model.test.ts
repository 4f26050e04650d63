import fc from 'fast-check'
import { test } from 'vitest'
import { crowd, runs } from '../testing/arbitraries'
import { lockstep } from '../testing/lockstep'
import { action, anything, edit, loading, option, script, setup, travel } from '../testing/scripts'

test.each([
  ['actions', action],
  ['actions and new options', fc.oneof(action, option)],
  ['actions and loads', fc.oneof(action, loading)],
  ['loads and new options', fc.oneof(action, loading, loading, option, option)],
  ['actions and edits', fc.oneof(action, edit, travel)],
  ['everything at once', anything],
])('agrees with the model through %s', (_, commands) =>
  fc.assert(
    fc.asyncProperty(setup, script(commands, 40), (start, steps) => lockstep(start).run(steps)),
    runs(250),
  ),
)

test('agrees with the model on trees that fill several pages of storage', () =>
  fc.assert(
    fc.asyncProperty(setup, fc.nat(60), script(anything, 20), (start, extra, steps) =>
      lockstep({ ...start, data: [...start.data, ...crowd(1030 + extra)] }).run(
        steps.filter(({ command }) => command.type !== 'data'),
      ),
    ),
    { ...runs(3), endOnFailure: true },
  ))
