import { expectTypeOf, it } from 'vitest'
import { computed, ref, shallowRef } from 'vue'
import { useCascader, useEditableTree, useMenu, useSelect, useTree } from './index'
import type { Key, TreeSource } from './index'

interface Team {
  id: number
  name: string
}
declare const data: Team[]
declare const source: TreeSource<Team>

it('takes a source as a value, a ref or a getter, and gives a more row no item', () => {
  const rows = [
    useTree({ source }).rows.value[0]!,
    useTree<Team>({ source: ref(source), data: () => data }).getRows()[0]!,
    useEditableTree({ source: shallowRef(source) }).rows.value[0]!,
    useSelect({ source: () => source, sourceKey: ['teams', ref(1)] }).rows.value[0]!,
    useMenu({ source: computed(() => source) }).menus.value[0]!.rows[0]!,
    useCascader({ source, sourceKey: () => 1, autoLoad: ref(false) }).columns.value[0]!.rows[0]!,
  ]
  for (const row of rows) {
    if (row.isMore) expectTypeOf(row.data).toBeUndefined()
    else expectTypeOf(row.data).toEqualTypeOf<Team>()
    expectTypeOf(row.parentKey).toEqualTypeOf<Key | null>()
  }
})

it("has the source's state and load(null) only with a source", () => {
  const { state, store } = useSelect({ source, getLabel: (team) => team.name })
  expectTypeOf([state.loading, state.searching]).toEqualTypeOf<boolean[]>()
  void store.load(null)
  // @ts-expect-error: there are no roots to request
  void useSelect({ data }).store.load(null)
  // @ts-expect-error: the source loads
  useTree({ source, loadChildren: async () => data })
  expectTypeOf(useSelect({ data }).rows.value[0]!.data).toEqualTypeOf<Team>()
})

it("takes refs and setters of the items' key type", () => {
  const setIds = (ids: number[] | null) => ids
  const setNames = (names: readonly string[]) => names
  useTree({ data, checkedKeys: ref<number[]>([]), onSelectedKeysChange: setIds })
  useSelect({ source, onSelectedKeysChange: setIds })
  useSelect<Team>({ data: ref(data), onSelectedKeysChange: setIds })
  useTree({ data, getKey: (team) => team.name, onCheckedKeysChange: setNames })
  useTree({ data, onCheckedKeysChange: (keys) => expectTypeOf(keys).toEqualTypeOf<Key[]>() })
  // @ts-expect-error: the ids are numbers
  useTree({ data, onCheckedKeysChange: setNames })
  // @ts-expect-error: the keys are the names
  useTree({ data, getKey: (team) => team.name, onCheckedKeysChange: setIds })
})
