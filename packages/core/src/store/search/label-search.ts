import { foldText } from '../../text/fold-text'
import type { LiveTree } from '../../tree/live-tree'
import type { Node } from '../../tree/node'

/** A node's folded label. It is kept, so that only the first keystroke of a search pays for it. */
export function searchTextOf<T>(tree: LiveTree<T>, node: Node<T>): string {
  // Sized at once: an array that is filled out of order turns into a slow dictionary.
  if (tree.cache.length === 0) tree.cache = new Array(tree.index.nodes.size * 2)
  return (tree.cache[node.slot] ??= foldText(node.label))
}
