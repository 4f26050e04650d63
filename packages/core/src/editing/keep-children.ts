import type { Node } from '../tree/node'
import { sameItems } from '../tree/same-items'
import { copyWith } from './copy-item'
import type { DraftTree } from './draft-tree'

/**
 * An item with the children that a node has. One from elsewhere says nothing of children by having
 * none, or an empty array, so the branch also stays as loaded as it is.
 */
export function withChildrenOf<T>(
  draft: DraftTree<T>,
  node: Node<T>,
  item: T,
  isFromElsewhere: boolean,
): T {
  const { getChildren, getIsLeaf } = draft.index.accessors
  const own = getChildren(item) as readonly T[] | null | undefined
  if (!node.loaded && own && (isFromElsewhere || own.length > 0)) {
    const field = Object.keys(item as object).find((name) => item[name as keyof T] === own)
    return field === undefined ? item : copyWith(draft.unwrap(item), { [field]: undefined })
  }
  const listed = (item: T): T[] => draft.ownChildren(item).map((child) => draft.unwrap(child))
  const children = listed(node.data)
  if (!sameItems(children, listed(item))) return draft.withChildren(item, children)
  if (own || !isFromElsewhere || !node.loaded || node.isLeaf) return item
  const wouldLoseThem =
    getIsLeaf(item) === false ? !draft.index.registry.loaded.has(node) : node.children.length > 0
  return wouldLoseThem ? draft.withChildren(item, []) : item
}
