import { expect, it } from 'vitest'
import type { Node } from './testing/items'
import { forAll, play } from './testing/play'
import { sorted } from './testing/rules'
import { scripts } from './testing/scripts'
import { watchMaxKeys, watchRules } from './testing/watch-rules'

const values = ['uncontrolled', 'at once'] as const

it('keeps the rules for rows through loads, searches, edits and new data', () =>
  forAll(scripts({ values, accordion: [false, true] }), 300, async (start, { steps }) => {
    const app = await start()
    await play(app, steps, watchRules(app))
  }))

it('refuses whole each check and pick that would go past maxKeys, and nothing else', () =>
  forAll(scripts({ values, maxKeys: [0, 1, 2, 4] }), 300, async (start, { steps }) => {
    const app = await start()
    await play(app, steps, watchMaxKeys(app))
  }))

it('changes the order of the rows with sort, and nothing else', () =>
  forAll(scripts(), 200, async (start, { steps }) => {
    const ends = []
    for (const sort of [false, true]) {
      const app = await start({ sort })
      const { store } = app
      const order = sort ? sorted : (nodes: readonly Node[]) => nodes
      const list = (nodes: readonly Node[]): Node[] =>
        order(nodes).flatMap((node) => [node, ...list(node.children)])
      await play(app, steps, () => () => {
        const rows = store.getRows().map(({ key }) => key)
        const all = list(store.tree.roots).map(({ key }) => key)
        expect(rows).toEqual(all.filter((key) => rows.includes(key)))
        expect(rows.map(store.getRowIndex)).toEqual([...rows.keys()])
      })
      ends.push({
        rowCount: store.rowCount,
        nodes: store.tree.flatten().map(({ key }) => ({ ...store.getRow(key), posInSet: 0 })),
        changes: app.changes.map(({ name, keys }) => [name, keys]),
        outputs: app.outputs,
      })
    }
    expect(ends[1]).toEqual(ends[0])
  }))
