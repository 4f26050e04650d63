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
import type { PropsGetter, ReactiveView } from './expose-view'
import type { ReactiveOptions, WithData } from './options'
import { useWidget } from './use-widget'

/** A tree or a sidebar: rows with their props, driven by keyboard and pointer. */
export function useTree<T>(
  options: WithData<T, TreeWidgetOptions<T, 'full'>>,
): ReactiveView<TreeResult<T, PropsGetter>> {
  return useWidget(createTreeWidget<T>, options as ReactiveOptions<TreeWidgetOptions<T>>)
}

/** `useTree` with an editor: renaming, drag and drop, moving by keyboard, and undo. */
export function useEditableTree<T>(
  options: WithData<T, EditableTreeOptions<T, 'full'>>,
): ReactiveView<EditableTreeResult<T, PropsGetter>> {
  return useWidget(createEditableTreeWidget<T>, options as ReactiveOptions<EditableTreeOptions<T>>)
}

/** A select: single or multiple; flat, grouped or a tree; behind a button or a search input. */
export function useSelect<T>(
  options: WithData<T, SelectOptions<T, 'full'>>,
): ReactiveView<SelectResult<T, PropsGetter>> {
  return useWidget(createSelectWidget<T>, options as ReactiveOptions<SelectOptions<T>>)
}

/** A menu behind a button or a right click, with submenus at any depth. */
export function useMenu<T>(
  options: WithData<T, MenuOptions<T, 'full'>>,
): ReactiveView<MenuResult<T, PropsGetter>> {
  return useWidget(createMenuWidget<T>, options as ReactiveOptions<MenuOptions<T>>)
}

/** A picker with one column for each level, inline or behind a trigger. */
export function useCascader<T>(
  options: WithData<T, CascaderOptions<T, 'full'>>,
): ReactiveView<CascaderResult<T, PropsGetter>> {
  return useWidget(createCascaderWidget<T>, options as ReactiveOptions<CascaderOptions<T>>)
}
