import { canExpand, type Node } from '../../tree/node'
import type { Expansion } from './expansion'

/** The members of a branch's groups are all siblings of each other, as they are to a move. */
function branchAbove<T>({ parent }: Node<T>): Node<T> | null {
  while (parent?.isGroup) parent = parent.parent
  return parent
}

/** Expands branches and collapses their siblings. Of several siblings, the last stays expanded. */
export function expandAlone<T>(expansion: Expansion<T>, nodes: readonly Node<T>[]): boolean {
  const chosen = new Map(nodes.filter(canExpand).map((node) => [branchAbove(node), node]))
  for (const [above, node] of chosen) if (expansion.has(node)) chosen.delete(above)
  const siblings = expansion.nodes().filter((node) => chosen.has(branchAbove(node)))
  expansion.set(siblings, false)
  return expansion.set([...chosen.values()], true)
}
