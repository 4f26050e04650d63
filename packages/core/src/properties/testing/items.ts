// Plain functions over items and nodes. Nothing here knows how the store works.
import type { Key, TreeNode, TreeStore } from '../../index'
import type { Item } from '../../testing/notation'

export type Node = TreeNode<Item>

export const flatten = (items: readonly Item[] = []): Item[] =>
  items.flatMap((item) => [item, ...flatten(item.children)])

export const ancestorsOf = (node: Node): Node[] =>
  node.parent ? [node.parent, ...ancestorsOf(node.parent)] : []

export const descendantsOf = (node: Node): Node[] =>
  node.children.flatMap((child) => [child, ...descendantsOf(child)])

export const isWithin = (node: Node, key: Key | undefined): boolean =>
  [node, ...ancestorsOf(node)].some((each) => each.key === key)

/** A loaded branch whose children have all moved away is still a branch. */
const isEmptied = (node: Node): boolean =>
  !node.isLeaf && !node.isGroup && node.children.length === 0

/** The store's tree as new items, with loaded children in place. */
export function itemsOf(store: TreeStore<Item>): Item[] {
  const itemOf = (node: Node): Item =>
    node.loaded
      ? {
          ...node.data,
          ...(isEmptied(node) && { isLeaf: false }),
          children: node.children.map(itemOf),
        }
      : { ...node.data }
  return store.tree.roots.map(itemOf)
}

export const printKey = (key: Key): string => (key === '' ? "''" : String(key))
export const printKeys = (keys: readonly Key[]): string => `[${keys.map(printKey).join(' ')}]`

/** Items in the notation of `parse`, with labels after a colon, dividers after a dash and marks in braces. */
export function print(items: readonly Item[]): string {
  const printItem = (item: Item): string => {
    const { key, label, type, disabled, isLeaf, children } = item
    const marks = Object.keys(item).filter((name) => item[name] === true && name !== 'disabled')
    const name =
      printKey(key!) +
      (label ? `:${label}` : '') +
      (disabled ? '!' : '') +
      (marks.length ? `{${marks}}` : '')
    if (type === 'divider') return `-${name}`
    if (type === 'group') return `[${`${name} ${print(children ?? [])}`.trim()}]`
    if (children?.length) return `${name}(${print(children)})`
    return isLeaf === false ? `${name}?${children ? '()' : ''}` : name
  }
  return items.map(printItem).join(' ')
}

export function freeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze)
  return value
}

/** A copy of `next` that reuses each item of `previous` which equals it, as a query cache does. */
export function share(previous: readonly Item[], next: readonly Item[]): Item[] {
  const known = new Map(flatten(previous).map((item) => [JSON.stringify(item), item]))
  const reuse = (item: Item): Item =>
    known.get(JSON.stringify(item)) ??
    (item.children ? { ...item, children: item.children.map(reuse) } : { ...item })
  return next.map(reuse)
}
