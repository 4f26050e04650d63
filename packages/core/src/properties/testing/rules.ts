// The options that put rules on rows. Items carry their own marks, so a rule follows an edit or a load.
import fc from 'fast-check'
import { oneIn } from '../../testing/arbitraries'
import type { Item } from '../../testing/notation'
import type { Node } from './items'

export const MARKS = ['noCheckbox', 'checkDisabled', 'unselectable'] as const
export type Mark = (typeof MARKS)[number]
export type Marked = Item & { [Name in Mark]?: boolean }

export const has = (node: Node, mark: Mark): boolean => !!(node.data as Marked)[mark]

export const RULE_CHOICES = {
  sort: [false, false, true],
  accordion: [false, false, false, true],
  /** A limit that is never reached must change nothing. */
  maxKeys: [undefined, undefined, 1000] as readonly (number | undefined)[],
} as const

export type Rules = { [Name in keyof typeof RULE_CHOICES]: (typeof RULE_CHOICES)[Name][number] }

/** Half of these trees have no marks. */
export function marked(trees: fc.Arbitrary<Item[]>): fc.Arbitrary<Item[]> {
  const marks = fc.record({
    noCheckbox: oneIn(4),
    checkDisabled: oneIn(8),
    unselectable: oneIn(5),
  })
  const lists = fc.array(marks, { minLength: 15, maxLength: 15 })
  return fc.tuple(trees, fc.boolean(), lists).map(([tree, hasMarks, list]) => {
    let at = 0
    const mark = ({ children, ...item }: Item): Item => ({
      ...item,
      ...Object.fromEntries(Object.entries(list[at++] ?? {}).filter(([, isOn]) => isOn)),
      ...(children && { children: children.map(mark) }),
    })
    return hasMarks ? tree.map(mark) : tree
  })
}

/** Labels often repeat, and such siblings must keep their order. */
export const byLabel = (a: Node, b: Node): number => +(a.label < b.label) - +(a.label > b.label)

/** Each throws if it is ever asked about a more row. */
export const ACCESSORS = {
  getCheckable: (item: Marked) => !item.noCheckbox,
  getCheckDisabled: (item: Marked) => !!item.checkDisabled,
  getSelectable: (item: Marked) => !item.unselectable,
}

export function ruleOptions({ sort, accordion, maxKeys }: Rules) {
  return { ...ACCESSORS, sort: sort ? byLabel : undefined, accordion, maxKeys }
}

/** Siblings in the order of `byLabel`, where nothing passes a group or a divider. */
export function sorted(siblings: readonly Node[]): Node[] {
  const end = siblings.findIndex((node) => node.isGroup || node.ignored)
  if (end < 0) return [...siblings].sort(byLabel)
  return [...sorted(siblings.slice(0, end)), siblings[end]!, ...sorted(siblings.slice(end + 1))]
}
