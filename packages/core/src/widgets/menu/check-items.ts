import type { Node } from '../../tree/node'
import { isReadOnly } from '../binding/read-only'
import type { MenuOptions, MenuShell } from './options'

export function checkTypeOf<T>(
  node: Node<T>,
  options: MenuOptions<T>,
): 'checkbox' | 'radio' | undefined {
  if (!node.isLeaf || !node.isChoice) return
  const type = options.getCheckType
    ? options.getCheckType(node.data)
    : (node.data as { type?: unknown }).type
  return type === 'checkbox' || type === 'radio' ? type : undefined
}

/** Whether it is a check or a radio item that cannot be changed, and so is as good as disabled. */
export function isLockedCheck<T>(node: Node<T>, options: MenuOptions<T>): boolean {
  return isReadOnly(options) && !!checkTypeOf(node, options)
}

/** Does to `checkedKeys` what choosing this item does, and tells whether it can be checked. */
export function checkItem<T>(shell: MenuShell<T>, node: Node<T>): boolean {
  const { options, internal, model } = shell
  const type = checkTypeOf(node, options)
  if (type === 'checkbox') shell.store.toggleChecked(node.key)
  if (type !== 'radio') return !!type

  const siblings = (node.parent ?? model.index.top).children
  const others: Node<T>[] = []
  for (const step of [-1, 1]) {
    for (let at = node.index + step; siblings[at]?.ignored === false; at += step) {
      if (checkTypeOf(siblings[at]!, options) === 'radio') others.push(siblings[at]!)
    }
  }
  internal.checkInsteadOf(node, others)
  return true
}
