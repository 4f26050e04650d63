import type { TreeStore } from '../../index'
import { ENGINE } from '../../store/create-tree-store'
import type { Item } from '../../testing/notation'

/** What a hook shows of the tree as a whole. A bare store has no public way to tell. */
export function wholeTreeOf(store: TreeStore<Item>): { checkState: string; isPartial: boolean } {
  const { checkState, index } = store[Symbol.for(ENGINE)]().model
  return { checkState, isPartial: index.top.isPartial }
}
