import { toActionKeys, type Keys } from '../../tree/create-tree'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import { pathTo, withDescendants } from '../../tree/walk'
import type { StoreContext } from '../context'
import type { TreeStore } from '../tree-store'
import { loneKey } from '../values/details'
import { expandAlone } from './accordion'
import { loadedBranches } from './expansion'

type ExpansionActions<T> = Pick<TreeStore<T>, 'expand' | 'collapse' | 'toggleExpanded' | 'reveal'>

/** Adds branches to the default expansion, which calls nothing back. */
export function expandByDefault<T>(context: StoreContext<T>, branches: readonly Node<T>[]): void {
  const { state } = context
  if (state.expansion.isControlled) return
  state.expansion = state.expansion.copy()
  if (context.options.accordion === true) expandAlone(state.expansion.shown, branches)
  else state.expansion.shown.set(branches, true)
  context.afterNewExpansion()
}

/** With `keepsSiblings`, they collapse nothing under `accordion`. */
export function expansionActions<T>(
  context: StoreContext<T>,
  keepsSiblings = false,
): ExpansionActions<T> {
  function setNodes(nodes: readonly Node<T>[], open: boolean, key: Key | undefined): void {
    context.batch(() => {
      const { filter } = context.state.search
      const unloaded = open ? nodes.filter((node) => !node.loaded) : []
      if (unloaded.length > 0) context.requests.retry(unloaded.map((node) => node.key))
      if (filter) return filter.set(nodes, open) && context.afterAction()
      const isAlone = open && !keepsSiblings && context.options.accordion === true
      context.act('expansion', key, (expansion) =>
        isAlone ? expandAlone(expansion, nodes) : expansion.set(nodes, open),
      )
    })
  }

  /** A branch that is known only from paths gets its first page now, as it does not on a reveal. */
  function setNamed(nodes: readonly Node<T>[], open: boolean, key: Key | undefined): void {
    context.batch(() => {
      const { filter, index } = context.model
      const partial = nodes
        .filter((node) => open && node.isPartial && (!filter || filter.isOnMatch(node)))
        .map((node) => node.key)
      if (partial.length > 0) context.requests.retry(partial)
      context.requests.want(partial, index)
      setNodes(nodes, open, key)
    })
  }

  const setKeys = (open: boolean) => (given: Keys) => {
    const { index } = context.model
    const keys = toActionKeys(given)
    if (keys !== 'all') return setNamed(index.find(keys), open, loneKey(keys))
    setNodes(open ? loadedBranches(index) : withDescendants(index.top.children), open, undefined)
  }

  function reveal(key: Key): void {
    const node = context.model.nodeOf(key)
    if (node) setNodes(pathTo(node.parent), true, node.isMore ? undefined : key)
    else context.remote?.find(key, () => reveal(key))
  }

  return {
    expand: setKeys(true),
    collapse: setKeys(false),
    toggleExpanded(key) {
      const { search, expansion } = context.state
      const node = context.model.index.nodes.get(key)
      if (node) setNamed([node], !(search.filter ?? expansion.latest).isOpen(node), key)
    },
    reveal,
  }
}
