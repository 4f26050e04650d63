import fc from 'fast-check'
import { createTreeMate as createTheirs } from 'treemate'
import { createTreeMate as createOurs } from '../index'

/** Keys of both types, the falsy ones among them. Trees use the first few; the rest are unknown. */
const KEYS = [0, '', 1, '1', ...Array.from({ length: 400 }, (_, i) => (i % 2 ? i + 2 : `k${i}`))]

const rarely = (oneIn) => fc.integer({ min: 1, max: oneIn }).map((roll) => roll === oneIn)

function shapes(depth, kinds) {
  const shape = fc.record({
    kind: fc.constantFrom(...kinds),
    disabled: rarely(6),
    twin: fc.nat(60),
    children: depth > 0 ? shapes(depth - 1, kinds) : fc.constant([]),
  })
  return fc.array(shape, { maxLength: depth === 4 ? 5 : 3, size: 'max' })
}

const FIELDS = {
  leaf: () => ({}),
  branch: (children) => ({ children: children() }),
  folder: (children) => ({ isLeaf: false, children: children() }),
  group: (children) => ({ type: 'group', children: children() }),
  divider: () => ({ type: 'divider' }),
  unloaded: () => ({ isLeaf: false }),
}

const LOADED_KINDS = ['leaf', 'leaf', 'branch', 'branch', 'folder', 'group', 'group', 'divider']

/** Nested items with groups, dividers, and disabled, empty and (if asked) unloaded nodes. */
export function trees({ unloaded = true, duplicates = false } = {}) {
  return shapes(4, unloaded ? [...LOADED_KINDS, 'unloaded'] : LOADED_KINDS).map((roots) => {
    let count = 0
    const toItem = ({ kind, disabled, twin, children }) => ({
      // With duplicates, the last choice is no key at all, as dividers often have.
      key: duplicates && twin > 52 ? [...KEYS.slice(0, 7), undefined][twin - 53] : KEYS[count++],
      ...(disabled && { disabled }),
      ...FIELDS[kind](() => children.map(toItem)),
    })
    return roots.map(toItem)
  })
}

/** Every item of `data`, in row order. */
export const allItems = (data) => data.flatMap((item) => [item, ...allItems(item.children ?? [])])

/** Numbers that `pickKeys` turns into keys, once the tree is known. */
export const picks = (maxLength) => fc.array(fc.nat(1000), { maxLength, size: 'max' })

/** Keys of `data`, in any order, with repeats and a few that are unknown. */
export function pickKeys(data, numbers) {
  const keys = [...allItems(data).map((item) => item.key), 'unknown', -1]
  return numbers.map((number) => keys[number % keys.length])
}

/** The same data in this package and in treemate itself. */
export function createBoth(data, options = {}) {
  const all = { getIgnored: (item) => item.type === 'divider', ...options }
  return { ours: createOurs(data, all), theirs: createTheirs(data, all) }
}

/** Runs a property on the same cases every time. */
export function forAll(arbitraries, test, numRuns = 400) {
  fc.assert(
    fc.property(fc.record(arbitraries), (values) => void test(values)),
    { seed: 311, numRuns },
  )
}
