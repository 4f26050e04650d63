import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { Change, Finish } from '../change'
import type { Model } from '../model'
import { focusableAbove, focusableFrom } from './moves'

/** Which row has focus. */
export class Focus<T> {
  #key: Key | null
  /** The row that a restored snapshot had focus on, until it arrives. */
  #awaited: Key | null

  constructor(original?: Focus<T>) {
    this.#key = original ? original.#key : null
    this.#awaited = original ? original.#awaited : null
  }

  get key(): Key | null {
    return this.#key
  }

  get awaitedKey(): Key | null {
    return this.#awaited
  }

  /** The key to save. */
  get wantedKey(): Key | null {
    return this.#awaited ?? this.#key
  }

  moveTo(key: Key | null): void {
    this.#key = key
    this.#awaited = null
  }

  moveToWhenPresent(key: Key): void {
    this.#awaited = key
  }

  /** Gives a function that returns to this row. */
  checkpoint(): (focus: Focus<T>) => void {
    const key = this.#key
    return (focus) => void (focus.#key = key)
  }

  /** Leaves a row that is hidden for its nearest shown ancestor, or else the first row. */
  keepOnShownRow(model: Model<T>): void {
    if (this.#key === null) return
    const node = model.nodeOf(this.#key) ?? null
    this.#key = (focusableAbove(model, node) ?? focusableFrom(model, 0, 1))?.key ?? null
  }

  /** `model` is of the tree before. The receipt is the focused key, if its node is removed. */
  follow(change: Change<T, Key>, model: Model<T>): Finish<Key | undefined> {
    const { patch, values, reverses, rekeyed } = change
    const key = rekeyed?.get(this.#key!) ?? this.#key
    const wasAbsent = !model.index.nodes.has(this.#awaited)
    const removed = new Set(key === null ? [] : patch.removed)
    const stays = (node: Node<T>): boolean =>
      patch.isWhole ? patch.index.nodes.has(node.key) : !removed.has(node)
    const focused = model.nodeOf(key)
    // A more row goes with its branch, and leaves focus to that if it goes alone.
    const node = focused?.isMore ? focused.parent : focused
    const isRemoved = !!node && !stays(node)
    this.#key = reverses ?? (isRemoved ? (successorOf(node, model, stays)?.key ?? key) : key)
    return () => {
      if (focused?.isMore && this.#key === key && !patch.index.nodeOf(key)) {
        this.#key = (node ?? patch.index.top.children.at(-1))?.key ?? key
      }
      const hasArrived = wasAbsent && patch.index.nodes.has(this.#awaited)
      if (hasArrived && values !== 'carry') this.moveTo(this.#awaited)
      return isRemoved ? node.key : undefined
    }
  }
}

/** The next sibling that stays, or else the previous one, or else the same for the parent. */
function successorOf<T>(
  removed: Node<T>,
  model: Model<T>,
  stays: (node: Node<T>) => boolean,
): Node<T> | undefined {
  const fits = (node: Node<T>): boolean =>
    stays(node) && model.canFocus(node) && model.rows.view.passes(node)
  for (let node: Node<T> | null = removed; node; node = node.parent) {
    const siblings = model.rows.childrenOf(node.parent)
    const successor =
      siblings.slice(model.rows.positionOf(node)).find(fits) ?? siblings.findLast(fits)
    if (successor) return successor
  }
}
