import { toActionKeys, type Keys } from '../tree/create-tree'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { pathTo, withDescendants } from '../tree/walk'
import { loneKey } from './changes'
import type { Engine } from './engine'
import { loadedBranches } from './expansion'
import type { TreeStore } from './tree-store'

type FoldActions<T> = Pick<TreeStore<T>, 'expand' | 'collapse' | 'toggleExpanded' | 'reveal'>

export function foldActions<T>(engine: Engine<T>): FoldActions<T> {
  function fold(nodes: readonly Node<T>[], open: boolean, key: Key | undefined): void {
    engine.batch(() => {
      const { filter } = engine.model
      const unloaded = open ? nodes.filter((node) => !node.loaded) : []
      if (unloaded.length > 0) engine.loader.opening(unloaded.map((node) => node.key))
      if (!filter) engine.change('expansion', key, (expansion) => expansion.set(nodes, open))
      else if (filter.set(nodes, open)) engine.touch(true)
    })
  }

  const foldKeys = (open: boolean) => (given: Keys) => {
    const { index } = engine.model
    const keys = toActionKeys(given)
    if (keys !== 'all') fold(index.find(keys), open, loneKey(keys))
    else fold(open ? loadedBranches(index) : withDescendants(index.top.children), open, undefined)
  }

  return {
    expand: foldKeys(true),
    collapse: foldKeys(false),
    toggleExpanded(key) {
      const { index, filter, parts } = engine.model
      const node = index.nodes.get(key)
      if (node) fold([node], !(filter ?? parts.expansion.latest).isOpen(node), key)
    },
    reveal: (key) => fold(pathTo(engine.model.index.nodes.get(key)?.parent), true, key),
  }
}
