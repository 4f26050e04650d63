import { expectTypeOf, test } from 'vitest'
import { createTree, createTreeEditor, createTreeStore } from '../index'
import type { Key, Row, TreeNode, TreeStore, TreeStoreOptions } from '../index'

interface Region {
  code: string
  parts?: Region[]
}
declare const regions: readonly Region[]
declare const query: Region[] | undefined

test('infers the item from the data, for accessors, nodes and rows', () => {
  const tree = createTree(regions, {
    getKey(item, index, parent) {
      expectTypeOf(item).toEqualTypeOf<Region>()
      expectTypeOf(parent).toEqualTypeOf<TreeNode<Region> | null>()
      return index
    },
  })
  expectTypeOf(tree.getNode('fr')).toEqualTypeOf<TreeNode<Region> | null>()

  const store = createTreeStore({ data: query, getChildren: (item) => item.parts })
  expectTypeOf(store).toEqualTypeOf<TreeStore<Region>>()
  expectTypeOf(store.getRows()).toEqualTypeOf<Row<Region>[]>()
  expectTypeOf(store.getRows()[0]!.data).toEqualTypeOf<Region>()
  expectTypeOf(store.batch(() => 1)).toEqualTypeOf<number>()
})

test('keeps the item when the loader gives an empty list', () => {
  const store = createTreeStore({ data: regions, loadChildren: async () => [] })
  expectTypeOf(store).toEqualTypeOf<TreeStore<Region>>()
})

test('types the callbacks', () => {
  createTreeStore({
    data: regions,
    matches: (node, text) => node.data.code === text,
    onCheckedKeysChange(keys, details) {
      expectTypeOf(keys).toEqualTypeOf<Key[]>()
      expectTypeOf(details.indeterminateKeys).toEqualTypeOf<Key[]>()
    },
  })
})

test('refuses what the store would refuse', () => {
  // @ts-expect-error: not a strategy
  createTreeStore({ data: regions, checkStrategy: 'children' })
  // @ts-expect-error: only the default can be 'all'
  createTreeStore({ data: regions, expandedKeys: 'all' })
  // @ts-expect-error: the loader gives other items
  createTreeStore({ data: regions, loadChildren: async () => [{ id: 1 }] })
  // @ts-expect-error: not a key
  createTree(regions, { getKey: (item) => item.parts })
  // @ts-expect-error: a row is immutable
  createTreeStore({ data: regions }).getRows()[0]!.selected = true
})

test('gives the editor the item of its store', () => {
  const editor = createTreeEditor(createTreeStore({ data: regions }), {
    withChildren: (item, parts) => ({ ...item, parts }),
    onDataChange: (data) => expectTypeOf(data).toEqualTypeOf<Region[]>(),
  })
  expectTypeOf(editor.getData()).toEqualTypeOf<Region[]>()
  // @ts-expect-error: not a region
  editor.insert([{ id: 1 }], { into: null })
  // @ts-expect-error: not a place
  editor.move(['fr'], { index: 0 })
})

test("takes 'words' as matches, which options without that mode still hold as a function", () => {
  const store = createTreeStore({ data: regions, matches: 'words' })
  store.setOptions({ matches: 'words' })
  const options: TreeStoreOptions<Region> = { data: regions }
  expectTypeOf(options.matches?.(store.tree.roots[0]!, 'a')).toEqualTypeOf<boolean | undefined>()
})

test('gives callbacks the difference, which those who call one themselves need not pass', () => {
  createTreeStore({
    data: regions,
    onCheckedKeysChange: (_, { added }) => expectTypeOf(added).toEqualTypeOf<Key[]>(),
    onSelectedKeysChange: (_, { removed }) => expectTypeOf(removed).toEqualTypeOf<Key[]>(),
  })
  const options: TreeStoreOptions<Region> = { data: regions }
  options.onCheckedKeysChange?.([], { key: undefined, indeterminateKeys: [] })
  createTreeStore(options)
})
