import type { Key, RawNode, TreeMateOptions } from './interface'

/** The functions that read an item, with every default filled in. */
export type Accessors = Required<
  Omit<TreeMateOptions<RawNode, RawNode, RawNode>, 'ignoreEmptyChildren'>
>

// Shared between trees, so that the engine keeps meeting the same functions and inlines them.
const DEFAULTS: Accessors = {
  getKey: (item) => item.key as Key,
  getChildren: (item) => item.children,
  getDisabled: (item) => item.disabled === true,
  getIsGroup: (item) => item.type === 'group',
  getIgnored: () => false,
}

/** Fills in the accessors that were left out or passed as `undefined`. */
export function resolveAccessors(options: TreeMateOptions<RawNode, RawNode, RawNode>): Accessors {
  const getChildren = options.getChildren ?? DEFAULTS.getChildren
  const getChildrenUnlessEmpty = (item: RawNode): unknown => {
    const children = getChildren(item)
    return Array.isArray(children) && children.length === 0 ? null : children
  }
  return {
    getKey: options.getKey ?? DEFAULTS.getKey,
    getChildren: options.ignoreEmptyChildren ? getChildrenUnlessEmpty : getChildren,
    getDisabled: options.getDisabled ?? DEFAULTS.getDisabled,
    getIsGroup: options.getIsGroup ?? DEFAULTS.getIsGroup,
    getIgnored: options.getIgnored ?? DEFAULTS.getIgnored,
  }
}
