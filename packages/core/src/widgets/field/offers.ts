import type { TreeStoreOptions } from '../../store/options'
import type { Key } from '../../tree/keys'
import { sameMembers } from '../../tree/same-keys'

/** An offer that this many later ones have followed is taken to have been refused. */
const MAX_OFFERS = 16

/** The values that a picker has called back with, to tell them from those that its owner chose. */
export class Offers {
  readonly #waiting: (readonly Key[])[] = []
  onOffer: ((keys: readonly Key[]) => void) | undefined

  get isWaiting(): boolean {
    return this.#waiting.length > 0
  }

  /** Gives the option that puts itself in front of the value's callback, if there is one. */
  intercept<T>(options: TreeStoreOptions<T>): Partial<TreeStoreOptions<T>> {
    const name = options.checkable ? 'onCheckedKeysChange' : 'onSelectedKeysChange'
    const callback = options[name]
    if (typeof callback !== 'function') return {}
    return {
      [name]: (keys: Key[], details: never) => {
        if (this.#waiting.push(keys.slice()) > MAX_OFFERS) this.#waiting.shift()
        this.onOffer?.(keys)
        callback(keys, details)
      },
    }
  }

  /** Tells whether a new value is one of them, and if so forgets it and those before it. */
  take(keys: readonly Key[]): boolean {
    const at = this.#waiting.findIndex((offer) => sameMembers(offer, keys))
    this.#waiting.splice(0, at + 1)
    return at >= 0
  }
}
