import { expect, it } from 'vitest'
import type { Key } from '../index'
import type { Item } from '../testing/notation'
import { ancestorsOf, flatten, itemsOf, print } from './testing/items'
import { exhaust, forAll, play } from './testing/play'
import { EDITS, FETCHES, HISTORY, LOADS, scripts } from './testing/scripts'

it('never throws on valid data, has each key once, and keeps focus on a row', () =>
  forAll(scripts(), 1000, async (start, { steps }) => {
    const app = await start()
    const { store } = app
    store.moveFocus('last')
    const watch = () => () => {
      const nodes = store.tree.flatten()
      expect(new Set(nodes.map(({ key }) => key)).size).toBe(nodes.length)
      expect(store.tree.size).toBe(nodes.length)
      expect(nodes.filter((node) => store.tree.getNode(node.key) !== node)).toEqual([])
      if (store.focusedKey !== null) expect(store.getRowIndex(store.focusedKey)).not.toBe(-1)
    }
    await play(app, steps, watch)
    for (const name of ['deliver', 'answer', 'undo'] as const) await exhaust(app, name, watch)
  }))

/** New data, with the children that its lazy branches had, less the keys that it has itself. */
function withLoadedChildren(data: Item[], before: Item[]): Item[] {
  const taken = new Set(flatten(data).map(({ key }) => key))
  const known = new Map(flatten(before).map((item) => [item.key, item]))
  const keep = (items?: Item[]): Item[] | undefined =>
    items
      ?.filter(({ key }) => !taken.has(key))
      .map((item) => ({ ...item, children: keep(item.children) }))
  const fill = (item: Item): Item => {
    const isLazy = item.isLeaf === false && !item.children
    const children = isLazy ? keep(known.get(item.key)?.children) : item.children?.map(fill)
    return { ...item, children }
  }
  return data.map(fill)
}

/** What an echo is known by. */
const placesOf = (items: Item[]): string => print(items).replace(/\?(\(\))?/g, '')

it.each([
  ['as they were loaded', [...LOADS, ...FETCHES, ...FETCHES]],
  ['as they were edited', [...LOADS, ...EDITS, 'undo', 'deliver', 'refetch', 'refetch']],
  ['after edits here and moves on the server', undefined],
] as const)('shows new data, and below it the loaded children %s', (_, steps) =>
  forAll(scripts({ steps }), 500, async (start, script) => {
    const app = await start()
    await play(app, script.steps, ({ name, items }) => {
      if (name !== 'refetch') return
      const mayBeEcho = app.outputs.map(placesOf).includes(placesOf(items))
      if (mayBeEcho && app.script.echo === 'never') return
      const outline = (all: Item[]) => print(all).replaceAll('?()', '')
      const expected = outline(withLoadedChildren(items, itemsOf(app.store)))
      return () => expect(outline(itemsOf(app.store))).toBe(expected)
    })
  }),
)

it('lets a reload take a key from the branch that an earlier answer put it in', () =>
  forAll(scripts({ steps: ['changeOnServer', 'reload'] }), 500, async (start, { steps }) => {
    const app = await start()
    const inData = new Set<Key>(flatten(app.data).map(({ key }) => key))
    await play(app, steps, ({ name, key, items }) => {
      if (name !== 'reload' || !app.store.tree.getNode(key).loaded) return
      const above = ancestorsOf(app.store.tree.getNode(key)).map((node) => node.key)
      const keys = flatten(items).map((item) => item.key)
      if (keys.some((each) => inData.has(each) || above.includes(each))) return
      return () => {
        expect(app.store.getRow(key).error).toBeUndefined()
        const children = app.store.tree.getNode(key).children
        expect(children.map((child) => child.key)).toEqual(items.map((item) => item.key))
      }
    })
  }))

it('changes neither the tree nor the history when its own output comes back', () => {
  const steps = [...EDITS, ...HISTORY, ...LOADS, 'deliver', 'deliver', 'deliver'] as const
  return forAll(scripts({ steps, echo: ['late'] }), 500, async (start, script) => {
    const app = await start()
    const read = () => [print(itemsOf(app.store)), app.editor.canUndo, app.editor.canRedo]
    const watch = ({ name }) => {
      const before = read()
      if (name === 'deliver') return () => expect(read()).toEqual(before)
    }
    await play(app, script.steps, watch)
    await exhaust(app, 'deliver', watch)
  })
})
