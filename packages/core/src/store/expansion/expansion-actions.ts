import { toActionKeys, type Keys } from '../../tree/create-tree'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import { pathTo, withDescendants } from '../../tree/walk'
import type { StoreContext } from '../context'
import type { TreeStore } from '../tree-store'
import { loneKey } from '../values/details'
import { loadedBranches } from './expansion'

type ExpansionActions<T> = Pick<TreeStore<T>, 'expand' | 'collapse' | 'toggleExpanded' | 'reveal'>

export function expansionActions<T>(context: StoreContext<T>): ExpansionActions<T> {
  function setNodes(nodes: readonly Node<T>[], open: boolean, key: Key | undefined): void {
    context.batch(() => {
      const { filter } = context.state.search
      const unloaded = open ? nodes.filter((node) => !node.loaded) : []
      if (unloaded.length > 0) context.requests.retry(unloaded.map((node) => node.key))
      if (!filter) context.act('expansion', key, (expansion) => expansion.set(nodes, open))
      else if (filter.set(nodes, open)) context.afterAction()
    })
  }

  const setKeys = (open: boolean) => (given: Keys) => {
    const { index } = context.model
    const keys = toActionKeys(given)
    if (keys !== 'all') return setNodes(index.find(keys), open, loneKey(keys))
    setNodes(open ? loadedBranches(index) : withDescendants(index.top.children), open, undefined)
  }

  return {
    expand: setKeys(true),
    collapse: setKeys(false),
    toggleExpanded(key) {
      const { search, expansion } = context.state
      const node = context.model.index.nodes.get(key)
      if (node) setNodes([node], !(search.filter ?? expansion.latest).isOpen(node), key)
    },
    reveal: (key) => setNodes(pathTo(context.model.index.nodes.get(key)?.parent), true, key),
  }
}
