// A checked branch with a rest stands for all that is in it, as no other value could.
// So it stays checked through an edit, and what the edit puts in it is checked, as a page would be.

import { CHECKED, MIXED, UNCHECKED, type Cascade } from '../../tree/cascade'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { Patch } from '../../tree/patch'
import { isBelowAny, walk } from '../../tree/walk'

/** For each node that was checked by being moved: the topmost checks that it came with. */
export type Covered = Map<Key, Key[]>

/** Checks these branches again after a patch, and takes back what `reverses` tells of. */
export function keepCover<T>(
  cascade: Cascade<T>,
  { index, moved }: Patch<T>,
  branches: Node<T>[],
  reverses: Covered | undefined,
): Covered {
  const covered: Covered = new Map()
  const covering = new Set(branches)
  for (const root of covering.size > 0 ? moved : []) {
    if (cascade.stateOf(root) === CHECKED || !isBelowAny(root, covering)) continue
    const checked: Key[] = []
    walk([root], (node) => {
      if (cascade.stateOf(node) === CHECKED) checked.push(node.key)
      return cascade.stateOf(node) === MIXED
    })
    covered.set(root.key, checked)
  }
  cascade.set(branches, CHECKED)

  for (const [key, checked] of reverses ?? []) {
    const node = index.nodes.get(key)
    if (!node || cascade.stateOf(node) !== CHECKED || cascade.coverOf(node)) continue
    cascade.set([node], UNCHECKED)
    cascade.set(index.find(checked), CHECKED)
  }
  return covered
}
