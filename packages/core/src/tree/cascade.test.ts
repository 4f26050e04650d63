import fc from 'fast-check'
import { createTreeMate } from 'treemate'
import { expect, test } from 'vitest'
import { createTree, createTreeStore, type Key } from '../index'
import { items, keyList, oneIn, runs, STRATEGIES, strategy } from '../testing/arbitraries'
import { Checks } from '../testing/model/checks'
import { keysOf, Nodes } from '../testing/model/nodes'

const options = fc.record({ checkStrategy: strategy, cascade: oneIn(5).map((isOff) => !isOff) })
const action = fc.constantFrom('check', 'uncheck')

test('ticks as the model does', () => {
  fc.assert(
    fc.property(items(24), options, keyList, action, keyList, (data, rules, value, act, keys) => {
      const checks = new Checks(new Nodes(data), rules, value).set(keys, act === 'check')
      expect(createTree(data)[act](keys, value, rules)).toEqual({
        checkedKeys: checks.value(),
        indeterminateKeys: checks.mixed(),
      })
    }),
    runs(500),
  )
})

test('reads any value that it gave out back to the same state, in every strategy', () => {
  fc.assert(
    fc.property(items(24), fc.boolean(), keyList, keyList, (data, cascade, value, unticked) => {
      const store = createTreeStore({ data, cascade, defaultCheckedKeys: value })
      store.uncheck(unticked)
      for (const checkStrategy of STRATEGIES) {
        const defaultCheckedKeys = store.getCheckedKeys(checkStrategy)
        const reader = createTreeStore({ data, cascade, checkStrategy, defaultCheckedKeys })
        expect(reader.getCheckedKeys()).toEqual(defaultCheckedKeys)
        // The one exception: beside unknown keys, a branch that is not loaded is undecided.
        const nodes = defaultCheckedKeys.map((key) => store.tree.getNode(key))
        const isOpenEnded = nodes.includes(null) && nodes.some((node) => node?.loaded === false)
        if (checkStrategy === 'with-ancestors' && cascade && isOpenEnded) continue
        expect(reader.getCheckedKeys('all')).toEqual(store.getCheckedKeys())
        expect(reader.getIndeterminateKeys()).toEqual(store.getIndeterminateKeys())
      }
    }),
    runs(300),
  )
})

// Left out: 'with-ancestors', groups, branches with no child that counts, and the keys of disabled
// or absent nodes. For those the model is the reference.
test('agrees with treemate where the two have the same rules', () => {
  const shared = fc.record({
    checkStrategy: fc.constantFrom('all', 'parent', 'child'),
    cascade: fc.constant(true),
  })
  const trees = items(24, { kinds: ['plain'] }).map((data) => {
    for (const { children } of new Nodes(data).all) {
      if (children.length > 0 && children.every((child) => child.disabled)) {
        delete children[0].item.disabled
      }
    }
    return data
  })
  const rules = fc.oneof(
    { weight: 4, arbitrary: shared },
    fc.constant({ checkStrategy: 'all', cascade: false } as const),
  )
  const sorted = (keys: Key[]) => [...keys].sort()

  fc.assert(
    fc.property(trees, rules, keyList, action, keyList, (data, rules, given, act, picked) => {
      const nodes = new Nodes(data)
      const enabled = (keys: Key[]) => keysOf(nodes.find(keys).filter((node) => !node.disabled))
      const [value, keys] = [enabled(given), enabled(picked)]
      const ours = createTree(data)[act](keys, value, rules)
      const theirs = createTreeMate(data)[act](keys, value, rules)
      expect(sorted(ours.checkedKeys)).toEqual(sorted(theirs.checkedKeys))
      // Under 'child', treemate calls a fully checked branch mixed if its leaves differ in depth.
      const { indeterminateKeys } = createTreeMate(data)[act](keys, value, {
        cascade: rules.cascade,
      })
      expect(sorted(ours.indeterminateKeys)).toEqual(sorted(indeterminateKeys))
    }),
    runs(1000),
  )
})
