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
