import { expect, it } from 'vitest'
import { createTreeStore } from '../index'
import { checkOptions, VALUES, type App } from './testing/app'
import { itemsOf } from './testing/items'
import { mayBeUndecided } from './testing/manual'
import { describeNodes, forAll, play } from './testing/play'
import { ruleOptions } from './testing/rules'
import { scripts } from './testing/scripts'

const FIELDS = ['index', 'label', 'level', 'isLeaf', 'selected', 'matched']

function expectSameAsFresh(app: App, values: App['values']): void {
  const { store, script, filter } = app
  const fresh = createTreeStore({
    data: itemsOf(store),
    checkable: true,
    selectionMode: 'multiple',
    filter,
    loadChildren: () => new Promise(() => {}),
    ...checkOptions(script),
    ...ruleOptions(script),
    ...values,
  })
  // Expanding during a search is in no value.
  for (const key of filter ? app.toggled : []) {
    if (store.getRow(key)?.expanded !== fresh.getRow(key)?.expanded) fresh.toggleExpanded(key)
  }
  // Whether a branch was checked in this store is the one thing that a value does not say.
  const isExempt = store.tree
    .flatten()
    .some((node) => mayBeUndecided(node, values.checkedKeys, store.tree, script))
  // So is that a load has taken the only checked key from below a branch, until the app agrees.
  const isWaiting =
    script.checkStrategy === 'with-ancestors' && app.hasMovedOnServer && values === app.values
  const fields = [
    ...FIELDS,
    ...(isExempt || isWaiting ? [] : ['checkState']),
    ...(filter ? [] : ['expanded']),
  ]
  const summaryOf = (each: typeof store) => ({
    nodes: describeNodes(each, fields),
    rows: each.getRows().map((row) => `${row.key} ${row.posInSet}/${row.setSize} ${row.expanded}`),
    matchCount: each.matchCount,
  })
  expect(summaryOf(store)).toEqual(summaryOf(fresh))
}

it('shows the rows of a fresh store that is given its data and the values that the app has', () =>
  forAll(scripts({ values: ['at once', 'late', 'refused'] }), 600, async (start, { steps }) => {
    const app = await start()
    await play(app, steps, () => () => expectSameAsFresh(app, app.values))
  }))

it('gives out values from which a fresh store shows the same rows', () =>
  forAll(
    scripts({ values: ['uncontrolled', 'uncontrolled', 'late'] }),
    600,
    async (start, { steps }) => {
      const app = await start()
      const read = () => Object.fromEntries(VALUES.map((name) => [name, app.read(name)]))
      await play(app, steps, () => () => expectSameAsFresh(app, read()))
    },
  ))
