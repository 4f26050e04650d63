import type { CheckOptions, Key, Keys, Row } from '../../index'
import { below, isChoice, keysOf, type Node, type Nodes } from './nodes'

export type CheckState = Row<unknown>['checkState']

const counts = (node: Node): boolean =>
  !node.disabled && (isChoice(node) || node.children.some(counts))

/** The checks that a value stands for. Only nodes that are checked like leaves have any state. */
export class Checks {
  readonly ticked = new Set<Node>()
  strays: Key[]

  constructor(
    readonly nodes: Nodes,
    readonly options: Required<CheckOptions>,
    value: readonly Key[],
  ) {
    const given = new Set(value)
    this.strays = nodes.strays(value)
    for (const node of nodes.find(value)) {
      const defers =
        options.checkStrategy === 'with-ancestors' &&
        this.follows(node) &&
        below(node).some(({ key, kind }) => given.has(key) && kind !== 'divider')
      if (node.disabled && isChoice(node)) this.ticked.add(node)
      else if (!defers) for (const end of this.ends(node)) this.ticked.add(end)
    }
  }

  /** Whether a node takes its state from its children. */
  follows(node: Node): boolean {
    return this.options.cascade && !node.disabled && node.children.some(counts)
  }

  /** Where a tick on this node ends up. */
  ends(node: Node): Node[] {
    if (!counts(node)) return []
    if (this.follows(node)) return node.children.flatMap((child) => this.ends(child))
    return isChoice(node) ? [node] : []
  }

  stateOf(node: Node): CheckState {
    if (!this.follows(node)) return this.ticked.has(node) ? 'checked' : 'unchecked'
    const states = new Set(node.children.filter(counts).map((child) => this.stateOf(child)))
    return states.size > 1 ? 'mixed' : [...states][0]!
  }

  set(keys: Keys, checked: boolean): this {
    const nodes = keys === 'all' ? this.nodes.all : this.nodes.find(keys)
    for (const end of nodes.flatMap((node) => this.ends(node))) {
      this.ticked[checked ? 'add' : 'delete'](end)
    }
    if (!checked) this.strays = this.strays.filter((key) => keys !== 'all' && !keys.includes(key))
    return this
  }

  value(strategy = this.options.checkStrategy): Key[] {
    const list = (node: Node, isCovered: boolean): Key[] => {
      const state = isChoice(node) ? this.stateOf(node) : undefined
      const isChecked = state === 'checked'
      const isListed = {
        all: isChecked,
        parent: isChecked && !isCovered,
        child: isChecked && !this.follows(node),
        'with-ancestors': isChecked || state === 'mixed',
      }[strategy]
      const covers = (isChecked || isCovered) && this.follows(node)
      const rest = node.children.flatMap((child) => list(child, covers && counts(child)))
      return isListed ? [node.key, ...rest] : rest
    }
    return [...this.nodes.roots.flatMap((root) => list(root, false)), ...this.strays]
  }

  mixed(): Key[] {
    return keysOf(this.nodes.all.filter((node) => isChoice(node) && this.stateOf(node) === 'mixed'))
  }
}
