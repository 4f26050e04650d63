import fc from 'fast-check'
import type { Key } from '../index'
import type { Item } from './notation'

/** Tests of so few runs may need them all to reach the states that they are about. */
const FEWEST_RUNS = 10

/** Set PROPERTY_SCALE to multiply the number of runs, and PROPERTY_SEED to try other cases. */
export function runs(count: number): { seed: number; numRuns: number } {
  const { PROPERTY_SEED = 1, PROPERTY_SCALE = 1 } = process.env
  const numRuns = Math.max(Math.ceil(count * Number(PROPERTY_SCALE)), Math.min(count, FEWEST_RUNS))
  return { seed: Number(PROPERTY_SEED), numRuns }
}

export const STRATEGIES = ['all', 'parent', 'child', 'with-ancestors'] as const

/** Few enough that values, new data and loads often name the same keys. */
export const KEYS: Key[] = [...'abcdefghijklmnopqrstuvw', 0, '', 1, '__proto__']

export const key = fc.constantFrom(...KEYS)
export const keyList = fc.array(key, { maxLength: 6 })
export const strategy = fc.constantFrom(...STRATEGIES)
export const label = fc.constantFrom(undefined, 'ant', 'Bee', 'beetle')
/** True once in so many times, and false when shrunk. */
export const oneIn = (times: number) => fc.nat(times - 1).map((roll) => roll === times - 1)

const KINDS = {
  plain: {},
  folder: { isLeaf: false, children: [] },
  lazy: { isLeaf: false },
  group: { type: 'group', children: [] },
  divider: { type: 'divider' },
} as const
type Kind = keyof typeof KINDS
const ANY_KIND: Kind[] = [
  'plain',
  'plain',
  'plain',
  'plain',
  'folder',
  'lazy',
  'lazy',
  'group',
  'divider',
]

/** Trees of up to so many nodes. Each is drawn with how far it goes back out towards the roots. */
export function items(
  maxLength: number,
  { minLength = 0, kinds = ANY_KIND, from = key, climbs = [0, 0, 1, 1, 2, 3] } = {},
): fc.Arbitrary<Item[]> {
  const spec = fc.record({
    key: from,
    label,
    kind: fc.constantFrom(...kinds),
    disabled: oneIn(7),
    climb: fc.constantFrom(...climbs),
  })
  const specs = fc.uniqueArray(spec, {
    minLength,
    maxLength,
    size: 'max',
    selector: ({ key }) => key,
  })
  return specs.map((list) => {
    const top: Item = { children: [] }
    const path = [top]
    for (const { key, label, kind, disabled, climb } of list) {
      const item = { key, ...structuredClone(KINDS[kind]) } as Item
      Object.assign(item, label && { label }, disabled && { disabled })
      path.length = Math.max(1, path.length - climb)
      ;(path.at(-1)!.children ??= []).push(item)
      if (kind !== 'lazy' && kind !== 'divider') path.push(item)
    }
    return top.children!
  })
}

/** Over a thousand sibling branches and over two thousand leaves: more than a page of each. */
export function crowd(width: number): Item[] {
  const branches = Array.from({ length: width }, (_, at): Item => {
    const children = [{ key: `x${at}`, disabled: at % 97 === 0 }, { key: `y${at}` }]
    if (at % 211 === 0) return { key: `z${at}`, isLeaf: false }
    return { key: `z${at}`, label: at % 5 ? 'moth' : 'ant', children }
  })
  return [{ key: 'crowd', children: branches.slice(40) }, ...branches.slice(0, 40)]
}
