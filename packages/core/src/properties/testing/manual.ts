// Rules of docs/checks.md, each written out literally.
import type { Key, Tree } from '../../index'
import type { Item } from '../../testing/notation'
import { descendantsOf, type Node } from './items'
import { has } from './rules'
import type { Script } from './scripts'

export const isLocked = (node: Node): boolean => node.disabled || has(node, 'checkDisabled')

export const canBeInValue = (node: Node): boolean =>
  !node.isGroup && !node.ignored && !has(node, 'noCheckbox')

export const counts = (node: Node): boolean =>
  !isLocked(node) && !node.ignored && (canBeInValue(node) || node.children.some(counts))

/** Whether a node's check is its own, and not worked out from its children. */
export const standsAlone = (node: Node, { checks }: Script): boolean =>
  canBeInValue(node) && (checks !== 'cascade' || isLocked(node) || !node.children.some(counts))

/** The ancestors that the cascade joins a node to, nearest first. */
export const reachedAbove = (node: Node): Node[] =>
  !isLocked(node) && node.parent && !isLocked(node.parent)
    ? [node.parent, ...reachedAbove(node.parent)]
    : []

export const reachedBelow = (node: Node): Node[] =>
  descendantsOf(node).filter((below) => reachedAbove(below).some(({ key }) => key === node.key))

const hasNoneBelow = (node: Node, value: Key[]): boolean =>
  !descendantsOf(node).some(({ key }) => value.includes(key))

/** Whether a branch is undecided, unless it was checked in this store. */
export function mayBeUndecided(node: Node, value: Key[], tree: Tree<Item>, script: Script) {
  return (
    script.checks === 'cascade' &&
    script.checkStrategy === 'with-ancestors' &&
    value.some((key) => !tree.getNode(key)) &&
    value.includes(node.key) &&
    canBeInValue(node) &&
    counts(node) &&
    (!node.loaded || node.children.some(counts)) &&
    hasNoneBelow(node, value)
  )
}

/** Whether the value can be read as checking a node. `decided` were checked in this store. */
export function covers(
  value: Key[],
  node: Node,
  { tree, script, decided }: { tree: Tree<Item>; script: Script; decided: Set<Key> },
): boolean {
  const isUndecided = (each: Node) =>
    !decided.has(each.key) && mayBeUndecided(each, value, tree, script)
  if (value.includes(node.key)) return !isUndecided(node)
  if (script.checks !== 'cascade') return false
  return reachedAbove(node).some(
    (above) =>
      value.includes(above.key) &&
      (script.checkStrategy !== 'with-ancestors' ||
        // A branch that was checked here before it had children covers those that come.
        (decided.has(above.key) && above.data.isLeaf === false) ||
        (!reachedBelow(above).some((below) => canBeInValue(below) && value.includes(below.key)) &&
          !isUndecided(above))),
  )
}
