export { useCascader, useEditableTree, useMenu, useSelect, useTree } from './composables'
export type { ReactiveOptions } from './options'
export type { PropsGetter, ReactiveView } from './expose-view'

// The types that components are written with, so that one import serves.
export type {
  CascaderColumn,
  CascaderRow,
  CheckStrategy,
  EditableRow,
  Key,
  MenuPanel,
  Row,
  Tag,
  WidgetRow,
} from '@espalier/core'
