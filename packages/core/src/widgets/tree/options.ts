import type { Row } from '../../store/rows/row'
import type { Key } from '../../tree/keys'
import type { PropsGetter } from '../binding/props'
import type { ReadOnlyOptions } from '../binding/read-only'
import type { Shell } from '../binding/shell'
import type { TreeState, WidgetView } from '../binding/view'
import type { FocusLeaveOptions } from '../dom/focus-leave'
import type { ListOptions, ListView } from '../rows/row-list'
import type { RowLookup } from '../rows/row-lookup'
import type { WidgetRow } from '../rows/widget-row'
import type { Scrollable } from '../scrolling/jump'

/** What `useTree` can be given. */
export interface TreeWidgetOptions<T, Level extends 'full' = never>
  extends ListOptions<T, Level>, ReadOnlyOptions, FocusLeaveOptions {
  /** Called for Enter and a double click. Without it, they open or close a branch. */
  onAction?(row: Row<T>): void
  /** The page that a sidebar is on. Its row is marked, revealed and scrolled to. */
  currentKey?: Key | null
  /** With `'toggle'`, a click adds a row to a multiple selection, or removes it. Default: `'replace'`. */
  selectionBehavior?: 'replace' | 'toggle'
}

/** What `useTree` gives. */
export interface TreeView<T, Getter = PropsGetter, R = WidgetRow<T>, State = TreeState>
  extends WidgetView<T, State>, ListView<R> {
  /** The index of the row that Tab lands on, or -1. A virtualiser of your own keeps it mounted. */
  readonly tabStopIndex: number
  /** For the element that holds the rows. Give it a name, with `aria-label` for instance. */
  readonly getTreeProps: Getter
}

/** All that `useTree` gives: its view, and the ways to a row. */
export interface TreeResult<T, Getter = PropsGetter, R = WidgetRow<T>>
  extends TreeView<T, Getter, R>, RowLookup<R>, Scrollable {}

export type TreeShell<T> = Shell<T, TreeWidgetOptions<T>>
