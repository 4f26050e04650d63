import type { Model } from '../../store/internal'
import { foldText } from '../../text/fold-text'
import type { Node } from '../../tree/node'
import { walk } from '../../tree/walk'
import { activeElementNear } from '../dom/focus'
import { allowsPick } from '../rows/item-roles'

/** Whether the browser or a password manager filled in the input. `before` is the last search. */
export function isAutofill(event: Event, input: HTMLInputElement, before: string): boolean {
  const { type, inputType } = event as InputEvent
  const isAway = activeElementNear(input) !== input
  // Firefox reports a corrected spelling in the same way.
  if (inputType === 'insertReplacementText') return isAway || input.matches(':autofill')
  // A page's own on-screen keyboard names no input type either, but types one letter at a time.
  const isOneLetter = Math.abs(input.value.length - before.length) <= 1
  return type === 'input' && inputType === undefined && (isAway || !isOneLetter)
}

/** The option that has this text as its label or, failing that, as its key. */
export function optionNamed<T>(
  model: Model<T>,
  text: string,
  canPick: (node: Node<T>) => boolean,
): Node<T> | undefined {
  const wanted = foldText(text.trim())
  let byLabel: Node<T> | undefined
  let byKey: Node<T> | undefined
  walk(model.index.top.children, (node) => {
    if (byLabel) return false
    if (node.isChoice && allowsPick(node, model) && canPick(node)) {
      if (foldText(node.label) === wanted) byLabel = node
      else if (foldText(String(node.key)) === wanted) byKey ??= node
    }
    return true
  })
  return byLabel ?? byKey
}
