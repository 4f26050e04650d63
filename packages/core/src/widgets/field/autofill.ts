import type { Model } from '../../store/internal'
import { foldText } from '../../text/fold-text'
import type { Node } from '../../tree/node'
import { walk } from '../../tree/walk'
import { activeElementNear } from '../dom/focus'

/** Whether the browser or a password manager filled in the input, rather than the user. */
export function isAutofill(event: Event, input: HTMLInputElement): boolean {
  const { type, inputType } = event as InputEvent
  if (inputType !== 'insertReplacementText') return type === 'input' && inputType === undefined
  // Firefox reports a corrected spelling in the same way.
  return activeElementNear(input) !== input || input.matches(':autofill')
}

/** The option that has this text as its label or, failing that, as its key. */
export function optionNamed<T>(
  { index }: Model<T>,
  text: string,
  canPick: (node: Node<T>) => boolean,
): Node<T> | undefined {
  const wanted = foldText(text.trim())
  let byLabel: Node<T> | undefined
  let byKey: Node<T> | undefined
  walk(index.top.children, (node) => {
    if (byLabel) return false
    if (node.isChoice && !node.disabled && canPick(node)) {
      if (foldText(node.label) === wanted) byLabel = node
      else if (foldText(String(node.key)) === wanted) byKey ??= node
    }
    return true
  })
  return byLabel ?? byKey
}
