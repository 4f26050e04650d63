import * as adapter from '@espalier/vue'
import { ref } from 'vue'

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

// A ref's type is written out member by member, at every depth.
export const useRefs = () =>
  [
    ref(useTree()),
    ref(useEditableTree()),
    ref(useSelect()),
    ref(useMenu()),
    ref(useCascader()),
  ] as const
