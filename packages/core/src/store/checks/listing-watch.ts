import { CHECKED } from '../../tree/cascade'
import type { Checks } from '../../tree/checks'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { Patch } from '../../tree/patch'

/** Tells whether a patch alters a value, by looking only at the nodes that it can affect. */
export class ListingWatch<T> {
  readonly #checks: Checks<T>
  /** The reshaped nodes and all above them, as they were. */
  readonly ancestors: Node<T>[]
  /** Those of them that were checked, and those of these that had a rest. */
  readonly checked: Node<T>[]
  readonly covering: Node<T>[]
  readonly #wasListed = new Map<Key, boolean>()

  /** To be made before the patch is applied. */
  constructor(checks: Checks<T>, patch: Patch<T>) {
    this.#checks = checks
    for (const node of patch.removed) this.wasListed(node)
    for (const { key } of patch.added) {
      if (!this.#wasListed.has(key)) this.#wasListed.set(key, checks.unknownKeys.has(key))
    }
    const climbed = new Set<Node<T>>()
    for (const node of patch.reshaped) {
      let old: Node<T> | null = patch.oldNodeOf(node)
      if (patch.index.nodes.inSlotOf(old) !== old) continue
      for (; old && !climbed.has(old); old = old.parent) {
        climbed.add(old)
        this.wasListed(old)
      }
    }
    this.ancestors = [...climbed]
    this.checked = this.ancestors.filter(
      (node) => node.isListable && checks.cascade.stateOf(node) === CHECKED,
    )
    this.covering = this.checked.filter((node) => node.hasRest)
  }

  /** Watches a node from now on. The first call must come before its state, or its links, change. */
  wasListed(node: Node<T>): boolean {
    let wasListed = this.#wasListed.get(node.key)
    if (wasListed === undefined) this.#wasListed.set(node.key, (wasListed = this.#isListed(node)))
    return wasListed
  }

  get isAltered(): boolean {
    const { index, unknownKeys } = this.#checks
    for (const [key, wasListed] of this.#wasListed) {
      const node = index.nodes.get(key)
      if (wasListed !== (node ? this.#isListed(node) : unknownKeys.has(key))) return true
    }
    // Once it has no rest, what is below a branch is listed too.
    return (
      this.#checks.listsMixed && this.covering.some(({ key }) => !index.nodes.get(key)?.hasRest)
    )
  }

  #isListed(node: Node<T>): boolean {
    return this.#checks.isListed(node, this.#checks.cascade.stateOf(node))
  }
}
