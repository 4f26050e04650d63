import fc from 'fast-check'
import { expect } from 'vitest'

export interface Item {
  id: string
  children?: Item[]
  [field: string]: unknown
}

/** Freezes data all the way down, so that any write to it throws. */
export function freeze<T>(data: T): T {
  const seen = new Set<unknown>([data])
  for (const value of seen) {
    if (typeof value !== 'object' || value === null) continue
    Object.freeze(value)
    for (const inner of Object.values(value)) seen.add(inner)
  }
  return data
}

/** Reads `a(b c) d` as frozen items. `a()` has an empty array of children. */
export function parse(outline: string): Item[] {
  const open: Item[][] = [[]]
  for (const token of outline.match(/[()]|[^\s()]+/g) ?? []) {
    if (token === '(') open.push((open.at(-1)!.at(-1)!.children = []))
    else if (token === ')') open.pop()
    else open.at(-1)!.push({ id: token })
  }
  return freeze(open[0]!)
}

/** The reverse of `parse`. */
export function show(items: readonly { id?: unknown; children?: readonly object[] }[]): string {
  return items.map(({ id, children }) => (children ? `${id}(${show(children)})` : id)).join(' ')
}

/** The ids of items, or of the items at places. */
export function ids(list: Iterable<Item | { item: Item }>): string {
  return Array.from(list, (entry) => (('item' in entry ? entry.item : entry) as Item).id).join(' ')
}

/** Frozen trees whose ids are `n0`, `n1` and so on, with no empty array of children. */
export const trees = fc.array(fc.nat(), { minLength: 1, maxLength: 30 }).map((picks) => {
  const roots: Item[] = []
  const all: Item[] = []
  picks.forEach((pick, index) => {
    const parent = all[pick % (index + 1)]
    all.push({ id: `n${index}` })
    const siblings = parent ? (parent.children ??= []) : roots
    siblings.push(all[index]!)
  })
  return freeze(roots)
})

/** The same cases on every run. */
export const SEEDED = { seed: 6, numRuns: 200 }

/** Matches a `TreeError` by its code and a part of its message. */
export function treeError(code: string, message = '') {
  return expect.objectContaining({
    name: 'TreeError',
    code,
    message: expect.stringContaining(message),
  })
}
