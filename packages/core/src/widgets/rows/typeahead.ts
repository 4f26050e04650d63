import { foldText } from '../../text/fold-text'
import type { Model } from '../../store/internal'
import type { Node } from '../../tree/node'
import { typedBy } from '../dom/keyboard'

/** Pauses longer than this start a new search, as in a native select. */
const RESET_MS = 500
/** Rows are looked through this many at a time, so a near match in a long list is quick. */
const CHUNK = 1000

/** The rows to look through, and the position of the focused one, or -1. */
export interface Candidates<T> {
  count: number
  slice(start: number, end: number): Node<T>[]
  current: number
}

export function shownRows<T>(model: Model<T>): Candidates<T> {
  const { rows } = model
  const current = model.rowIndexOf(model.focusedKey)
  return { count: rows.count, slice: (start, end) => rows.slice(start, end), current }
}

/** Collects typed characters, and finds the next row whose label starts with them. */
export class Typeahead {
  #text = ''
  #lastTime = -Infinity

  /** Takes the key if it adds to the text. A space or a `*` can go on with one, but not start it. */
  take(event: KeyboardEvent): boolean {
    const character = event.key && typedBy(event)
    const goesOn = Date.now() - this.#lastTime <= RESET_MS
    if (!character || (!goesOn && ' *'.includes(character))) {
      if (event.key !== 'Shift' && event.key !== 'Dead') this.#lastTime = -Infinity
      return false
    }
    this.#text = (goesOn ? this.#text : '') + foldText(character)
    this.#lastTime = Date.now()
    event.preventDefault()
    return true
  }

  find<T>(model: Model<T>, { count, slice, current }: Candidates<T>): Node<T> | undefined {
    const letters = new Set(this.#text)
    const cycles = letters.size === 1
    const text = cycles ? [...letters][0]! : this.#text
    const from = cycles ? current + 1 : Math.max(0, current)
    const fits = (node: Node<T>): boolean =>
      model.searchTextOf(node).trimStart().startsWith(text) && model.canFocus(node)
    for (const [start, end] of [
      [from, count],
      [0, from],
    ] as const) {
      for (let at = start; at < end; at += CHUNK) {
        const found = slice(at, Math.min(end, at + CHUNK)).find(fits)
        if (found) return found
      }
    }
  }
}
