import { createTreeSource } from '@espalier/core'

/** Every request of the page, as `parent@cursor`. */
const requests: string[] = (window.requests = [])

/**
 * A source whose tree has `widths` children at each level, with the keys `0`, `0.0`, `0.1` and so
 * on. It answers in the next task, and fails for the request `failing`.
 */
export function sourceOf({ widths, pageSize = 20, failing = '' }) {
  const levelOf = (key) => key.split('.').length
  const itemOf = (key) => ({ key, isLeaf: levelOf(key) === widths.length })
  const pathTo = (key) => key.split('.').map((_, at, all) => itemOf(all.slice(0, at + 1).join('.')))

  return createTreeSource({
    async loadChildren(parent, { cursor = 0 }) {
      const name = `${parent?.key ?? '/'}@${cursor}`
      requests.push(name)
      await new Promise((resolve) => setTimeout(resolve))
      if (name === failing) throw new Error('Offline')
      const total = widths[parent ? levelOf(parent.key) : 0]
      const end = Math.min(total, cursor + pageSize)
      const items = Array.from({ length: end - cursor }, (_, at) =>
        itemOf(`${parent ? `${parent.key}.` : ''}${cursor + at}`),
      )
      return { items, next: end < total ? end : null, total }
    },
    loadPaths: async (keys) => keys.map(pathTo),
  })
}
