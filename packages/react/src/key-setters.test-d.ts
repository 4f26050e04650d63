import type { TreeWidgetOptions } from '@espalier/core'
import type { Dispatch, SetStateAction } from 'react'
import { expectTypeOf, it } from 'vitest'
import { useCascader, useEditableTree, useMenu, useSelect, useTree, type Key } from './index'
import type { TreeSource } from './index'

interface Page {
  id: number
  slug: string
}
declare const data: Page[]
declare const source: TreeSource<Page>
declare const setNumbers: Dispatch<SetStateAction<number[]>>
declare const setStrings: Dispatch<SetStateAction<string[]>>
declare const setKeys: Dispatch<SetStateAction<Key[]>>

it("takes a setter of the items' key type in every hook", function Component() {
  useTree({ data, onCheckedKeysChange: setNumbers, onExpandedKeysChange: setKeys })
  useEditableTree({ data, onExpandedKeysChange: setNumbers })
  useSelect({ data, onSelectedKeysChange: setNumbers })
  useSelect({ source, onSelectedKeysChange: setNumbers })
  useMenu({ data, onCheckedKeysChange: setNumbers })
  useCascader({ data, onSelectedKeysChange: setNumbers })
  useTree({ data: [{ key: 'a', id: 1 }], onCheckedKeysChange: setStrings })
  useTree<Page>({ data, onCheckedKeysChange: setNumbers })
})

it("takes a setter of a cascader's paths", function Component() {
  const setPaths: Dispatch<SetStateAction<number[][]>> = () => {}
  useCascader({ data, onPathsChange: setPaths })
  useCascader({ data, onPathsChange: (paths) => expectTypeOf(paths).toEqualTypeOf<Key[][]>() })
  // @ts-expect-error: the keys are the slugs
  useCascader({ data, getKey: (page) => page.slug, onPathsChange: setPaths })
})

it('refuses a setter of another type', function Component() {
  // @ts-expect-error: the ids are numbers
  useTree({ data, onCheckedKeysChange: setStrings })
  // @ts-expect-error: likewise
  useSelect<Page>({ source, onCheckedKeysChange: setStrings })
  // @ts-expect-error: some keys are text
  useTree({ data: [] as { id: Key }[], onCheckedKeysChange: setNumbers })
  // @ts-expect-error: `key` comes first where there is one
  useTree({ data: [] as { key?: string; id: number }[], onCheckedKeysChange: setNumbers })
})

it('goes by getKey where there is one', function Component() {
  useTree({ data, getKey: (page) => page.slug, onCheckedKeysChange: setStrings })
  useTree({ onCheckedKeysChange: setStrings, source, getKey: (page) => String(page.id) })
  useTree({ data, getKey: (page: Page) => page.slug, onCheckedKeysChange: setStrings })
  useTree<Page>({ data, getKey: (page) => page.slug, onCheckedKeysChange: setKeys })
  // @ts-expect-error: the keys are the slugs
  useTree({ data, getKey: (page) => page.slug, onCheckedKeysChange: setNumbers })
})

it('leaves all else as Key', function Component() {
  const { state } = useTree({
    data,
    onExpandedKeysChange: setNumbers,
    onCheckedKeysChange: (keys, { added }) => {
      expectTypeOf(keys).toEqualTypeOf<Key[]>()
      expectTypeOf(added).toEqualTypeOf<Key[]>()
    },
    onSelectedKeysChange: (keys: string[]) => keys,
  })
  expectTypeOf(state.checkedKeys).toEqualTypeOf<Key[]>()
})

it('still lets a wrapper extend, call and pass on the options', () => {
  type Options = Parameters<typeof useTree<Page>>[0]
  interface Props extends Options {
    title: string
  }
  function useWrapped(props: Props) {
    props.onExpandedKeysChange?.(['a'], { key: 'a', added: [], removed: [] })
    expectTypeOf(props).toExtend<TreeWidgetOptions<Page, 'full'>>()
    return useTree(props)
  }
  const useAny = <T>(options: TreeWidgetOptions<T>): T => useTree(options).rows[0]!.data
  expectTypeOf(useWrapped).returns.toHaveProperty('rows')
  expectTypeOf(useAny<Page>).returns.toEqualTypeOf<Page>()
})

it('infers the item from an accessor while there is no data', function Component() {
  const { rows } = useTree({ data: null, getKey: (page: Page) => page.slug })
  expectTypeOf(rows[0]!.data).toEqualTypeOf<Page>()
})
