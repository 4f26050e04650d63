import { assertFunctions } from './describe'
import type { Key } from './keys'
import type { TreeNode } from './node'

/** How to read your items. Each accessor has a default that fits the usual field names. */
export interface TreeOptions<T> {
  /** Default: `item.key ?? item.id`. Keys must be unique in the whole tree. */
  getKey?(item: T, index: number, parent: TreeNode<T> | null): Key
  /** Default: `item.children`. */
  getChildren?(item: T): readonly T[] | null | undefined
  /** Default: `item.label ?? item.name`, or else the key. */
  getLabel?(item: T): string
  /** Default: `item.disabled`. */
  getDisabled?(item: T): boolean | undefined
  /** Default: `item.type === 'group'`. */
  getIsGroup?(item: T): boolean | undefined
  /** Default: `item.type === 'divider'`. A divider needs no key. */
  getIgnored?(item: T): boolean | undefined
  /** Default: `item.isLeaf`. False with no children means "not loaded yet". */
  getIsLeaf?(item: T): boolean | undefined
}

/** What the accessors give is checked where it is read, so here it is unknown. */
export type Accessors<T> = {
  [Name in keyof TreeOptions<T>]-?: (
    ...args: Parameters<NonNullable<TreeOptions<T>[Name]>>
  ) => unknown
}

type Fields = Record<string, unknown>

export function resolveAccessors<T>(options: TreeOptions<T>): Accessors<T> {
  const accessors: Accessors<T> = {
    getKey: options.getKey ?? ((item) => (item as Fields).key ?? (item as Fields).id),
    getChildren: options.getChildren ?? ((item) => (item as Fields).children),
    getLabel: options.getLabel ?? ((item) => (item as Fields).label ?? (item as Fields).name),
    getDisabled: options.getDisabled ?? ((item) => (item as Fields).disabled),
    getIsGroup: options.getIsGroup ?? ((item) => (item as Fields).type === 'group'),
    getIgnored: options.getIgnored ?? ((item) => (item as Fields).type === 'divider'),
    getIsLeaf: options.getIsLeaf ?? ((item) => (item as Fields).isLeaf),
  }
  assertFunctions(accessors, /./)
  return accessors
}
