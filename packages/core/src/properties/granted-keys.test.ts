// No key enters a value unless an action or a documented rule put it there.
import { expect, it } from 'vitest'
import type { Key } from '../index'
import type { App, Change } from './testing/app'
import { ancestorsOf, descendantsOf, isWithin, printKeys, type Node } from './testing/items'
import {
  canBeInValue,
  covers,
  isLocked,
  reachedAbove,
  reachedBelow,
  standsAlone,
} from './testing/manual'
import { forAll, play, type Watcher } from './testing/play'
import { CHECKS, EDITS, HISTORY, scripts } from './testing/scripts'
import type { Move } from './testing/steps'

const CHANGING = [...CHECKS, ...EDITS, ...HISTORY, 'answer', 'reload']

const isOneOf = (names: readonly string[], { name }: Move) => names.includes(name)
const keysOf = (nodes: Node[]): Key[] => nodes.map(({ key }) => key)
const addedBy = ({ keys, previous, unanswered }: Change): Key[] =>
  keys.filter((key) => ![previous, ...unanswered].some((value) => value.includes(key)))

function watchChecks(app: App): Watcher {
  const { store, script } = app
  const decided = new Set<Key>()
  const everChecked = new Set<Key>(script.checkedKeys)
  const nodes = () => store.tree.flatten()
  const isChecked = ({ key }: Node) => store.getRow(key)!.checkState === 'checked'
  const isCovered = (value: Key[], node: Node) =>
    covers(value, node, { tree: store.tree, script, decided })
  const coveredBy = (value: Key[]) => nodes().filter((node) => isCovered(value, node))

  /** An uncontrolled value as the store wrote it out, with no callback as it checks the same. */
  let rewritten: Key[][] = []

  function expectRowsFromValue(): void {
    const { checkedKeys } = app.values
    const extra = nodes().filter(
      (node) =>
        standsAlone(node, script) &&
        isChecked(node) &&
        ![checkedKeys, ...rewritten].some((value) => isCovered(value, node)),
    )
    expect(keysOf(extra), `checked, though the value is ${printKeys(checkedKeys)}`).toEqual([])
  }

  expectRowsFromValue()
  return (move) => {
    const heard = app.changes.length
    if (!app.isControlled && CHANGING.includes(move.name)) rewritten.push(store.getCheckedKeys())
    const lastOffer = app.changes.findLast(({ name }) => name === 'checkedKeys')?.keys ?? []
    const wasChecked = new Set(keysOf(nodes().filter(isChecked)))
    // An edit may build on a value that is still on its way back.
    if (app.isControlled) keysOf(coveredBy(lastOffer)).forEach((key) => wasChecked.add(key))
    wasChecked.forEach((key) => everChecked.add(key))
    const target = /^(check|toggleChecked)$/.test(move.name) ? store.tree.getNode(move.key) : null
    const related = target ? [target, ...descendantsOf(target), ...ancestorsOf(target)] : []
    keysOf(related).forEach((key) => decided.add(key))

    function isAllowed(key: Key, { previous, unanswered }: Change): boolean {
      const node = store.tree.getNode(key)
      if (isOneOf(HISTORY, move) && everChecked.has(key)) return true
      if (!node) return app.isControlled && everChecked.has(key)
      if (!canBeInValue(node)) return false
      if (!standsAlone(node, script) || wasChecked.has(key)) return true
      if (target && script.checks === 'alone') return key === target.key
      if (target && isWithin(node, target.key)) return true
      if (target && script.checks === 'grant') return isWithin(target, key)
      // A branch's key covers what arrives, but not what an edit puts below it.
      if (isOneOf(EDITS, move) && isWithin(node, move.key)) return false
      return [previous, ...unanswered, ...rewritten].some((value) => isCovered(value, node))
    }

    return () => {
      for (const change of app.changes.slice(heard)) {
        if (change.name !== 'checkedKeys') continue
        const extra = addedBy(change).filter((key) => !isAllowed(key, change))
        expect(extra, 'keys that nobody checked').toEqual([])
        rewritten = []
        addedBy(change).forEach((key) => decided.add(key))
        change.keys.forEach((key) => everChecked.add(key))
      }
      expectRowsFromValue()
    }
  }
}

