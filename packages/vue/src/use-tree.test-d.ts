import { expectTypeOf, it } from 'vitest'
import { computed, defineModel, reactive, ref, shallowRef, type Ref } from 'vue'
import { useEditableTree, useTree, type Key, type WidgetRow } from './index'

interface Region {
  code: string
  parts?: Region[]
}
declare const data: Region[]

it('infers the item from a value, a ref or a getter', () => {
  const itemOf = <T>(tree: { rows: Readonly<Ref<WidgetRow<T>[]>> }) => tree.rows.value[0]!.data
  expectTypeOf(itemOf(useTree({ data }))).toEqualTypeOf<Region>()
  expectTypeOf(itemOf(useTree({ data: () => data }))).toEqualTypeOf<Region>()
  expectTypeOf(itemOf(useTree({ data: computed(() => data) }))).toEqualTypeOf<Region>()
  expectTypeOf(itemOf(useTree({ data: shallowRef<Region[]>() }))).toEqualTypeOf<Region>()
  expectTypeOf(itemOf(useTree({ data: ref(data) })).code).toEqualTypeOf<string>()
  expectTypeOf(itemOf(useTree({ data: reactive(data) })).code).toEqualTypeOf<string>()
})

it('infers the item from what defineModel gives', () => {
  const required = useEditableTree({
    data: defineModel<Region[]>({ required: true }),
    onDataChange: (next) => expectTypeOf(next).toEqualTypeOf<Region[]>(),
  })
  const optional = useTree({ data: defineModel<Region[], 'trim'>('regions') })
  expectTypeOf(required.rows.value[0]!.data).toEqualTypeOf<Region>()
  expectTypeOf(optional.rows.value[0]!.data).toEqualTypeOf<Region>()
})

it('gives the item to accessors and callbacks', () => {
  useEditableTree({
    data: shallowRef(data),
    getKey: (item) => (expectTypeOf(item).toEqualTypeOf<Region>(), item.code),
    getChildren: (item) => item.parts,
    loadChildren: async (item) => item.parts ?? [],
    onAction: (row) => expectTypeOf(row.data).toEqualTypeOf<Region>(),
    onDataChange: (next) => expectTypeOf(next).toEqualTypeOf<Region[]>(),
  })
})

it('takes keys as refs and getters, and no misspelt option', () => {
  useTree({
    data,
    checkedKeys: ref<Key[]>([]),
    selectedKeys: ref<string[]>(),
    expandedKeys: () => [1],
  })
  // @ts-expect-error: not a strategy
  useTree({ data, checkStrategy: 'leaf' })
  // @ts-expect-error: not an option
  useTree({ data, checkedKey: [] })
})

it('gives read-only refs, and plain state', () => {
  const tree = useTree({ data })
  expectTypeOf(tree.state.checkedKeys).toEqualTypeOf<Key[]>()
  expectTypeOf(tree.getRows()).toEqualTypeOf<WidgetRow<Region>[]>()
  // @ts-expect-error: read-only
  tree.rowCount.value = 1
})

it("takes 'words' as matches, also in a ref, and still types a function there", () => {
  useTree({ data, matches: 'words' })
  useTree({ data, matches: ref<'words'>() })
  useEditableTree({ data, matches: (node, text) => node.data.code === text.trim() })
  // @ts-expect-error a function is the test itself, never a getter
  useTree({ data, matches: () => 'words' })
})
