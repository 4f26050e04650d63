import fc from 'fast-check'
import type { CheckStrategy, Key } from '../../index'
import { items, KEYS, STRATEGIES } from '../../testing/arbitraries'
import type { Item } from '../../testing/notation'
import { marked, RULE_CHOICES } from './rules'

export const CHECKS = ['check', 'uncheck', 'toggleChecked'] as const
export const ACTIONS = [...CHECKS, 'expand', 'collapse', 'toggleSelected'] as const
export const EDITS = ['insert', 'remove', 'move', 'update'] as const
export const HISTORY = ['undo', 'redo'] as const
export const LOADS = ['expand', 'answer', 'answer', 'fail', 'load', 'reload'] as const
export const FETCHES = ['changeOnServer', 'refetch'] as const
const EVERYTHING = [...ACTIONS, ...EDITS, ...HISTORY, ...LOADS, ...FETCHES] as const

export type StepName = (typeof EVERYTHING)[number] | 'filter' | 'deliver'

/** The numbers pick among whatever there is when the step is played, so every step is valid. */
export type Step = [name: StepName, pick: number, otherPick: number]

const CHOICES = {
  checkStrategy: STRATEGIES as readonly CheckStrategy[],
  checks: ['cascade', 'cascade', 'cascade', 'alone', 'down', 'grant'],
  immutable: [false, true],
  /** What becomes of the three values. A late owner passes one back at each `deliver`. */
  values: ['uncontrolled', 'at once', 'late', 'refused'],
  /** What becomes of the editor's output. */
  echo: ['never', 'at once', 'late'],
  /** How data is passed in: as it is, cloned, or cloned but for the items that are unchanged. */
  copy: ['same', 'clone', 'share'],
  ...RULE_CHOICES,
} as const

type Choices = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] }

export interface Script extends Choices {
  tree: Item[]
  lazy: number[]
  checkedKeys: Key[]
  expandedKeys: Key[]
  selectedKeys: Key[]
  steps: Step[]
}

export type Limits = { [Name in keyof Choices]?: readonly Choices[Name][] } & {
  steps?: readonly StepName[]
}

/** Few keys, so that most of those in a value are in the tree. */
const key = fc.constantFrom(...KEYS.slice(-13))
const keys = (maxLength: number) => fc.uniqueArray(key, { maxLength, size: 'max' })
const pick = fc.nat(59)

/** Scripts of any kind, or of the kinds that `limits` lists. */
export function scripts({ steps, ...limits }: Limits = {}): fc.Arbitrary<Script> {
  const name = fc.constantFrom(...(steps ?? [...EVERYTHING, 'filter', 'deliver', 'deliver']))
  const choices = Object.entries({ ...CHOICES, ...limits }).map(([option, values]) => [
    option,
    fc.constantFrom<unknown>(...values),
  ])
  const kinds = ['plain', 'plain', 'plain', 'plain', 'plain', 'folder', 'group', 'divider']
  return fc.record({
    ...Object.fromEntries(choices),
    tree: marked(items(11, { minLength: 1, kinds, from: key })),
    lazy: fc.array(pick, { maxLength: 4, size: 'max' }),
    checkedKeys: keys(5),
    expandedKeys: keys(12),
    selectedKeys: keys(2),
    steps: fc.array(fc.tuple(name, pick, pick), { maxLength: 20, size: 'max' }),
  })
}