it.each([
  ['all', { checks: ['cascade'], checkStrategy: ['all'] }],
  ['parent', { checks: ['cascade'], checkStrategy: ['parent'] }],
  ['child', { checks: ['cascade'], checkStrategy: ['child'] }],
  ['with-ancestors', { checks: ['cascade'], checkStrategy: ['with-ancestors'] }],
  ['no cascade', { checks: ['alone'] }],
  ['checkSpread', { checks: ['down', 'grant'] }],
] as const)('checks only what an action or the value covers, under %s', (_, limits) =>
  forAll(scripts(limits), 400, async (start, { steps }) => {
    const app = await start()
    await play(app, steps, watchChecks(app))
  }),
)

it('expands and selects only the key of an action, or one that undo brings back', () =>
  forAll(scripts(), 400, async (start, script) => {
    const app = await start()
    const ACTION = { expandedKeys: 'expand', selectedKeys: 'toggleSelected' }
    await play(app, script.steps, (move) => {
      const earlier = [...app.changes]
      const wasIn = (name: string, key: Key) =>
        script[name].includes(key) || earlier.some((c) => c.name === name && c.keys.includes(key))
      return () => {
        for (const change of app.changes.slice(earlier.length)) {
          const { name } = change
          if (name === 'checkedKeys') continue
          const isAllowed = (key: Key) =>
            isOneOf(HISTORY, move)
              ? wasIn(name, key)
              : move.name === ACTION[name] && move.key === key
          expect(addedBy(change).filter((key) => !isAllowed(key))).toEqual([])
        }
      }
    })
  }))

/** The value after an action, by the table of `checkSpread`. */
function spread(value: Key[], node: Node, isChecking: boolean, checks: string): Set<Key> {
  if (isLocked(node) || node.ignored) return new Set(value)
  const above = isChecking && checks === 'grant' ? reachedAbove(node) : []
  const reached = keysOf([node, ...reachedBelow(node), ...above].filter(canBeInValue))
  return new Set(isChecking ? [...value, ...reached] : value.filter((k) => !reached.includes(k)))
}

const SPREADING = { checks: ['down', 'grant'], values: ['uncontrolled', 'at once'] } as const

it('spreads a check by the table of checkSpread, and leaves nothing mixed', () =>
  forAll(scripts(SPREADING), 500, async (start, { steps, checks }) => {
    const app = await start()
    const { store } = app
    // A key of a group or a divider checks nothing, and whether it stays is left open.
    const isListable = (key: Key) =>
      !store.tree.getNode(key) || canBeInValue(store.tree.getNode(key))
    await play(app, steps, (move) => {
      const node = store.tree.getNode(move.key)
      const before = store.getCheckedKeys()
      return () => {
        expect(store.getIndeterminateKeys()).toEqual([])
        if (!isOneOf(CHECKS, move) || app.filter || !canBeInValue(node)) return
        const isChecking =
          move.name === 'check' || (move.name !== 'uncheck' && !before.includes(node.key))
        const expected = [...spread(before, node, isChecking, checks)]
        expect(new Set(store.getCheckedKeys().filter(isListable))).toEqual(
          new Set(expected.filter(isListable)),
        )
      }
    })
  }))

it('spreads a click under a filter only to what passes it', () => {
  const steps = ['filter', 'toggleChecked', 'toggleChecked', 'answer'] as const
  return forAll(scripts({ ...SPREADING, steps }), 400, async (start, script) => {
    const app = await start()
    const { store } = app
    const passes = (node: Node) =>
      [node, ...ancestorsOf(node), ...descendantsOf(node)].some((n) => store.getRow(n.key).matched)
    await play(app, script.steps, ({ name, key }) => {
      if (name !== 'toggleChecked' || !app.filter || !passes(store.tree.getNode(key))) return
      const hidden = store.tree.flatten().filter((node) => canBeInValue(node) && !passes(node))
      const read = () => keysOf(hidden).filter((each) => store.getCheckedKeys().includes(each))
      const before = read()
      return () => expect(read()).toEqual(before)
    })
  })
})
