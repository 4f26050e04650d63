import { NodeIndex } from '../../tree/node-index'
import type { TreeStoreOptions } from '../options'
import type { Reactivity } from '../reactivity'

/** Reads `data` into a tree that inherits nothing. */
export function readFirstTree<T>(
  options: TreeStoreOptions<T>,
  reactivity: Reactivity,
): NodeIndex<T> {
  const index = reactivity.track(() => new NodeIndex<T>(options.data, options), 'tree')
  index.registry.track = (read) => reactivity.track(read, 'branch')
  return index
}
