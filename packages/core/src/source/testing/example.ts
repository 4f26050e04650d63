import { afterEach, beforeEach, vi } from 'vitest'
import { createTreeStore, type Key } from '../../index'
import { text } from '../../testing/example'
import type { Item } from '../../testing/notation'
import { sourceServer, type ServerOptions } from '../../testing/source-server'

export function useSearchClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
  afterEach(() => void vi.useRealTimers())
}

/** A checkable store on a server with two items a page. Nothing has been answered yet. */
export function connect(tree: string | Item[], options = {}, serverOptions: ServerOptions = {}) {
  const server = sourceServer(tree, serverOptions)
  const [onChecked, onExpanded, onSelected] = [vi.fn(), vi.fn(), vi.fn()]
  const store = createTreeStore<Item>({
    source: server.source,
    checkable: true,
    selectionMode: 'multiple',
    onCheckedKeysChange: onChecked,
    onExpandedKeysChange: onExpanded,
    onSelectedKeysChange: onSelected,
    ...options,
  })
  store.subscribe(() => {})
  const more = (parent: Key | null) =>
    store.getRows().find((row) => row.isMore && row.parentKey === parent)!
  return {
    ...{ store, server, onChecked, onExpanded, onSelected, more },
    /** A more row is `…`. */
    rows: () =>
      store
        .getRows()
        .map((row) => (row.isMore ? '…' : row.key))
        .join(' '),
    value: () => text(store.getCheckedKeys()),
    stateOf: (key: Key) => store.getRow(key)!.checkState,
    expand: (key: Key) => (store.expand([key]), server.answerAll()),
    loadMore: (parent: Key | null) => (void store.load(more(parent).key), server.answerAll()),
    type(filter: string) {
      store.setOptions({ filter })
      vi.runAllTimers()
    },
  }
}

/** The same, once all that it asks for at first has been answered. */
export async function started(...args: Parameters<typeof connect>) {
  const app = connect(...args)
  await app.server.answerAll()
  return app
}
