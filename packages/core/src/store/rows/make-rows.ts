import { CHECKED, UNCHECKED } from '../../tree/cascade'
import type { Node } from '../../tree/node'
import type { Key } from '../../tree/keys'
import type { Requests } from '../loading/requests'
import type { State } from '../state'
import type { Row } from './row'
import type { CachedRow } from './row-cache'

export const CHECK_STATES = ['unchecked', 'checked', 'mixed'] as const

/** The rows of these nodes. Those of the last *range* keep their identity, however many they are. */
export function makeRows<T>(
  nodes: readonly Node<T>[],
  state: State<T>,
  requests: Requests<T>,
  isRange: boolean,
): Row<T>[] {
  const { rowCache } = state
  const { filter } = state.search
  const { rows } = filter ?? state.expansion.shown
  const { cascade } = state.checks.shown
  const selection = state.selection.shown
  const { pendingKeys } = state.data
  const focusedKey = state.focus.key

  // A more row also shows its branch's own request, which is the one for the first page.
  const branchKeyOf = ({ parent }: Node<T>): Key => (parent ?? state.data.live.index.top).key
  const isRestLoading = (more: Node<T>): boolean =>
    requests.isLoading(more.key) || requests.isLoading(branchKeyOf(more))
  const restErrorOf = (more: Node<T>): unknown =>
    requests.errorOf(more.key) ?? requests.errorOf(branchKeyOf(more))
  function restStateOf({ parent }: Node<T>): number {
    while (parent?.isTransparent && !parent.isLocked) parent = parent.parent
    const isCovered =
      parent && cascade.followsChildren(parent) && cascade.stateOf(parent) === CHECKED
    return isCovered ? CHECKED : UNCHECKED
  }

  function rowOf(node: Node<T>): CachedRow<T> {
    const { key, isLeaf } = node
    const expanded = !isLeaf && rows.view.isOpen(node)
    const focused = key === focusedKey
    const selected = selection.has(key) && node.isChoice && node.isSelectable
    const checkState = CHECK_STATES[node.isMore ? restStateOf(node) : cascade.stateOf(node)]!
    // These are all that actions change. The other fields wait for a load, an edit or new options.
    const cached = rowCache.peek(node)
    const known = cached?.row
    const isSame = known?.expanded === expanded && known.focused === focused
    if (isSame && known.selected === selected && known.checkState === checkState) return cached!

    return rowCache.keep(node, {
      key,
      data: node.data,
      label: node.isMore ? state.settings.moreLabel : node.label,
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
      matched: !!filter?.isMatch(node),
      loading: node.isMore ? isRestLoading(node) : !isLeaf && requests.isLoading(key),
      error: node.isMore ? restErrorOf(node) : isLeaf ? undefined : requests.errorOf(key),
      parentKey: node.parent && node.parent.key,
      isMore: node.isMore,
      pending: pendingKeys.size > 0 && pendingKeys.has(key),
    })
  }

  const made = nodes.map(rowOf)
  rowCache.trim(isRange ? made : undefined)
  return made.map(({ row }) => row)
}
