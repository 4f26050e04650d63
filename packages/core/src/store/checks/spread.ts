import type { Node } from '../../tree/node'
import { walk } from '../../tree/walk'
import type { CheckSpread } from '../options'

/** The nodes that an action on these reaches under `checkSpread`. A locked node stops it. */
export function spreadFrom<T>(
  nodes: readonly Node<T>[],
  spread: CheckSpread,
  checked: boolean,
  passes: (node: Node<T>) => boolean = () => true,
): Node<T>[] {
  const starts = new Set(nodes.filter((node) => !node.isLocked && !node.ignored))
  const below = new Set<Node<T>>()
  walk([...starts], (node) => {
    const isReached = starts.has(node) || (!node.isLocked && passes(node))
    return isReached && !below.has(node) && below.add(node)
  })
  const above = new Set<Node<T>>()
  for (const node of spread === 'grant' && checked ? starts : []) {
    for (let up = node.parent; up && !up.isLocked && !above.has(up); up = up.parent) above.add(up)
  }
  return [...below, ...above]
}
