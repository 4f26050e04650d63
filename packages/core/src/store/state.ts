import type { Key } from '../tree/keys'
import type { Patch } from '../tree/patch'
import type { Change, Finish } from './change'
import { followChecks, type ChecksValue } from './checks/checks-value'
import type { TreeData } from './data/tree-data'
import type { Expansion } from './expansion/expansion'
import type { Focus } from './focus/focus'
import type { Model } from './model'
import type { RowCache } from './rows/row-cache'
import type { Search, SearchTools } from './search/search'
import type { Selection } from './selection/selection'
import type { Settings } from './settings'
import type { Value } from './values/value'

/**
 * The owners of all that rows are made from. Actions, loads and edits change them in place. New
 * options make a new state, which shares the owners that they leave alone.
 */
export interface State<T> {
  readonly settings: Settings
  readonly data: TreeData<T>
  checks: ChecksValue<T>
  expansion: Value<T, Expansion<T>>
  selection: Value<T, Selection<T>>
  search: Search<T>
  readonly focus: Focus<T>
  readonly rowCache: RowCache<T>
  /** Whether `defaultExpandedKeys: 'all'` is still waiting for data. */
  awaitsData: boolean
  /** The version of the tree that the owners are in step with. */
  treeVersion: number
  /** A patch that the owners have followed, and that the tree is only to show for this state. */
  preview?: Patch<T> | undefined
}

export const VALUES = ['expansion', 'checks', 'selection'] as const
export type ValueName = (typeof VALUES)[number]

/** What each owner needs in order to put its state back, when a change is reversed. */
export type Receipts = { [Name in ValueName]?: unknown } & { focus?: Key | undefined }

/** Takes every owner through a change. `before` reads the tree as it still is. */
export function followChange<T>(
  state: State<T>,
  change: Change<T, Receipts>,
  before: Model<T>,
  searchTools: SearchTools<T>,
): Finish<Receipts> {
  const { reverses } = change
  state.rowCache.release(change.patch.removed)
  const focus = state.focus.follow({ ...change, reverses: reverses?.focus }, before)
  const checks = followChecks(state.checks, { ...change, reverses: reverses?.checks })
  const expansion = state.expansion.follow({ ...change, reverses: reverses?.expansion })
  const selection = state.selection.follow({ ...change, reverses: reverses?.selection })
  const search = state.search.follow(change, state.data.live, searchTools)
  return () => {
    const receipts = {
      focus: focus(),
      checks: checks().receipt,
      expansion: expansion().receipt,
      selection: selection().receipt,
    }
    search()
    state.rowCache.invalidate()
    return receipts
  }
}
