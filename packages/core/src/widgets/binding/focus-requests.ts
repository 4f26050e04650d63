import type { InternalStore } from '../../store/internal'
import type { TreeStore } from '../../store/tree-store'
import type { Key } from '../../tree/keys'

/** The ways that a widget moves the store's focus, and whether its row should come into view. */
export class FocusRequests<T> {
  readonly #internal: InternalStore<T>
  readonly #store: TreeStore<T>
  readonly #onScrollDue: () => void
  #isFollowingPointer = false
  #isScrollDue = false
  /** The last row to be shown, the row that got focus for it, and the filter at the time. */
  #awaited: { key: Key; standIn: Key | null; filterText: string } | undefined

  constructor(internal: InternalStore<T>, onScrollDue: () => void) {
    this.#internal = internal
    this.#store = internal.store
    this.#onScrollDue = onScrollDue
    internal.onFocusRequest(() => this.#isFollowingPointer || this.requestScroll())
  }

  /** Brings the focused row into view, as any key that acts on it should. */
  requestScroll(): void {
    this.#isScrollDue = true
    this.#onScrollDue()
  }

  /** Focuses a row without scrolling, which would take it away from under the pointer. */
  followPointer(key: Key): void {
    this.#store.batch(() => {
      this.#isFollowingPointer = true
      this.#store.focus(key)
      this.#isFollowingPointer = false
    })
  }

  /** Reveals a row and focuses it, which under a controlled expansion has to wait for the owner. */
  show(key: Key): void {
    const store = this.#store
    store.batch(() => {
      store.reveal(key)
      store.focus(key)
      this.#awaited = {
        key,
        standIn: store.focusedKey,
        filterText: this.#internal.model.filterText,
      }
    })
  }

  /** To be called when options have arrived, which may include those that `show` was waiting for. */
  settle(): void {
    const awaited = this.#awaited
    if (!awaited) return
    const { key, standIn, filterText } = awaited
    const store = this.#store
    // What was opened under a filter closes with it.
    if (filterText !== this.#internal.model.filterText) return this.show(key)
    const isWanted = store.focusedKey === standIn && standIn !== key
    if (isWanted && store.getRowIndex(key) < 0) return
    this.#awaited = undefined
    if (isWanted) store.focus(key)
  }

  /** Whether focus has been asked for since the last call. */
  takeScrollRequest(): boolean {
    const isDue = this.#isScrollDue
    this.#isScrollDue = false
    return isDue
  }
}
