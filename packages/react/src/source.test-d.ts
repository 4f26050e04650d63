import { expectTypeOf, it } from 'vitest'
import { useCascader, useEditableTree, useMenu, useSelect, useTree } from './index'
import type { EditableRow, Key, TreeSource, WidgetRow } from './index'

interface Team {
  id: number
  name: string
}
declare const data: Team[]
declare const source: TreeSource<Team>

it('gives a more row no item, in every hook', function Component() {
  const rows = [
    useTree({ source }).rows[0]!,
    useTree({ source, data }).getRows()[0]!,
    useTree<Team>({ source }).getRowFrom(null)!,
    useEditableTree({ source }).rows[0]!,
    useSelect({ source }).rows[0]!,
    useMenu({ source }).menus[0]!.rows[0]!,
    useCascader({ source }).columns[0]!.rows[0]!,
  ] as const
  type Data<Rows> = { [At in keyof Rows]: Rows[At] extends { data: infer D } ? D : never }
  type Maybe = Team | undefined
  expectTypeOf<Data<typeof rows>>().toEqualTypeOf<
    readonly [Maybe, Maybe, Maybe, Maybe, Maybe, Maybe, Maybe]
  >()
  for (const row of rows) {
    if (row.isMore) expectTypeOf(row.data).toBeUndefined()
    else expectTypeOf(row.data).toEqualTypeOf<Team>()
    expectTypeOf(row).toExtend<WidgetRow<Maybe>>()
  }
  expectTypeOf(rows[3]).toExtend<EditableRow<Maybe>>()
  expectTypeOf(rows[6].text).toBeString()
})

it('gives the item itself to accessors, callbacks, tags and the editor', function Component() {
  const { editor } = useEditableTree({
    source,
    sourceKey: ['teams', { active: true }],
    getLabel: (team) => team.name,
    onAction: (row) => expectTypeOf(row.data).toEqualTypeOf<Team>(),
  })
  expectTypeOf(editor.getData()).toEqualTypeOf<Team[]>()
  expectTypeOf(useSelect({ source }).tags[0]!.data).toEqualTypeOf<Team | undefined>()
})

it("has the source's state and load(null) only with a source", function Component() {
  const { state, store } = useSelect({ source })
  expectTypeOf([state.loading, state.searching, state.open]).toEqualTypeOf<boolean[]>()
  expectTypeOf([state.error, state.searchError]).toEqualTypeOf<unknown[]>()
  void store.load(null)
  // @ts-expect-error: there are no roots to request
  void useSelect({ data }).store.load(null)
  expectTypeOf(useSelect({ data }).rows[0]!.data).toEqualTypeOf<Team>()
})

it('refuses options that do not go with a source', function Component() {
  // @ts-expect-error: the source loads
  useTree({ source, loadChildren: async () => data })
  // @ts-expect-error: not made by createTreeSource
  useTree({ source: { loadChildren: async () => data } })
  // @ts-expect-error: neither data nor a source
  useTree({ checkable: true })
  // @ts-expect-error: not an option
  useTree({ source, checkedKey: [] })
})

it("takes a spread prop called source that is the app's own", function Component() {
  const props = { data, source: 'import' }
  expectTypeOf(useTree({ ...props }).rows[0]!.data).toEqualTypeOf<Team>()
})

it('has the newer members of a row, which the released types leave optional', function Component() {
  const rows = [
    useTree({ source }).rows[0]!,
    useEditableTree({ data }).rows[0]!,
    useSelect({ data }).getRows()[0]!,
    useMenu({ data }).menus[0]!.rows[0]!,
    useCascader({ data }).columns[0]!.rows[0]!,
  ]
  expectTypeOf(rows[0]!.parentKey).toEqualTypeOf<Key | null>()
  expectTypeOf(rows[0]!.isMore).toEqualTypeOf<boolean>()
})
