import type { Key } from '../../tree/keys'
import type { PropsGetter } from '../binding/props'
import type { Shell } from '../binding/shell'
import type { PickerOptions, PickerState, PickerView } from '../popup/picker-types'
import type { RowLookup } from '../rows/row-lookup'
import type { WidgetRow } from '../rows/widget-row'

type FoldOption = 'expandedKeys' | 'defaultExpandedKeys' | 'onExpandedKeysChange' | 'accordion'

/** A value as paths: for each entry, the items' keys from a root down to it. */
export type Paths = readonly (readonly Key[])[]

/**
 * What `useCascader` can be given. Its value is `paths`, or as keys: `checkedKeys` if checkable,
 * else `selectedKeys`.
 */
export interface CascaderOptions<T, Level extends 'full' = never> extends Omit<
  PickerOptions<T, Level>,
  FoldOption
> {
  /**
   * Controls the value, as paths. `null` is none; `undefined` leaves it to the cascader. With this,
   * `defaultPaths` or `onPathsChange`, items' keys need be unique only among siblings, and the key
   * of a row, a tag or a form's input is `JSON.stringify(path)`.
   */
  paths?: Paths | null
  defaultPaths?: Paths | null
  onPathsChange?(paths: Key[][]): void
  /**
   * Renders only the rows in view. Your CSS makes each row this many pixels tall, and puts each
   * column inside a scrolling element.
   */
  rowHeight?: number
  /** Opens a branch's column when the mouse rests on it. Default: false. */
  expandOnHover?: boolean
  /** Shows the columns all the time, with no trigger. Default: false. */
  inline?: boolean
  /** Whether a path may end at a branch. Default: false. */
  pickBranches?: boolean
  /** The most paths that a search lists. Default: 200. */
  maxResults?: number
}

/** A row of a cascader. */
export interface CascaderRow<T> extends WidgetRow<T> {
  /** What to show: its label or, in the results of a search, the labels of its whole path. */
  readonly text: string
}

/** One level of the active path, or the results of a search. */
export interface CascaderColumn<T, Getter = PropsGetter> {
  readonly id: string
  readonly level: number
  /** The branch whose children it lists; null for the first column. */
  readonly parentKey: Key | null
  /** All its rows, or with `rowHeight` those to render now. */
  readonly rows: CascaderRow<T>[]
  /** For the element that holds the rows. */
  readonly getProps: Getter
}

/** A cascader's state, for rendering. */
export interface CascaderState extends PickerState {
  /** The value as paths: for each of its keys, the keys from the root down to it. */
  readonly paths: Key[][]
}

/** What `useCascader` gives. */
export interface CascaderView<T, Getter = PropsGetter> extends PickerView<
  T,
  Getter,
  CascaderState
> {
  /** Empty while it is closed. */
  readonly columns: CascaderColumn<T, Getter>[]
}

/** All that `useCascader` gives: its view, and the way to a row. */
export interface CascaderResult<T, Getter = PropsGetter>
  extends CascaderView<T, Getter>, RowLookup<CascaderRow<T>> {}

/** The options as the widget has read them. */
export interface CascaderSettings<T> extends CascaderOptions<T> {
  keysArePaths?: boolean
}

export type CascaderShell<T> = Shell<T, CascaderSettings<T>>
