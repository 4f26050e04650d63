import { oneOf } from '../../tree/describe'
import type { Node } from '../../tree/node'
import type { StoreContext } from '../context'
import type { TreeStore } from '../tree-store'
import { focusTarget, focusableAbove } from './moves'

type FocusActions<T> = Pick<TreeStore<T>, 'focus' | 'moveFocus'>

/** `onRequest` is called for each action that asks for focus, even on the focused row. */
export function focusActions<T>(context: StoreContext<T>, onRequest: () => void): FocusActions<T> {
  function moveTo(node: Node<T> | undefined): void {
    if (!node) return
    context.batch(() => {
      const { focus } = context.state
      const hasMoved = node.key !== focus.key
      onRequest()
      focus.moveTo(node.key)
      if (hasMoved) context.afterAction()
    })
  }

  return {
    focus(key) {
      const { model } = context
      const node = model.nodeOf(key)
      if (node && model.canFocus(node)) moveTo(focusableAbove(model, node))
    },
    moveFocus(move) {
      oneOf('move', move, ['next', 'prev', 'parent', 'child', 'first', 'last'])
      moveTo(focusTarget(context.model, move))
    },
  }
}
