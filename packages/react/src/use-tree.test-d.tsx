import { useRef } from 'react'
import { expectTypeOf, it } from 'vitest'
import { useEditableTree, useTree, type Key, type WidgetRow } from './index'

interface Region {
  code: string
  parts?: Region[]
}
declare const data: Region[]
declare const pending: readonly Region[] | undefined

it('infers the item from data, even while there is none', function Component() {
  expectTypeOf(useTree({ data }).rows).toEqualTypeOf<WidgetRow<Region>[]>()
  expectTypeOf(useTree({ data: pending }).getRows()[0]!.data).toEqualTypeOf<Region>()
  expectTypeOf(useEditableTree({ data }).editor.getData()).toEqualTypeOf<Region[]>()
})

it('gives the item to accessors and callbacks', function Component() {
  useEditableTree({
    data,
    getKey: (item) => (expectTypeOf(item).toEqualTypeOf<Region>(), item.code),
    getChildren: (item) => item.parts,
    loadChildren: async (item) => item.parts ?? [],
    onAction: (row) => expectTypeOf(row.data).toEqualTypeOf<Region>(),
    onCheckedKeysChange: (keys) => expectTypeOf(keys).toEqualTypeOf<Key[]>(),
    canDrop: ({ nodes }) => nodes[0]!.data.code !== '',
  })
  // @ts-expect-error: not a field of the item
  useTree({ data, getLabel: (item) => item.name })
})

it('gives props that fit any element', function Component() {
  const { getTreeProps, rows } = useEditableTree({ data })
  const ref = useRef<HTMLUListElement>(null)
  const row = rows[0]!
  return (
    <div {...getTreeProps()}>
      <ul {...getTreeProps({ ref, onKeyDown: (event) => expectTypeOf(event.key).toBeString() })} />
      <a {...row.props} href="/" />
      <li {...row.props}>
        <button {...row.toggleProps} />
        <svg {...row.checkboxProps} />
        {row.renameProps && <input {...row.renameProps} />}
      </li>
    </div>
  )
})

it("takes 'words' as matches, and still types a function there", function Component() {
  useTree({ data, matches: 'words' })
  useEditableTree({ data, matches: (node, text) => node.data.code === text.trim() })
  // @ts-expect-error not a mode
  useTree({ data, matches: 'word' })
})
