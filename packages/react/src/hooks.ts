import {
  createTreeWidget,
  createEditableTreeWidget,
  createSelectWidget,
  createMenuWidget,
  createCascaderWidget,
  type TreeWidgetOptions,
  type EditableTreeOptions,
  type SelectOptions,
  type MenuOptions,
  type CascaderOptions,
  type TreeResult,
  type EditableTreeResult,
  type SelectResult,
  type MenuResult,
  type CascaderResult,
} from '@espalier/core'
import { useWidget, type PropsGetter } from './use-widget'

/** A tree or a sidebar: rows with their props, driven by keyboard and pointer. */
export function useTree<T>(options: TreeWidgetOptions<T, 'full'>): TreeResult<T, PropsGetter> {
  return useWidget(createTreeWidget<T>, options as TreeWidgetOptions<T>)
}

/** `useTree` with an editor: renaming, drag and drop, moving by keyboard, and undo. */
export function useEditableTree<T>(
  options: EditableTreeOptions<T, 'full'>,
): EditableTreeResult<T, PropsGetter> {
  return useWidget(createEditableTreeWidget<T>, options as EditableTreeOptions<T>)
}

/** A select: single or multiple; flat, grouped or a tree; behind a button or a search input. */
export function useSelect<T>(options: SelectOptions<T, 'full'>): SelectResult<T, PropsGetter> {
  return useWidget(createSelectWidget<T>, options as SelectOptions<T>)
}

/** A menu behind a button or a right click, with submenus at any depth. */
export function useMenu<T>(options: MenuOptions<T, 'full'>): MenuResult<T, PropsGetter> {
  return useWidget(createMenuWidget<T>, options as MenuOptions<T>)
}

/** A picker with one column for each level, inline or behind a trigger. */
export function useCascader<T>(
  options: CascaderOptions<T, 'full'>,
): CascaderResult<T, PropsGetter> {
  return useWidget(createCascaderWidget<T>, options as CascaderOptions<T>)
}
