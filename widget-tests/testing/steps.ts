import fc from 'fast-check'
import { fireEvent, user } from './harness'

const KEYS = [
  ...'ArrowDown ArrowUp ArrowLeft ArrowRight Home End Enter Escape Backspace Delete F2'.split(' '),
  ...' abcvxyz*',
]
const PARTS = '[data-kind],[data-espalier-part],[role=combobox],button[type=button]'

const modifiers = fc.constantFrom({}, {}, { ctrlKey: true }, { shiftKey: true }, { altKey: true })
/** A key or a click, with any modifier, or some typing. */
export const step = fc.oneof(
  fc.record({ key: fc.constantFrom(...KEYS), modifiers }),
  fc.record({ click: fc.constantFrom('click', 'dblClick'), at: fc.nat(40), modifiers }),
  fc.record({ text: fc.constantFrom('b', 'e', '{Backspace}', '{Tab}') }),
)

export async function perform({ key, click, at, text, modifiers }): Promise<unknown> {
  if (text) return user.keyboard(text)
  if (key) return fireEvent.keyDown(document.activeElement!, { key, ...modifiers })
  const parts = document.querySelectorAll(PARTS)
  return fireEvent[click](parts[at % parts.length]!, modifiers)
}
