// An *output* is data that an editor has made. When one comes back as `data`, as it is or copied, it
// is an *echo*: it says nothing new, so the history stays, and so do the edits made since.

import type { StoreContext } from '../store/context'
import type { Recognised } from '../store/data/editing'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { walk } from '../tree/walk'
import { changedFields, isCopyOf } from './compare-items'
import type { WithChildren } from './copy-item'
import type { Operation } from './operations'
import { sameItems } from './same-items'

/** So many outputs can be on their way and still be known by content. Any can by identity. */
const MAX_WAITING = 100

/** A function on each new array that gives the array itself, even when read through a proxy. */
const SELF = 'espalier.self'

export function markAsOutput<D extends object>(data: D): D {
  return Object.defineProperty(data, Symbol.for(SELF), { value: () => data, configurable: true })
}

function unproxy<D extends object>(data: D): D {
  return (data as Record<symbol, (() => D) | undefined>)[Symbol.for(SELF)]?.() ?? data
}

interface Output<T> {
  readonly number: number
  readonly items: readonly T[]
  /** The keys that its edits gave other items, each with the fields that updates changed. */
  readonly edited: Map<Key, Set<string>>
}

export class Outputs<T> {
  readonly #context: StoreContext<T>
  /** Oldest first. The last stays when it has come back, since a refetch may bring it once more. */
  #waiting: Output<T>[] = []
  #numbers = new WeakMap<object, number>()
  #published = 0
  #acknowledged = 0
  #edited = new Map<Key, Set<string>>()
  /** The roots of the array that was passed last, from before it was first edited. */
  #given: readonly T[] | undefined
  #withChildren: WithChildren<T> | undefined

  constructor(context: StoreContext<T>) {
    this.#context = context
  }

  /** Takes note of applied edits, by the keys that they changed and the operations that lead back. */
  note(changed: Iterable<Key>, reverse: readonly Operation<T>[]): void {
    const { index } = this.#context.model
    const edited = this.#edited
    this.#given ??= [...(this.#context.options.data ?? [])]
    for (const key of changed) {
      if (index.nodes.has(key) && !edited.has(key)) edited.set(key, new Set())
    }
    for (const back of reverse) {
      const node = back.type === 'update' && index.nodes.get(back.key)
      if (!node) continue
      for (const name of changedFields(back.item, node.data, index.accessors)) {
        edited.get(node.key)!.add(name)
      }
    }
  }

  /** Takes note of data that is about to be given to `onDataChange`. */
  publish(items: readonly T[], withChildren: WithChildren<T>): void {
    const output = { number: ++this.#published, items, edited: this.#edited }
    const waiting = this.#waiting.filter(({ number }) => number > this.#acknowledged)
    this.#waiting = [...waiting.slice(1 - MAX_WAITING), output]
    this.#numbers.set(unproxy(items), output.number)
    this.#edited = new Map()
    this.#withChildren = withChildren
  }

  recognise(data: readonly T[], isSameArray: boolean): Recognised<T> {
    const current = this.#context.state.data.items
    const own = unproxy(data)
    const isCurrent = own === unproxy(current)
    const echo = (number: number, items: readonly T[], origin: 'own' | 'copy'): Recognised<T> => ({
      items,
      origin,
      accept: () => this.#acknowledge(number, data),
    })

    // With `onDataChange` writing into the array that was passed, only its content tells of an echo.
    if (isSameArray && isCurrent) return { items: data, origin: 'own' }
    const number =
      this.#waiting.find(({ items }) => unproxy(items) === own)?.number ?? this.#numbers.get(own)
    // An output older than one that has come back is no echo: the component is going back to it.
    if (!isSameArray && number !== undefined && number >= this.#acknowledged) {
      return echo(number, isCurrent ? data : current, 'own')
    }
    const isUntouched = isSameArray && (!this.#given || sameItems(this.#given, data))
    const copy = this.#findCopied(data, isUntouched)
    if (copy) {
      const { output, pairs } = copy
      return echo(output.number, output.items === current ? data : this.#merge(pairs), 'copy')
    }
    if (isUntouched) return { items: current, origin: 'own' }
    return {
      items: data,
      origin: 'other',
      accept: () => this.#acknowledge(++this.#published, data),
    }
  }

  #acknowledge(number: number, data: readonly T[]): void {
    this.#acknowledged = number
    const isLast = number === this.#waiting.at(-1)?.number
    this.#waiting = this.#waiting.filter((output) => output.number >= number + (isLast ? 0 : 1))
    this.#given = isLast || this.#waiting.length === 0 ? undefined : [...data]
  }

  #findCopied(
    data: readonly T[],
    isUntouched: boolean,
  ): { output: Output<T>; pairs: Map<T, T> } | undefined {
    const edited = new Map<Key, Set<string>>()
    for (const [key, names] of this.#waiting.flatMap((output) => [...output.edited])) {
      edited.set(key, new Set([...(edited.get(key) ?? []), ...names]))
    }
    const comparison = { accessors: this.#context.model.index.accessors, edited }
    const candidates = isUntouched ? this.#waiting.slice(-1) : this.#waiting
    const output = candidates.find(({ items }) => isCopyOf(items, data, comparison))
    const pairs = new Map<T, T>()
    return output && isCopyOf(output.items, data, comparison, pairs) ? { output, pairs } : undefined
  }

  /** The current data, with a late echo's items in place of those that no later edit has changed. */
  #merge(pairs: Map<T, T>): T[] {
    const { top, registry } = this.#context.model.index
    const itemOf = ({ data }: Node<T>): T => pairs.get(data) ?? data
    const edited = new Set(this.#waiting.flatMap((output) => [...output.edited.keys()]))
    const copies: Node<T>[] = []
    walk(top.children, (node) => {
      const isInItem = registry.loaded.has(node) ? registry.loaded.get(node)!.isInItem : true
      return edited.has(node.key) && !pairs.has(node.data) && isInItem && copies.push(node)
    })
    for (const node of copies.reverse()) {
      if (!node.children.some(({ data }) => pairs.has(data))) continue
      pairs.set(node.data, this.#withChildren!(node.data, node.children.map(itemOf)))
    }
    return markAsOutput(top.children.map(itemOf))
  }
}
