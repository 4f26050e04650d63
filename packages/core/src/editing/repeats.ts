// The same edits may be received twice: as the server's reply, and from a socket. One edit does no
// harm the second time, but a run of them can, since each names neighbours that the later ones have
// moved. They cannot be skipped, as someone may really be doing the same again. So they are applied,
// and taken out again once they have repeated everything up to the latest.

import { sameContent } from './compare-items'
import type { ReceivedEdit } from './edit'

interface Arrival<T> {
  readonly received?: ReceivedEdit<T>[]
}

export class Repeats<T, A extends Arrival<T>> {
  /** The arrivals that may be repeated. */
  #originals = new WeakSet<A>()
  #copies: A[] = []
  /** The edit that the last of the copies ends with. */
  #reached: ReceivedEdit<T> | undefined

  /** For when the tree has changed by other means, so that the same edits would be news. */
  forget(): void {
    this.#originals = new WeakSet()
    this.#copies = []
    this.#reached = undefined
  }

  /** Gives the arrivals, this one included, that have turned out to be copies. */
  add(arrival: A, earlier: readonly A[], isEcho: boolean): A[] {
    const edits = arrival.received!
    const originals = earlier.flatMap((each) => (this.#originals.has(each) ? each.received! : []))
    const isAt = (start: number): boolean =>
      edits.every((edit, at) => sameContent(edit, originals[start + at]))
    const next = originals.indexOf(this.#reached!) + 1
    const goesOn = next > 0 && isAt(next)
    const start = isEcho ? -1 : goesOn ? next : originals.findLastIndex((_, at) => isAt(at))
    if (start < 0) {
      this.#originals.add(arrival)
      return []
    }
    if (!goesOn) for (const copy of this.#copies.splice(0)) this.#originals.add(copy)
    this.#copies.push(arrival)
    this.#reached = originals[start + edits.length - 1]
    const latest = earlier.findLast((each) => !this.#copies.includes(each))
    return this.#reached === latest?.received?.at(-1) ? this.#copies.splice(0) : []
  }
}
