import type { Shell } from '../binding/shell'
import { activeElementNear } from '../dom/focus'
import type { PickerOptions } from './picker-types'

/** The text of a picker's input: what the user searches for, or else the label of the value. */
export class SearchField<T> {
  readonly #shell: Shell<T, PickerOptions<T>>
  /** Whether the user has deleted all of the text, and picked nothing since. */
  isEmptied = false
  /** The text that was last selected for typing over, or undefined while the user types. */
  #selected: string | undefined
  #isTyping = false

  constructor(shell: Shell<T, PickerOptions<T>>) {
    this.#shell = shell
  }

  type(text: string): void {
    this.#set(text)
    this.isEmptied = text === ''
    this.#isTyping = true
  }

  /** What is typed next replaces the text, rather than adding to it. */
  rest(): void {
    this.isEmptied = this.#isTyping = false
    this.#selected = undefined
    this.#shell.refresh()
  }

  /** Ends the search, so that the input shows the value again. */
  end(): void {
    this.#set(undefined)
    this.rest()
  }

  /** Selects the text of a resting input: when that changes, or `anew`. */
  select(element: HTMLElement | undefined, anew = false): void {
    const input = element as HTMLInputElement | undefined
    if (!input?.select || this.#isTyping || activeElementNear(input) !== input) return
    if (anew || input.value !== this.#selected) input.select()
    this.#selected = input.value
  }

  #set(text: string | undefined): void {
    const shell = this.#shell
    const { filter } = shell.options
    if (text === (filter ?? undefined)) return
    shell.store.batch(() => {
      if ((text ?? '') !== (filter ?? '')) {
        shell.internal.afterCallbacks(() => shell.options.onFilterChange?.(text ?? ''))
      }
      if (shell.given.filter !== undefined) return
      shell.store.setOptions({ filter: text })
      shell.refresh()
    })
  }
}
