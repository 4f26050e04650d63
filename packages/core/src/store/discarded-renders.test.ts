import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTreeStore, createTreeWidget } from '../index'
import { share } from '../properties/testing/items'
import { items, keyList, runs, strategy } from '../testing/arbitraries'
import { settled } from '../testing/server'
import { parse } from '../testing/notation'

const FIELDS = ['key', 'data', 'level', 'posInSet', 'setSize', 'expanded', 'checkState', 'matched']
const describeRows = (rows) => rows.map((row) => FIELDS.map((field) => row[field]))

const step = fc.record({
  added: items(4, { from: fc.integer({ min: 2, max: 9 }) }),
  other: items(12),
  picks: fc.tuple(fc.nat(30), fc.nat(30)),
  commits: fc.boolean(),
})

/** Moves one subtree, or adds some, by copying only the way there. */
function change(data, { added, other, picks: [from, to] }) {
  if (from % 5 === 0) return share(data, other)
  const top = { children: structuredClone(data) }
  const below = (item) => [item, ...(item.children ?? []).flatMap(below)]
  const parents = () => below(top).filter(({ children }) => children)
  const moved = parents()[from % parents().length].children.splice(to % 2, 1)
  const taken = new Set([top, ...moved].flatMap(below).map(({ key }) => key))
  const fresh = added.filter((item) => below(item).every(({ key }) => !taken.has(key)))
  parents()[to % parents().length].children.unshift(...(from % 3 ? moved : fresh))
  return share(data, top.children)
}

test('immutable data shows in the render that brings it, and leaves no trace if that is discarded', () => {
  const setup = fc.record({
    data: items(14, { minLength: 4 }),
    checkStrategy: strategy,
    defaultCheckedKeys: keyList,
    defaultExpandedKeys: fc.tuple(keyList, keyList, keyList).map((lists) => lists.flat()),
    filter: fc.constantFrom('', '', 'e', 'ant'),
  })
  fc.assert(
    fc.property(setup, fc.array(step, { maxLength: 8, size: 'max' }), (first, steps) => {
      let options = { ...first, checkable: true, immutable: true }
      const expected = ({ data }) => describeRows(createTreeStore({ ...first, data }).getRows())
      const widget = createTreeWidget(options, { id: 'tree' })
      let { view } = widget.render(options)
      for (const each of steps) {
        const next = { ...options, data: change(options.data, each) }
        const frame = widget.render(next)
        expect(describeRows(view.store.getRows())).toEqual(expected(options))
        expect(describeRows(frame.view.getRows())).toEqual(expected(next))
        expect(describeRows(view.getRows())).toEqual(expected(options))
        if (!each.commits) continue
        const past = view
        frame.commit()
        ;[options, view] = [next, frame.view]
        expect(describeRows(view.store.getRows())).toEqual(expected(options))
        expect(() => past.getRows()).not.toThrow()
      }
    }),
    runs(300),
  )
})

test('a node that is held does not stay linked as a discarded render left it', async () => {
  const data = parse('a(b) c')
  const widget = createTreeWidget({ data, immutable: true }, { id: 'tree' })
  const node = widget.render({ data, immutable: true }).view.store.tree.getNode('c')!
  expect(widget.render({ data: [data[1]], immutable: true }).view.rows).toHaveLength(1)
  await settled()
  expect(node.index).toBe(1)
})

test('matches may read the store while immutable data is searched', () => {
  const data = parse('a(b) c')
  const matches = ({ key }) => store?.tree.size !== 0 && key === 'x'
  let store = undefined
  store = createTreeStore({ data, immutable: true, filter: '?', matches })
  store.setOptions({ data: [...parse('y(x)'), data[1]] })
  expect(store.getRows().map(({ key }) => key)).toEqual(['y', 'x'])
})
