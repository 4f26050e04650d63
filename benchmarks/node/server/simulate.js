import { setImmediate as nextTick } from 'node:timers/promises'
import { createTreeSource } from '@espalier/core'
import { listOf } from '../growth/store.js'

/**
 * A server with `width` folders of `width` files, which it makes up when it is asked. Its keys are
 * of one length, so that only the size of the tree differs between two of them.
 */
export function simulate(width, pageSize) {
  const digits = (at) => String(at).padStart(6, '0')
  const folder = (at) => ({ key: digits(at), label: `Folder ${digits(at)}`, isLeaf: false })
  const file = (parentKey, at) => ({
    key: `${parentKey}/${digits(at)}`,
    label: `File ${digits(at)}`,
  })
  const pathTo = (key) => {
    const [parent, child] = key.split('/')
    return [folder(+parent), ...(child ? [file(parent, +child)] : [])]
  }
  const answer = async (body) => (server.requests++, body)

  const server = {
    requests: 0,
    keyOf: (...positions) => positions.map(digits).join('/'),
    source: createTreeSource({
      loadChildren(parent, { cursor = 0 }) {
        const end = Math.min(width, cursor + pageSize)
        const itemAt = (at) => (parent ? file(parent.key, cursor + at) : folder(cursor + at))
        return answer({
          items: listOf(end - cursor, itemAt),
          next: end < width ? end : null,
          total: width,
        })
      },
      loadPaths: (keys) => answer(keys.map(pathTo)),
      search: () =>
        answer(listOf(10, (at) => pathTo(server.keyOf(width - 1 - at, width - 1 - at)))),
    }),
    /** Waits until a turn of the event loop has brought no request. */
    async settle() {
      for (let seen; seen !== server.requests; await nextTick()) seen = server.requests
    },
  }
  return server
}

/** The more row of a branch, or with null of the roots. It is the row ahead of `nextKey`'s. */
export function moreRowOf(store, nextKey) {
  const end = nextKey === undefined ? store.rowCount : store.getRowIndex(nextKey)
  return store.getRows(end - 1, end)[0]
}
