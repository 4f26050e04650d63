import { anchorOf, type EditPlace } from '../../editing/place'
import type { Key } from '../../tree/keys'

interface Link {
  next?: Link & { keyOf: (key: Key) => Key }
}

/**
 * Lets whatever waits, such as a cut or a drop on a branch that is loading, follow the new keys that
 * a server gives. Changes link only forwards, so each is kept just while something waits from before it.
 */
export class KeyChanges {
  #last: Link = {}

  add(keyOf: (key: Key) => Key): void {
    this.#last.next = { keyOf }
    this.#last = this.#last.next
  }

  /** Gives the function that tells what these keys are by now. */
  follow(keys: readonly Key[]): () => readonly Key[] {
    let link = this.#last
    return () => {
      for (; link.next; link = link.next) keys = keys.map((key) => link.next!.keyOf(key))
      return keys
    }
  }

  followPlace(place: EditPlace): () => EditPlace {
    const anchor = anchorOf(place)
    if (anchor === null) return () => place
    const side = 'into' in place ? 'into' : 'after' in place ? 'after' : 'before'
    const keys = this.follow([anchor])
    return () => ({ ...place, [side]: keys()[0] })
  }
}
