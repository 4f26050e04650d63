import fc from 'fast-check'
import type { CheckStrategy, Key } from '../../../index'
import { items, KEYS, STRATEGIES } from '../../../testing/arbitraries'
import type { Item } from '../../../testing/notation'
import { marked, RULE_CHOICES } from '../../testing/rules'

export const CHECKS = ['check', 'uncheck', 'toggleChecked', 'toggleChecked'] as const
export const BROWSING = ['expand', 'expand', 'collapse', 'more', 'more', 'reveal'] as const
export const POINTING = ['toggleSelected', 'focus', 'moveFocus'] as const
export const ANSWERS = ['answer', 'answer', 'answer', 'settle', 'settle', 'deliver'] as const
export const SEARCHES = ['type', 'search', 'search', 'clear'] as const
export const FAULTS = ['fail', 'garble'] as const
export const RESTARTS = ['reload', 'reload', 'revision', 'sourceKey', 'restore'] as const
/** What a user does while the server and the app behave. */
export const USE = [...CHECKS, ...BROWSING, ...POINTING, ...ANSWERS, ...SEARCHES] as const
export const ANYTHING = [...USE, ...FAULTS, ...RESTARTS] as const

export type StepName = (typeof ANYTHING)[number] | 'changeOnServer' | 'deliverAll'

/** The numbers pick among whatever there is when the step is played, so every step is valid. */
export type Step = [name: StepName, pick: number, otherPick: number]

const CHOICES = {
  checkStrategy: STRATEGIES as readonly CheckStrategy[],
  checks: ['cascade', 'cascade', 'cascade', 'cascade', 'alone', 'down', 'grant'],
  /** A late owner passes one value back at each `deliver`. */
  values: ['uncontrolled', 'at once', 'late'],
  pageSize: [1, 2, 3, 100],
  hasTotal: [false, true],
  hasPaths: [false, true, true],
  hasSearch: [false, true, true],
  immutable: [false, true],
  /** Whether the saved checks have a key that the server does not know. */
  hasGoneKey: [false, false, true],
  ...RULE_CHOICES,
} as const

type Choices = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] }

export interface Script extends Choices {
  tree: Item[]
  /** Picks the branches that are sent with their children. */
  inline: number[]
  /** What was checked, in the whole tree, when the value was saved. */
  checked: Key[]
  expandedKeys: Key[]
  selectedKeys: Key[]
  steps: Step[]
}

export type Limits = { [Name in keyof Choices]?: readonly Choices[Name][] } & {
  steps?: readonly StepName[]
}

const key = fc.constantFrom(...KEYS.slice(-16))
const keys = (maxLength: number) => fc.uniqueArray(key, { maxLength, size: 'max' })
const pick = fc.nat(59)
const KINDS = [...Array(9).fill('plain'), 'folder', 'group', 'divider']

/** Scripts of any kind, or of the kinds that `limits` lists. */
export function scripts({ steps = ANYTHING, ...limits }: Limits = {}): fc.Arbitrary<Script> {
  const choices = Object.entries({ ...CHOICES, ...limits }).map(([option, values]) => [
    option,
    fc.constantFrom<unknown>(...values),
  ])
  return fc.record({
    ...Object.fromEntries(choices),
    tree: marked(
      items(15, { minLength: 1, kinds: KINDS, from: key, climbs: [0, 0, 1, 1, 1, 1, 2] }),
    ),
    inline: fc.array(pick, { maxLength: 1 }),
    checked: keys(4),
    expandedKeys: keys(8),
    selectedKeys: keys(2),
    steps: fc.array(fc.tuple(fc.constantFrom(...steps), pick, pick), {
      maxLength: 30,
      size: 'max',
    }),
  })
}
