import { CHECKED } from '../../tree/cascade'
import { toActionKeys, type Keys } from '../../tree/create-tree'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import { walk } from '../../tree/walk'
import type { StoreContext } from '../context'
import type { Filter } from '../search/filter'
import type { TreeStore } from '../tree-store'
import { loneKey } from '../values/details'
import type { CheckState } from './check-state'

type CheckActions<T> = Pick<TreeStore<T>, 'check' | 'uncheck' | 'toggleChecked'>

/** What toggling a branch acts on under a filter: only its leaves that pass it. */
function passingLeaves<T>(
  { cascade }: CheckState<T>,
  filter: Filter<T>,
  branch: Node<T>,
): Node<T>[] {
  const leaves: Node<T>[] = []
  walk([branch], (node) => {
    if (!cascade.canCheck(node) || !filter.passes(node)) return false
    if (cascade.followsChildren(node)) return true
    leaves.push(node)
  })
  return leaves
}

export function checkActions<T>(context: StoreContext<T>): CheckActions<T> {
  function passes(node: Node<T>): boolean {
    return context.state.search.filter?.passes(node) ?? true
  }

  const setChecked = (checked: boolean) => (given: Keys) => {
    const keys = toActionKeys(given)
    context.act('checks', loneKey(keys), (checks) => checks.setKeys(keys, checked, passes))
  }

  function toggle(checks: CheckState<T>, key: Key): boolean {
    const { cascade, index } = checks
    const { filter } = context.state.search
    const node = index.nodes.get(key)
    if (!node) return checks.setKeys([key], false)
    if (!cascade.canCheck(node)) return false
    const isNarrowed = filter && cascade.followsChildren(node)
    const targets = isNarrowed ? passingLeaves(checks, filter, node) : [node]
    const isFull = targets.every((target) => cascade.stateOf(target) === CHECKED)
    return checks.setNodes(targets, !isFull, passes)
  }

  return {
    check: setChecked(true),
    uncheck: setChecked(false),
    toggleChecked: (key) => context.act('checks', key, (checks) => toggle(checks, key)),
  }
}
