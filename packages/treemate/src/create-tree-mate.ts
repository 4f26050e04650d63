import { resolveAccessors } from './accessors'
import { createChecks } from './check/create-checks'
import { getFlatOrder, type FlatOrder } from './flat-order'
import { flatten } from './flatten'
import { indexNodes } from './index-nodes'
import type { Key, RawNode, TreeMate, TreeMateOptions, TreeNode } from './interface'
import { findFirstAvailable } from './navigate'
import { getNonLeafKeys } from './non-leaf-keys'
import { getPath } from './path'

/**
 * Indexes nested items for look-ups, movement, flattening and checks. The items are never changed.
 * Create the tree again after adding, removing or moving any.
 */
export function createTreeMate<R = RawNode, G = R, I = R>(
  rawNodes: Array<R | G | I>,
  options?: TreeMateOptions<R, G, I>,
): TreeMate<R, G, I>
export function createTreeMate(
  rawNodes: RawNode[],
  options: TreeMateOptions<RawNode, RawNode, RawNode> = {},
): TreeMate {
  let flatOrder: FlatOrder | undefined
  const readFlatOrder = (): FlatOrder => (flatOrder ??= getFlatOrder(index))
  const getFlatIndex = (id: number): number => readFlatOrder().positions[id]!

  const accessors = resolveAccessors(options)
  const index = indexNodes(rawNodes, Object.freeze({ ...accessors, getFlatIndex }))
  const { roots, byKey, byLevel } = index

  function find(key: Key | null | undefined): TreeNode | null {
    const node = key === null || key === undefined ? undefined : byKey.get(key)
    return node && !node.ignored ? node : null
  }

  function getNode(key: Key | null | undefined): TreeNode | null {
    const node = find(key)
    return node?.isGroup ? null : node
  }

  const treeMate = {
    treeNodes: roots,
    treeNodeMap: byKey,
    levelTreeNodeMap: byLevel,
    maxLevel: byLevel.size > 0 ? byLevel.size - 1 : -Infinity,
    getChildren: accessors.getChildren,
    getFlattenedNodes: (expandedKeys) => flatten(roots, expandedKeys),
    getNode,
    getPrev: (key, how) => find(key)?.getPrev(how) ?? null,
    getNext: (key, how) => find(key)?.getNext(how) ?? null,
    getParent: (key) => find(key)?.getParent() ?? null,
    getChild: (key) => find(key)?.getChild() ?? null,
    getFirstAvailableNode: () => findFirstAvailable(roots),
    getPath: (key, how) => getPath(find(key), how),
    ...createChecks(index),
    getNonLeafKeys: (how) => getNonLeafKeys(roots, how),
  } as Omit<TreeMate, 'flattenedNodes'>

  // Not enumerable, so that spreading or deeply watching the tree does not work it out.
  return Object.defineProperty(treeMate, 'flattenedNodes', {
    get: () => readFlatOrder().rows,
    configurable: true,
  }) as TreeMate
}
