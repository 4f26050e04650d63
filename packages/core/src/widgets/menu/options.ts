import type { TreeOptions } from '../../tree/accessors'
import type { TreeStoreOptions } from '../../store/options'
import type { Row } from '../../store/rows/row'
import type { Key } from '../../tree/keys'
import type { PropsGetter } from '../binding/props'
import type { ReadOnlyOptions } from '../binding/read-only'
import type { Shell } from '../binding/shell'
import type { TreeState, WidgetView } from '../binding/view'
import type { PopupOptions } from '../popup/popup'
import type { RowLookup } from '../rows/row-lookup'
import type { WidgetRow } from '../rows/widget-row'

type StoreOption =
  | 'data'
  | 'revision'
  | 'loadChildren'
  | 'checkedKeys'
  | 'defaultCheckedKeys'
  | 'onCheckedKeysChange'
  | 'maxKeys'
  | 'onMaxKeys'
  | 'sort'

/** What `useMenu` can be given. `checkedKeys` holds its check and radio items that are on. */
export interface MenuOptions<T, Level extends 'full' = never>
  extends
    TreeOptions<T>,
    Pick<TreeStoreOptions<T, Level>, StoreOption>,
    PopupOptions,
    ReadOnlyOptions {
  /** Called when an item is chosen, after any change to `checkedKeys`. */
  onAction?(row: Row<T>): void
  /**
   * Makes an item a check or a radio item. Default: `item.type`. Radio items are one set as far
   * as the next divider, or the end of their group or menu.
   */
  getCheckType?(item: T): 'checkbox' | 'radio' | undefined
  /** Whether choosing a check or radio item leaves the menu open. Default: false. */
  keepOpenOnCheck?: boolean
}

/** Something to position a menu against. Floating UI takes it as a reference element. */
export interface MenuAnchor {
  getBoundingClientRect(): DOMRect
  readonly contextElement: Element | undefined
}

/** The open menu, or one of its open submenus. */
export interface MenuPanel<T, Getter = PropsGetter> {
  readonly id: string
  /** 0 for the menu itself. */
  readonly level: number
  /** The item that it opened from; null for the menu itself. */
  readonly parentKey: Key | null
  readonly rows: WidgetRow<T>[]
  /** The button, point or item that it opened from. */
  readonly anchor: MenuAnchor
  /** For the element that holds the rows. */
  readonly getProps: Getter
}

/** A menu's state, for rendering. */
export interface MenuState extends TreeState {
  readonly open: boolean
}

/** What `useMenu` gives. */
export interface MenuView<T, Getter = PropsGetter> extends WidgetView<T, MenuState> {
  /** The menu and its open submenus, to render side by side. Empty while it is closed. */
  readonly menus: MenuPanel<T, Getter>[]
  /** For the button that opens it. */
  readonly getTriggerProps: Getter
  /** For an area whose context menu it is. */
  readonly getContextProps: Getter
  setOpen(open: boolean): void
  /** Opens it at a point of the viewport. */
  openAt(point: { x: number; y: number }): void
}

/** All that `useMenu` gives: its view, and the way to a row. */
export interface MenuResult<T, Getter = PropsGetter>
  extends MenuView<T, Getter>, RowLookup<WidgetRow<T>> {}

export type MenuShell<T> = Shell<T, MenuOptions<T> & TreeStoreOptions<T>>
