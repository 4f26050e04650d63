import type { Handlers } from '../binding/props'
import type { Shell } from '../binding/shell'
import { runKey, type KeyMap } from '../dom/keyboard'
import type { Combobox } from './combobox'
import type { Picker, PickerOptions } from './picker-types'

type PickerShell<T> = Shell<T, PickerOptions<T>>

/** A press in the popup leaves focus on the trigger, unless it is on a field of the user's. */
export const KEEP_FOCUS: Handlers = {
  onMouseDown(event) {
    if (!(event.target as Element).matches('input,textarea,select')) event.preventDefault()
  },
}

/** The keys that a button and an input have in common. */
function triggerKeys<T>(event: KeyboardEvent, combobox: Combobox<T>, picker: Picker<T>): KeyMap {
  const { popup } = combobox
  const open = (): void => popup.setOpen(true)
  if (!combobox.isShown()) {
    return { Down: open, Up: open, 'Alt+Down': open, Enter: open, Space: open }
  }
  const leave = (): false => {
    popup.setOpen(false)
    return false
  }
  return {
    ...picker.keys(),
    Escape() {
      combobox.field.end()
      return popup.isOpen() && popup.escape(event)
    },
    'Alt+Up': () => popup.setOpen(false),
    Tab: leave,
    'Shift+Tab': leave,
  }
}

export function buttonHandlers<T>(
  shell: PickerShell<T>,
  combobox: Combobox<T>,
  picker: Picker<T>,
): Handlers {
  const { popup } = combobox
  return {
    onClick(_, button) {
      if (shell.options.disabled) return
      // Safari does not focus a button that is clicked.
      button.focus({ preventScroll: true })
      popup.setOpen(!popup.isOpen())
    },
    onKeyDown(event, button) {
      if (shell.options.disabled) return
      shell.store.batch(() => {
        if (picker.type(event, () => popup.setOpen(true))) return
        const openAt = (end: 'Home' | 'End') => () => {
          popup.setOpen(true)
          picker.keys()[end]?.()
        }
        const keys = triggerKeys(event, combobox, picker)
        runKey(event, button, { Home: openAt('Home'), End: openAt('End'), ...keys })
      })
    },
  }
}

export function inputHandlers<T>(
  shell: PickerShell<T>,
  combobox: Combobox<T>,
  picker: Picker<T>,
): Handlers {
  const { popup, value, field } = combobox
  return {
    onClick(_, input) {
      if (!combobox.isShown()) field.select(input, true)
      popup.setOpen(true)
    },
    // The input shows the value, which typing should replace rather than add to.
    onFocus(_, input) {
      ;(input as HTMLInputElement).select()
      // A hint or an error of the user's takes the place of our description.
      if (input.hasAttribute('aria-describedby')) value.announce()
    },
    onChange: (_, input) => combobox.search((input as HTMLInputElement).value),
    onKeyDown(event, input) {
      const isEmpty = (input as HTMLInputElement).value === ''
      const keys = triggerKeys(event, combobox, picker)
      const forText = ['Space', 'Home', 'End', ...(isEmpty ? [] : ['In', 'Out'])]
      for (const name of forText) delete keys[name]
      if (isEmpty) keys.Backspace = () => value.removeLast()
      shell.store.batch(() => runKey(event, input, keys))
    },
  }
}
