// A value is in row order, so the keys of a subtree stand together in it. After a tick, only the
// stretch of the highest node that changed is listed again, and the rest is copied.

import { Checks, type CheckStrategy } from '../tree/checks'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { pathTo } from '../tree/walk'

/** `toSpliced` copies the value only once, but takes its new keys as arguments. */
const MAX_ARGUMENTS = 1000

interface Listing {
  keys: Key[]
  /** How many of the keys, at the end, are not in the tree. */
  strayCount: number
  treeVersion: number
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

  fork(checkStrategy = this.strategy): ListedChecks<T> {
    const copy = new ListedChecks(this.index, { cascade: this.cascade.linked, checkStrategy }, this)
    if (checkStrategy === this.strategy) copy.#listing = this.#listing
    copy.cascade.changed = this.cascade.changed?.slice()
    return copy
  }

  /** Without a strategy, the array is shared: it must not be changed. */
  override keys(strategy?: CheckStrategy): Key[] {
    if (strategy) return super.keys(strategy)
    const last = this.#listing
    const { changed } = this.cascade
    const now = { strayCount: this.strays.size, treeVersion: this.index.version }
    const isUsable =
      last?.strayCount === now.strayCount && last.treeVersion === now.treeVersion && changed
    const keys = isUsable
      ? changed.reduce((keys, node) => this.#relist(keys, node), last.keys)
      : super.keys()
    this.#listing = { keys, ...now }
    this.cascade.changed = []
    return keys
  }

  #relist(keys: Key[], node: Node<T>): Key[] {
    const path = pathTo(node)
    const firstOn = (side: number): number => {
      let low = 0
      for (let high = keys.length - this.strays.size; low < high;) {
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
