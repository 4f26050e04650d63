import { placeOf } from '../tree/data-errors'
import { TreeError } from '../tree/errors'
import type { Node } from '../tree/node'
import type { NodeIndex } from '../tree/node-index'
import { walk } from '../tree/walk'
import type { Gap } from './place'

export type WithChildren<T> = (item: T, children: T[]) => T

export interface Rewrite<T> {
  drop?: ReadonlySet<Node<T>>
  replace?: [Node<T>, T]
  insert?: Gap<T> & { items: readonly T[] }
}

/** Keeps the prototype, so that an instance of a class stays one. */
export function copyWith<T>(item: T, fields: object): T {
  return Object.setPrototypeOf({ ...item, ...fields }, Object.getPrototypeOf(item))
}

/** The nodes above these, but not those. */
function ancestorsOf<T>(nodes: Iterable<Node<T>>): Set<Node<T>> {
  const ancestors = new Set<Node<T>>()
  for (const node of nodes) {
    for (let above = node.parent; above && !ancestors.has(above); above = above.parent) {
      ancestors.add(above)
    }
  }
  return ancestors
}

/** These nodes in row order, without those that are below another of them. */
export function topmost<T>(index: NodeIndex<T>, nodes: readonly Node<T>[]): Set<Node<T>> {
  const given = new Set(nodes)
  if (given.size < 2) return given
  const ancestors = ancestorsOf(given)
  const found = new Set<Node<T>>()
  walk(index.top.children, (node) => (given.has(node) ? !found.add(node) : ancestors.has(node)))
  return found
}

/** The new roots: items on the way to a change are copied, and all others are shared. */
export function rewrite<T>(
  index: NodeIndex<T>,
  { drop = new Set(), replace, insert }: Rewrite<T>,
  withChildren: WithChildren<T>,
): T[] {
  const newItems = new Map(replace && [replace])

  function childrenOf(parent: Node<T>): T[] {
    const items: T[] = []
    for (const child of parent.children) {
      if (!drop.has(child)) items.push(newItems.has(child) ? newItems.get(child)! : child.data)
    }
    if (insert?.parent !== parent) return items
    return items.slice(0, insert.position).concat(insert.items, items.slice(insert.position))
  }

  const parents = ancestorsOf([...drop, ...newItems.keys(), ...(insert ? [insert.parent] : [])])
  if (insert && insert.parent !== index.top) parents.add(insert.parent)
  for (const parent of [...parents].sort((a, b) => b.level - a.level)) {
    const children = childrenOf(parent)
    const item = withChildren(parent.data, children)
    const readBack = item == null ? undefined : index.accessors.getChildren(item)
    if (!holds(readBack, children) || item === parent.data) {
      throw new TreeError(
        'invalid-option',
        `Cannot give ${placeOf(parent)} new children. Pass withChildren, which must return a ` +
          'copy of the item from which getChildren reads them.',
      )
    }
    newItems.set(parent, item)
  }
  return childrenOf(index.top)
}

function holds(list: unknown, items: readonly unknown[]): boolean {
  const found = (list ?? []) as unknown[]
  return (
    found === items ||
    (found.length === items.length && items.every((item, at) => item === found[at]))
  )
}
