import { expect, it } from 'vitest'
import type { Key } from '../index'
import type { Item } from '../testing/notation'
import { VALUES, type App } from './testing/app'
import { flatten, print } from './testing/items'
import { describeNodes, forAll, play } from './testing/play'
import { FETCHES, scripts } from './testing/scripts'

const FIELDS = ['index', 'label', 'level', 'isLeaf', 'checkState', 'expanded', 'selected']

/** Keys that are not in the tree come last, in no particular order. */
const tidy = (store: App['store'], keys: Key[]) => [
  ...keys.filter((key) => store.tree.getNode(key)),
  ...keys.filter((key) => !store.tree.getNode(key)).sort(),
]

const stateOf = ({ store, editor, read, changes, requests }: App) => ({
  nodes: describeNodes(store, [...FIELDS, 'focused', 'matched', 'loading']),
  values: VALUES.map((name) => tidy(store, read(name))),
  calls: changes.map(({ name, keys }) => `${name} ${keys.toSorted()}`),
  requests: requests.map(({ key, signal }) => `${key}${signal.aborted ? ' aborted' : ''}`),
  data: print(editor.getData()),
  history: [editor.canUndo, editor.canRedo],
})

it('shows and calls the same with immutable as without it', () =>
  forAll(scripts({ copy: ['share', 'share', 'same'] }), 500, async (start, { steps }) => {
    const states = []
    const plain = await start({ immutable: false })
    plain.store.moveFocus('last')
    await play(plain, steps, () => () => states.push(stateOf(plain)))
    const app = await start({ immutable: true })
    app.store.moveFocus('last')
    await play(app, steps, () => () => expect(stateOf(app)).toEqual(states.shift()))
    expect(states).toEqual([])
  }))

/** The items that are the same object below the same parent, with all that is below them. */
function unchanged(before: Item[] = [], after: Item[] = []): Item[] {
  return after.flatMap((item) => {
    const old = before.find(({ key }) => key === item.key)
    return old === item ? flatten([item]) : unchanged(old?.children, item.children)
  })
}

it('does not read an item again that is the same object', () => {
  const limits = {
    steps: [...FETCHES, 'answer', 'check'],
    copy: ['share'],
    immutable: [true],
  } as const
  return forAll(scripts(limits), 300, async (start, { steps }) => {
    const read = new Set<Item>()
    const app = await start({}, { getChildren: (item) => (read.add(item), item.children) })
    await play(app, steps, ({ name }) => {
      if (name !== 'refetch') return
      const before = app.data
      read.clear()
      return () => {
        const again = unchanged(before, app.data).filter((item) => read.has(item))
        expect(print(again), 'read again').toBe('')
      }
    })
  })
})
