// A value is in row order, so the keys of a subtree stand together in it. After an action, only the
// stretch of the highest node that changed is listed again, and the rest is copied.

import { Checks, type CheckOptions, type CheckStrategy } from '../../tree/checks'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { NodeIndex } from '../../tree/node-index'
import { pathTo } from '../../tree/walk'

/** `toSpliced` copies the value only once, but takes its new keys as arguments. */
const MAX_ARGUMENTS = 1000

interface Listing {
  keys: Key[]
  /** How many of the keys, at the end, are not in the tree. */
  unknownCount: number
}

/** Whether a node is before (-1), within (0) or after (1) the subtree that a path leads to. */
function sideOf<T>(node: Node<T>, path: Node<T>[]): number {
  const own = pathTo(node)
  const level = path.findIndex((step, at) => step !== own[at])
  if (level < 0) return 0
  return (own[level]?.index ?? -1) < path[level]!.index ? -1 : 1
}

/** Checks that remember their value. */
export class ListedChecks<T> extends Checks<T> {
  #listing: Listing | undefined

  constructor(index: NodeIndex<T>, options: CheckOptions, original?: ListedChecks<T>) {
    super(index, options, original)
    this.#listing = original && original.#listing
    this.cascade.changed = original?.cascade.changed?.slice()
  }

  /** Without a strategy, the array is shared: it must not be changed. */
  override keys(strategy?: CheckStrategy): Key[] {
    if (strategy) return super.keys(strategy)
    const last = this.#listing
    const { changed } = this.cascade
    const unknownCount = this.unknownKeys.size
    const keys =
      last?.unknownCount === unknownCount && changed
        ? changed.reduce((keys, node) => this.#relist(keys, node), last.keys)
        : super.keys()
    this.#listing = { keys, unknownCount }
    if (changed?.length !== 0) this.cascade.changed = []
    return keys
  }

  /** To be called when rows have come, gone or changed places. */
  protected forgetListing(): void {
    this.#listing = undefined
  }

  #relist(keys: Key[], node: Node<T>): Key[] {
    const path = pathTo(node)
    const firstOn = (side: number): number => {
      let low = 0
      for (let high = keys.length - this.unknownKeys.size; low < high;) {
        const middle = (low + high) >> 1
        if (sideOf(this.index.nodes.get(keys[middle]!)!, path) < side) low = middle + 1
        else high = middle
      }
      return low
    }
    this.cascade.stateOf(node)
    const [start, end] = [firstOn(0), firstOn(1)]
    const stretch = this.list([node], this.strategy)
    if (stretch.length > MAX_ARGUMENTS) return keys.slice(0, start).concat(stretch, keys.slice(end))
    return keys.toSpliced(start, end - start, ...stretch)
  }
}
