import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createCascaderWidget, createTreeStore, type CascaderOptions, type Key } from '../../index'
import { runs } from '../../testing/arbitraries'
import type { Item } from '../../testing/notation'
import { settled } from '../../testing/server'

/** Few, so that they repeat, and such as would run together if a path were simply joined. */
const KEYS = ['a', 1, '1', '', 'a,1', '"', '["a"]', 'a","a', '\\']

function lists(depth: number): fc.Arbitrary<Item[]> {
  const children = depth > 0 ? lists(depth - 1) : fc.constant([])
  const item = fc.record({ key: fc.constantFrom(...KEYS), children })
  return fc.uniqueArray(item, { selector: ({ key }) => key, maxLength: 3 })
}

const pathsIn = (items: Item[]): Key[][] =>
  items.flatMap(({ key, children }) => [[], ...pathsIn(children!)].map((rest) => [key!, ...rest]))

function mount(options: CascaderOptions<Item>) {
  const widget = createCascaderWidget(options, { id: 'test' })
  const render = (changes?: Partial<CascaderOptions<Item>>) => {
    const { view, commit } = widget.render((options = { ...options, ...changes }))
    commit()
    widget.settle()
    return view
  }
  render()
  return { render, unmount: widget.mount() }
}

const trees = lists(2).filter((data) => data.length > 0)
const picks = fc.array(fc.nat(), { maxLength: 6 })
const rules = fc.constantFrom<Partial<CascaderOptions<Item>>>(
  { selectionMode: 'single' },
  { selectionMode: 'multiple' },
  { checkable: true, cascade: false },
  { checkable: true, checkStrategy: 'all' },
  { checkable: true, checkStrategy: 'parent' },
  { checkable: true, checkStrategy: 'child' },
  { checkable: true, checkStrategy: 'with-ancestors' },
)

/** An item as both trees have it: `id` is unique, and `key` only among siblings. */
interface Twin extends Item {
  id: number
  below: Twin[]
}

const someIds = fc.uniqueArray(fc.nat(12), { maxLength: 3 })
const rowRules = fc
  .record({ boxless: someIds, locked: someIds, unselectable: someIds })
  .map(({ boxless, locked, unselectable }) => ({
    getCheckable: ({ id }: Twin) => !boxless.includes(id),
    getCheckDisabled: ({ id }: Twin) => locked.includes(id),
    getSelectable: ({ id }: Twin) => !unselectable.includes(id),
  }))
const scenes = fc.record({
  data: trees,
  rule: rules,
  rowRules,
  limits: fc.record(
    { maxKeys: fc.nat(4), sort: fc.constant((a, b) => b.data.id - a.data.id) },
    { requiredKeys: [] },
  ),
  lazy: someIds,
  controls: fc.boolean(),
  steps: fc.array(fc.record({ at: fc.nat(), loads: fc.boolean() }), { maxLength: 12, size: 'max' }),
})

it('has as paths the value that the same tree has with unique keys, through rules and loads', async () => {
  const property = fc.asyncProperty(scenes, async ({ data, rule, lazy, controls, ...scene }) => {
    const paths: Key[][] = []
    const twins = (items: Item[], above: Key[]): Twin[] =>
      items.map(({ key, children }) => {
        const id = paths.push([...above, key!]) - 1
        const below = twins(children!, paths[id])
        return { key, id, below, ...(lazy.includes(id) ? { isLeaf: false } : { children: below }) }
      })
    const shared = {
      ...rule,
      ...scene.rowRules,
      ...scene.limits,
      data: twins(data, []),
      loadChildren: async ({ below }: Twin) => below,
    }
    const expected = createTreeStore<Twin>({ ...shared, getKey: ({ id }) => id })
    let told: Key[][] = []
    const { render, unmount } = mount({ ...shared, onPathsChange: (paths) => (told = paths) })
    const toggle = rule.checkable ? 'toggleChecked' : 'toggleSelected'
    for (const { at, loads } of scene.steps) {
      const nodes = paths.flatMap((_, id) => expected.tree.getNode(id) ?? [])
      const targets = nodes.filter(({ loaded }) => !loads || !loaded)
      if (targets.length === 0) continue
      const { id } = targets[at % targets.length].data
      const act = loads ? 'load' : toggle
      await Promise.all([expected[act](id), render().store[act](JSON.stringify(paths[id]))])
      const keys = rule.checkable ? expected.getCheckedKeys() : expected.getSelectedKeys()
      const { state } = render(controls ? { paths: structuredClone(told) } : {})
      expect(told).toEqual(keys.map((key) => paths[key as number]))
      expect(state.paths).toEqual(told)
    }
    unmount()
  })
  await fc.assert(property, runs(150))
})

it('loads the branches above a value once each, and no others', async () => {
  const unloaded = (items: Item[], above: Key[]) =>
    items.map(({ key, children }) => {
      const path = [...above, key!]
      return { key, label: `at ${path.length}`, isLeaf: !children!.length, path, below: children }
    })
  const property = fc.asyncProperty(trees, picks, async (data, picks) => {
    const all = pathsIn(data)
    const paths = [...new Set(picks.map((pick) => all[pick % all.length]))]
    const asked: string[] = []
    const { render, unmount } = mount({
      data: unloaded(data, []),
      selectionMode: 'multiple',
      paths,
      async loadChildren(item) {
        const { path, below } = item as ReturnType<typeof unloaded>[number]
        asked.push(JSON.stringify(path))
        return unloaded(below!, path)
      },
    })
    await settled()
    const { tags, state } = render()
    const above = paths.flatMap((path) => path.slice(1).map((_, at) => path.slice(0, at + 1)))
    expect(asked.sort()).toEqual([...new Set(above.map((path) => JSON.stringify(path)))].sort())
    expect(tags.map(({ label }) => label)).toEqual(paths.map(({ length }) => `at ${length}`))
    expect(state.paths).toEqual(paths)
    unmount()
  })
  await fc.assert(property, runs(60))
})

it.each([
  [{ paths: [] }, 'selectedKeys'],
  [{ defaultPaths: [] }, 'checkedKeys'],
  [{ onPathsChange() {} }, 'defaultSelectedKeys'],
  [{ paths: null }, 'defaultCheckedKeys'],
])('refuses %o together with %s', (paths, name) => {
  expect(() => mount({ data: [], ...paths, [name]: [] })).toThrow(
    expect.objectContaining({ code: 'invalid-option', message: expect.stringContaining(name) }),
  )
})

it('refuses a key that two siblings have', () => {
  expect(() => mount({ data: [{ key: 'a' }, { key: 'a' }], paths: [] })).toThrow(
    expect.objectContaining({ code: 'duplicate-key' }),
  )
})

it.each([false, true])('lets branches share their items, with immutable %s', (immutable) => {
  const children = [{ key: 'S' }, { key: 'M' }]
  const [shirt, coat] = ['shirt', 'coat'].map((key) => ({ key, children }))
  const { render } = mount({ data: [shirt], immutable, inline: true, paths: [['coat', 'M']] })
  render({ data: [coat, { ...shirt }] })
  const { store, tags } = render()
  expect([store.tree.size, tags[0].data]).toEqual([6, children[1]])
})
