import { it } from 'vitest'
import { watchMaxKeys, watchRules } from '../testing/watch-rules'
import { forAll, play } from './testing/play'
import { scripts } from './testing/scripts'

const values = ['uncontrolled', 'at once'] as const

it('keeps the rules for rows through pages, paths and searches', () =>
  forAll(scripts({ values, accordion: [false, true] }), 200, (app, steps) =>
    play(app, steps, watchRules(app)),
  ))

it('refuses whole each check and pick that would go past maxKeys, and nothing else', () =>
  forAll(scripts({ values, maxKeys: [0, 1, 2, 4] }), 200, (app, steps) =>
    play(app, steps, watchMaxKeys(app)),
  ))
