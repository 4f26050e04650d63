import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import type { Expansion } from './expansion'
import { Filter } from './filter'
import { foldText } from '../text/fold-text'
import type { ListedChecks } from './listed-checks'
import type { LoadStatus } from './loader'
import type { SelectionMode, TreeStoreOptions } from './options'
import type { Row } from './row'
import type { RowCache } from './row-cache'
import type { RowIndex } from './row-index'
import type { Selection } from './selection'
import type { Source } from './source'
import type { Value } from './value'

/** Which nodes take focus. Each widget has its own rule. */
export type FocusRule = <T>(node: Node<T>, model: Model<T>) => boolean

export interface ModelParts<T> {
  readonly source: Source<T>
  readonly checks: Value<ListedChecks<T>>
  readonly expansion: Value<Expansion<T>>
  readonly selection: Value<Selection>
  readonly checkable: boolean
  readonly selectionMode: SelectionMode
  /** The filter's text, trimmed. */
  readonly filterText: string
}

const CHECK_STATES = ['unchecked', 'checked', 'mixed'] as const

/**
 * All that rows are made from. Actions change a model in place; new options make a new one, which
 * shares the parts that they leave alone and can be shown before the store has adopted it.
 */
export class Model<T> {
  readonly parts: ModelParts<T>
  readonly index: NodeIndex<T>
  readonly rowCache: RowCache<T>
  readonly #loads: LoadStatus
  readonly #focusRule: FocusRule
  filter: Filter<T> | undefined
  focusedKey: Key | null = null
  /** Whether `defaultExpandedKeys: 'all'` is still waiting for data. */
  awaitsData = false

  constructor(
    parts: ModelParts<T>,
    rowCache: RowCache<T>,
    loads: LoadStatus,
    focusRule: FocusRule,
  ) {
    this.parts = parts
    this.index = parts.source.index
    this.rowCache = rowCache
    this.#loads = loads
    this.#focusRule = focusRule
  }

  get rows(): RowIndex<T> {
    return (this.filter ?? this.parts.expansion.shown).rows
  }

  get checkable(): boolean {
    return this.parts.checkable
  }
  get cascades(): boolean {
    return this.parts.checks.shown.cascade.linked
  }
  get selectionMode(): SelectionMode {
    return this.parts.selectionMode
  }
  get filterText(): string {
    return this.parts.filterText
  }
  get lineage(): object {
    return this.parts.source.lineage
  }
  get checkedKeys(): readonly Key[] {
    return this.parts.checks.keys()
  }
  get expandedKeys(): readonly Key[] {
    return this.parts.expansion.keys()
  }
  get selectedKeys(): readonly Key[] {
    return this.parts.selection.keys()
  }

  isSelected(key: Key): boolean {
    return this.parts.selection.shown.has(key)
  }

  canCheck(node: Node<T>): boolean {
    return this.parts.checks.shown.cascade.canTick(node)
  }

  followsChildren(node: Node<T>): boolean {
    return this.parts.checks.shown.cascade.follows(node)
  }

  searchTextOf(node: Node<T>): string {
    return this.parts.source.searchTextOf(node)
  }

  canFocus(node: Node<T>): boolean {
    return this.#focusRule(node, this)
  }

  /** -1 for a key that is hidden or not in the tree. */
  rowIndexOf(key: Key | null | undefined): number {
    const node = this.index.nodes.get(key)
    return node ? this.rows.indexOf(node) : -1
  }

  /** Runs the search, if there is text to search for. */
  search(matches: TreeStoreOptions<T>['matches'], folds?: Map<Key, boolean>): void {
    const { source, expansion, filterText } = this.parts
    if (!filterText) return
    const wanted = foldText(filterText)
    const test = matches
      ? (node: Node<T>) => matches(node, filterText)
      : (node: Node<T>) => source.searchTextOf(node).includes(wanted)
    this.filter = new Filter(this.index, expansion.shown, test, folds)
  }

  getRows(start = 0, end = Infinity): Row<T>[] {
    const { rows } = this
    const bound = (at: number): number =>
      at <= -1
        ? Math.max(0, rows.count + Math.trunc(at))
        : Math.min(rows.count, Math.trunc(at) || 0)
    return this.getRowsOf(rows.slice(bound(start), bound(end)))
  }

  getRowsOf(nodes: readonly Node<T>[]): Row<T>[] {
    const { rows } = this
    const range = nodes.map((node) => this.#rowOf(node, rows))
    this.rowCache.trim(range)
    return range
  }

  getRow(node: Node<T>): Row<T> {
    const row = this.#rowOf(node, this.rows)
    this.rowCache.trim()
    return row
  }

  #rowOf(node: Node<T>, rows: RowIndex<T>): Row<T> {
    const { key, isLeaf } = node
    const expanded = !isLeaf && rows.view.isOpen(node)
    const focused = key === this.focusedKey
    const { checks, selection } = this.parts
    const selected = selection.shown.has(key) && node.isChoice
    const checkState = CHECK_STATES[checks.shown.cascade.stateOf(node)]!
    // These are all that actions change. The other fields wait for a load, an edit or new options.
    const known = this.rowCache.peek(key)
    const isSame = known?.expanded === expanded && known.focused === focused
    if (isSame && known.selected === selected && known.checkState === checkState) return known

    const { pending, errors } = this.#loads
    return this.rowCache.keep({
      key,
      data: node.data,
      label: node.label,
      level: node.level,
      posInSet: rows.posInSet(node),
      setSize: rows.setSize(node),
      isLeaf,
      isGroup: node.isGroup,
      ignored: node.ignored,
      disabled: node.disabled,
      expanded,
      selected,
      focused,
      checkState,
      matched: !!this.filter?.isMatch(node),
      loading: !isLeaf && pending.has(key),
      error: isLeaf ? undefined : errors.get(key),
    })
  }
}
