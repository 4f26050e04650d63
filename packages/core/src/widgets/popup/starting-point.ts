import type { Key } from '../../tree/keys'
import type { Shell } from '../binding/shell'
import type { Picker, PickerOptions } from './picker-types'
import { firstPicked, valueOf } from './picker-value'

interface Start {
  /** The value's first node. */
  first: Key | undefined
  /** Whether there was a value, but none of its nodes yet. */
  awaitsNode: boolean
  focusedKey: Key | null
  filterText: string
}

/** Decides when focus in a picker goes back to where it starts: the value, or the first match. */
export class StartingPoint<T> {
  readonly #shell: Shell<T, PickerOptions<T>>
  readonly #picker: Picker<T>
  #last: Start | undefined

  constructor(shell: Shell<T, PickerOptions<T>>, picker: Picker<T>) {
    this.#shell = shell
    this.#picker = picker
  }

  go(): void {
    this.#picker.start()
    const { model } = this.#shell
    const first = firstPicked(model)?.key
    const awaitsNode = first === undefined && valueOf(model).length > 0
    const { focusedKey, filterText } = model
    this.#last = { first, awaitsNode, focusedKey, filterText }
  }

  /** Follows a new search, and data or a value that arrives, unless the user has moved on. */
  follow(isUnattended: () => boolean): void {
    const { model } = this.#shell
    const last = this.#last
    if (last?.filterText !== model.filterText || !this.#picker.hasPlace()) return this.go()
    const first = firstPicked(model)?.key
    if (first === last.first) return
    const hasLoaded = last.awaitsNode && last.focusedKey === model.focusedKey
    if (first !== undefined && (hasLoaded || isUnattended())) this.go()
    else this.#last = { ...last, first, awaitsNode: false }
  }
}
