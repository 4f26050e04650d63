// What holds for the rows at every moment, whatever the server has done.
import { expect } from 'vitest'
import type { Key } from '../../../index'
import type { Item } from '../../../testing/notation'
import { ancestorsOf, descendantsOf, type Node } from '../../testing/items'
import { sorted } from '../../testing/rules'
import { wholeTreeOf } from '../../testing/whole-tree'
import type { App } from './app'

const MORE = '…'

/** Each row as its key, level and position, worked out from the tree alone. */
function listRows({ store, script, server }: App, isFiltered: boolean): string[] {
  const isMatch = ({ key }: Node) => store.getRow(key)!.matched
  const isOnMatch = (node: Node | null) => !!node && [node, ...ancestorsOf(node)].some(isMatch)
  const passes = (node: Node) => !isFiltered || isOnMatch(node) || descendantsOf(node).some(isMatch)
  const hasMoreRoots = store.getRows().some((row) => row.isMore && row.level === 0)

  function list(parent: Node | null, level: number): string[] {
    let position = 0
    const siblings = parent?.children ?? store.tree.roots
    const isPaged =
      (parent ? parent.isPartial : wholeTreeOf(store).isPartial) ||
      (!parent?.isGroup && server.find(parent && parent.key)?.children?.length > script.pageSize)
    const rows = (script.sort && !isPaged ? sorted(siblings) : siblings)
      .filter(passes)
      .flatMap((node) => [
        `${node.key} ${level} ${node.ignored ? 0 : ++position}`,
        ...(store.getRow(node.key)!.expanded ? list(node, level + 1) : []),
      ])
    const hasMore = (parent ? parent.isPartial : hasMoreRoots) && (!isFiltered || isOnMatch(parent))
    return hasMore ? [...rows, `${MORE} ${level} ${position + 1}`] : rows
  }
  return list(null, 0)
}

/** Whether the rows are those of a search, which with a server may be an earlier one. */
export function isFiltered({ store, filter }: App): boolean {
  if (!store.searching && store.searchError === undefined) return !!filter
  return store.matchCount > 0 || store.rowCount === 0
}

export function expectRowsToAgree(app: App): void {
  const { store } = app
  const rows = store.getRows()
  const shown = rows.map((row) => `${row.isMore ? MORE : row.key} ${row.level} ${row.posInSet}`)
  expect(shown.join(', ')).toBe(listRows(app, isFiltered(app)).join(', '))
  const misplaced = rows.filter(
    (row, at) =>
      store.getRowIndex(row.key) !== at ||
      store.getRows(at, at + 1)[0]!.key !== row.key ||
      (row.setSize !== -1 && row.posInSet > row.setSize) ||
      row.focused !== (row.key === store.focusedKey),
  )
  expect({ misplaced, count: store.rowCount }).toEqual({ misplaced: [], count: rows.length })
  if (store.focusedKey !== null) expect(store.getRowIndex(store.focusedKey), 'focus').not.toBe(-1)
}

export function expectNoMoreKey({ store, heard, server }: App): void {
  const nodes = store.tree.flatten().map(({ key }) => key)
  const seen = [store.snapshot(), heard, nodes, server.open().map(({ keys }) => keys)]
  expect(JSON.stringify(seen)).not.toContain('espalier')
}

/** A row is loading exactly while a page of it is on its way. */
export function expectLoadingToBeTrue({ store, server }: App): void {
  const asked = server.open().flatMap(({ kind, keys }) => (kind === 'page' ? keys : []))
  expect(asked.length, 'two requests for one branch').toBe(new Set(asked).size)
  const wrong = store.getRows().filter((row) => {
    if (row.isMore) return row.loading !== asked.includes(row.parentKey)
    return row.loading && !asked.includes(row.key)
  })
  expect(wrong).toEqual([])
  if (store.loading) expect(asked).toContain(null)
}

const outline = (items: readonly (Item | Node)[]): unknown[] =>
  items.map((each) => [each.key, (each.data ?? each).label, outline(each.children ?? [])])

export function expectServersTree({ store, server }: App): void {
  expect(outline(store.tree.roots)).toEqual(outline(server.top.children!))
}

export const keysOf = (nodes: readonly { key?: Key }[]): Key[] => nodes.map(({ key }) => key!)
