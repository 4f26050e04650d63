import type { FocusMove, Key } from '../../index'
import { above, isChoice, type Node, type Nodes } from './nodes'

export const labelOf = ({ item, key, kind }: Node): string =>
  item.label ?? (kind === 'divider' ? '' : String(key))

/** Which nodes are rows, given the open branches and the filter, and so where focus can be. */
export class View {
  readonly matches: Set<Node>
  readonly #aboveMatch: Set<Node>
  readonly #expanded: Set<Key>

  constructor(
    readonly nodes: Nodes,
    expanded: Key[],
    readonly text: string,
    readonly folds: Map<Key, boolean>,
  ) {
    const isMatch = (node: Node) => labelOf(node).toLowerCase().includes(text.toLowerCase())
    const searched = text ? nodes.all.filter((node) => node.kind !== 'divider') : []
    this.matches = new Set(searched.filter(isMatch))
    this.#aboveMatch = new Set([...this.matches].flatMap(above))
    this.#expanded = new Set(expanded)
  }

  passes = (node: Node): boolean =>
    !this.text ||
    this.#aboveMatch.has(node) ||
    [node, ...above(node)].some((each) => this.matches.has(each))

  isOpen = (node: Node): boolean =>
    node.kind === 'branch'
      ? (this.folds.get(node.key) ?? (this.#aboveMatch.has(node) || this.#expanded.has(node.key)))
      : node.kind === 'group'

  shows = (node: Node): boolean => this.passes(node) && above(node).every(this.isOpen)
  takesFocus = (node: Node): boolean => isChoice(node) && this.shows(node)

  rows(): Node[] {
    return this.nodes.all.filter(this.shows)
  }

  /** The node itself, or else its nearest shown ancestor. */
  nearest(node: Node | null | undefined): Node | undefined {
    return node ? [node, ...above(node)].find(this.takesFocus) : undefined
  }

  settle(key: Key | null): Key | null {
    if (key === null) return null
    return (this.nearest(this.nodes.get(key)) ?? this.nodes.all.find(this.takesFocus))?.key ?? null
  }

  /** Who has focus once the tree is `next`: the next sibling, the previous one, or the parent. */
  heir(key: Key | null, next: Nodes): Key | null {
    const focused = this.nodes.get(key)
    if (!focused) return key
    const inLine = [focused, ...above(focused)].flatMap((node) => {
      const siblings = this.nodes.siblings(node)
      const at = siblings.indexOf(node)
      return [...siblings.slice(at), ...siblings.slice(0, at).reverse()]
    })
    return inLine.find((node) => next.has(node.key) && this.takesFocus(node))?.key ?? key
  }

  target(key: Key | null, move: FocusMove): Node | undefined {
    const stops = this.nodes.all.filter(this.takesFocus)
    const node = this.nodes.get(key)
    if (!node) return stops.at(move === 'last' || move === 'prev' ? -1 : 0)
    const at = stops.indexOf(node)
    return {
      first: stops[0],
      last: stops.at(-1),
      prev: stops[at - 1],
      next: stops[at + 1],
      parent: this.nearest(node.parent),
      child: stops.find((stop) => above(stop).includes(node)),
    }[move]
  }
}
