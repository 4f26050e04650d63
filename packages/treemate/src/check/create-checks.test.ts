import fc from 'fast-check'
import { SubtreeNotLoadedError as TheirError } from 'treemate'
import { describe, expect, it } from 'vitest'
import { createTreeMate, SubtreeNotLoadedError } from '../index'
import { allItems, createBoth, forAll, pickKeys, picks, trees } from '../testing/random-trees'

const OPTIONS = [
  undefined,
  { cascade: false },
  { cascade: false, checkStrategy: 'child' },
  ...[true, false].flatMap((allowNotLoaded) =>
    [undefined, 'all', 'parent', 'child'].flatMap((checkStrategy) => [
      { allowNotLoaded, checkStrategy },
      { allowNotLoaded, checkStrategy, leafOnly: true },
    ]),
  ),
]

function outcome(run, NotLoadedError) {
  try {
    return run()
  } catch (error) {
    if (error instanceof NotLoadedError) return 'not loaded'
    throw error
  }
}

function expectSameChecks({ ours, theirs }, keys, value) {
  const answers = (tree, NotLoadedError) =>
    OPTIONS.map((options) => ({
      options,
      read: outcome(() => tree.getCheckedKeys(value, options), NotLoadedError),
      check: outcome(() => tree.check(keys, value, options), NotLoadedError),
      uncheck: outcome(() => tree.uncheck(keys, value, options), NotLoadedError),
    }))
  expect(answers(ours, SubtreeNotLoadedError)).toEqual(answers(theirs, TheirError))
}

describe('checks give the same keys as treemate, in the same order', () => {
  it.each([
    ['in loaded trees', { unloaded: false }],
    ['with nodes that are not loaded', {}],
    ['with duplicate and missing keys', { duplicates: true }],
  ])('%s', (_, kinds) => {
    forAll(
      { data: trees(kinds), keys: picks(3), value: picks(20), ignoreEmptyChildren: fc.boolean() },
      ({ data, keys, value, ignoreEmptyChildren }) => {
        const both = createBoth(data, { ignoreEmptyChildren })
        expectSameChecks(both, pickKeys(data, keys), pickKeys(data, value))
      },
    )
  })

  it('when each answer is passed back in, click after click', () => {
    forAll(
      {
        data: trees(),
        clicks: picks(15),
        checkStrategy: fc.constantFrom('all', 'parent', 'child'),
      },
      ({ data, clicks, checkStrategy }) => {
        const { ours, theirs } = createBoth(data)
        const options = { checkStrategy, allowNotLoaded: true }
        let value = ours.getCheckedKeys(null)
        for (const key of pickKeys(data, clicks)) {
          const action = value.checkedKeys.includes(key) ? 'uncheck' : 'check'
          const expected = theirs[action](key, value, options)
          value = ours[action](key, value, options)
          expect(value).toEqual(expected)
        }
      },
    )
  })

  it('after items are disabled, enabled or given other keys in place', () => {
    forAll(
      { data: trees(), keys: picks(3), value: picks(12), flips: picks(5), renames: picks(4) },
      ({ data: original, keys, value, flips, renames }) => {
        const data = structuredClone(original)
        const both = createBoth(data)
        const oldKeys = pickKeys(data, value)
        expectSameChecks(both, pickKeys(data, keys), oldKeys)

        const items = [...allItems(data), {}]
        for (const flip of flips) items[flip % items.length].disabled = flip % 3 > 0
        for (const rename of renames) {
          items[rename % items.length].key = rename % 2 ? `new ${rename}` : oldKeys[0]
        }
        expectSameChecks(both, pickKeys(data, keys), [...oldKeys, ...pickKeys(data, renames)])
      },
      200,
    )
  })

  it('whatever form the keys and the value take', () => {
    const both = createBoth([{ key: 'r', children: [{ key: 0 }, { key: '' }] }])
    const values = [
      null,
      undefined,
      {},
      [0, 0, 'unknown'],
      { checkedKeys: null, indeterminateKeys: null },
      { checkedKeys: [''], indeterminateKeys: ['x', 'x'] },
    ]
    for (const value of values) {
      for (const keys of [null, undefined, 0, '', 'r', [], [null], ['', 0]]) {
        expectSameChecks(both, keys, value)
      }
    }
  })
})

describe('checks', () => {
  const data = [{ key: 'r', children: [{ key: 'a' }, { key: 'lazy', isLeaf: false }] }]

  it('throw SubtreeNotLoadedError at once on reaching a node that is not loaded', () => {
    const tree = createTreeMate(data)
    expect(() => tree.check('r', [])).toThrow(SubtreeNotLoadedError)
    expect(() => tree.getCheckedKeys(['lazy'])).toThrow(SubtreeNotLoadedError)
    expect(tree.check('a', [])).toEqual({ checkedKeys: ['a'], indeterminateKeys: ['r'] })
    expect(tree.check('r', [], { allowNotLoaded: true }).checkedKeys).toEqual(['r', 'a', 'lazy'])
  })

  it.each([true, false])('neither change nor hand back their input (cascade: %s)', (cascade) => {
    const tree = createTreeMate(data)
    const value = { checkedKeys: Object.freeze(['a']), indeterminateKeys: Object.freeze(['r']) }
    const keys = Object.freeze(['a'])
    for (const answer of [
      tree.getCheckedKeys(value, { cascade }),
      tree.check(keys, value, { cascade }),
      tree.uncheck(keys, value, { cascade }),
    ]) {
      expect(answer.checkedKeys).not.toBe(value.checkedKeys)
      expect(answer.indeterminateKeys).not.toBe(value.indeterminateKeys)
    }
  })

  it('keep nothing from one call to the next, even from one that threw', () => {
    const tree = createTreeMate(data)
    expect(() => tree.uncheck('a', ['x', 'r'])).toThrow(SubtreeNotLoadedError)
    expect(tree.check('a', ['y'])).toEqual({ checkedKeys: ['y', 'a'], indeterminateKeys: ['r'] })
  })

  it('may be asked for by an accessor, in the middle of another', () => {
    let inner
    const tree = createTreeMate(data, {
      getDisabled: () => void (inner = tree.check('x', ['y'], { cascade: false })),
    })
    expect(tree.check('a', [])).toEqual({ checkedKeys: ['a'], indeterminateKeys: ['r'] })
    expect(inner.checkedKeys).toEqual(['y', 'x'])
  })

  it('keep far more unknown keys than the tree has nodes', () => {
    const unknown = Array.from({ length: 1000 }, (_, key) => key)
    expect(createTreeMate(data).check('a', unknown).checkedKeys).toEqual([...unknown, 'a'])
  })

  it('read each item a bounded number of times, however many keys lie above it', () => {
    let chain = { key: 0 }
    for (let key = 1; key < 1000; key++) chain = { key, children: [chain] }
    let reads = 0
    const tree = createTreeMate([chain], { getDisabled: () => void reads++ })
    const everyKey = [...tree.treeNodeMap.keys()]
    expect(tree.uncheck(everyKey, everyKey).checkedKeys).toEqual([])
    expect(reads).toBeLessThan(10_000)
  })
})
