import * as adapter from '@espalier/react'

const data = [{ key: 'a', size: 1 }]

export const useTree = () => adapter.useTree({ data })
export const useEditableTree = () => adapter.useEditableTree({ data })
export const useSelect = () => adapter.useSelect({ data })
export const useMenu = () => adapter.useMenu({ data })
export const useCascader = () => adapter.useCascader({ data })
export const useMembers = () =>
  [
    { ...useTree() },
    { ...useEditableTree() },
    { ...useSelect() },
    { ...useMenu() },
    { ...useCascader() },
  ] as const
export const functions = { ...adapter }

export const source = adapter.createTreeSource({ loadChildren: async () => data })
export const sticky = adapter.stickyRows()

export const useWithSource = () =>
  [
    adapter.useTree({ source }),
    adapter.useEditableTree({ source }),
    adapter.useSelect({ source }),
    adapter.useMenu({ source }),
    adapter.useCascader({ source }),
  ] as const
export function useSourceMembers() {
  const [tree, editable, select, menu, cascader] = useWithSource()
  return [{ ...tree }, { ...editable }, { ...select }, { ...menu }, { ...cascader }] as const
}
export const optionsOf = (...[options]: Parameters<typeof adapter.useSelect<{ key: string }>>) => ({
  ...options,
})
