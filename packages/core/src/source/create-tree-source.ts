import { PLUGIN, type SourcePlugin } from '../store/loading/remote'
import { assertFunctions, describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import { Connection } from './connection'
import { contentId } from './content-id'
import type { SourceContext } from './context'
import { syncWidget } from './in-widget/sync-widget'
import type { TreeSource, TreeSourceOptions } from './types'

const plugin: SourcePlugin = {
  identify: contentId,
  connect: (store) => new Connection(store as SourceContext<unknown>),
  sync: syncWidget as SourcePlugin['sync'],
}

/** Describes a tree that lives on a server. Pass it as `source` to any hook, or to a store. */
export function createTreeSource<T, Cursor = string>(
  options: TreeSourceOptions<T, Cursor>,
): TreeSource<T> {
  const { loadChildren, loadPaths, search } = options ?? {}
  if (!loadChildren) {
    throw new TreeError(
      'invalid-option',
      `loadChildren is ${describe(loadChildren)}. Pass a function.`,
    )
  }
  assertFunctions({ loadChildren, loadPaths, search }, /./)
  return {
    // Bound, for an API client whose methods use `this`.
    loadChildren: loadChildren.bind(options) as TreeSource<T>['loadChildren'],
    loadPaths: loadPaths?.bind(options),
    search: search?.bind(options),
    // Reactive frameworks leave an object with a tag of its own out of their proxies.
    [Symbol.toStringTag]: 'TreeSource',
    [Symbol.for(PLUGIN)]: plugin,
  }
}
