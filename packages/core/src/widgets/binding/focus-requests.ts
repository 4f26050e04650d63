import type { Engine } from '../../store/engine'
import type { TreeStore } from '../../store/tree-store'
import type { Key } from '../../tree/keys'

/** The ways that a widget moves the store's focus, and whether its row should come into view. */
export class FocusRequests<T> {
  readonly #store: TreeStore<T>
  #isFollowingPointer = false
  #isScrollDue = false
  /** A row that is still hidden, and the ancestor that has focus in its place. */
  #awaited: { key: Key; standIn: Key | null } | undefined

  constructor(engine: Engine<T>, store: TreeStore<T>, onScrollDue: () => void) {
    this.#store = store
    engine.onFocusRequest = () => {
      if (this.#isFollowingPointer) return
      this.#isScrollDue = true
      onScrollDue()
    }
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
      if (store.focusedKey !== key) this.#awaited = { key, standIn: store.focusedKey }
    })
  }

  /** To be called when options have arrived. */
  settle(): void {
    const awaited = this.#awaited
    if (!awaited) return
    const isWanted = this.#store.focusedKey === awaited.standIn
    if (isWanted && this.#store.getRowIndex(awaited.key) < 0) return
    this.#awaited = undefined
    if (isWanted) this.#store.focus(awaited.key)
  }

  /** Whether focus has been asked for since the last call. */
  takeScrollRequest(): boolean {
    const isDue = this.#isScrollDue
    this.#isScrollDue = false
    return isDue
  }
}
