// What the rules for rows promise of each step, in a tree of data or on a server.
import { expect } from 'vitest'
import type { Key, TreeStore } from '../../index'
import type { Item } from '../../testing/notation'
import { ancestorsOf, type Node } from './items'
import { canBeInValue, counts, isLocked, reachedAbove } from './manual'
import { has, type Rules } from './rules'
import { wholeTreeOf } from './whole-tree'

interface App {
  store: TreeStore<Item>
  script: Rules & { checks: string }
  filter: string
}
interface Move {
  name: string
  key?: Key | null | undefined
  run(): unknown
}
type Watcher = (move: Move) => (() => void) | void

const keysOf = (nodes: Node[]): Key[] => nodes.map(({ key }) => key)
const isCheck = ({ name }: Move) => /^(check|uncheck|toggleChecked)$/.test(name)

function watchMarks({ store }: App): Watcher {
  const rowOf = ({ key }: Node) => store.getRow(key)!
  const locks = () =>
    store.tree
      .flatten()
      .flatMap((node) => (isLocked(node) ? [node.key, rowOf(node).checkState] : []))
  return (move) => {
    const node = store.tree.getNode(move.key)
    const [locked, wasSelected] = [locks(), node && rowOf(node).selected]
    return () => {
      const nodes = store.tree.flatten()
      const value = [...store.getCheckedKeys(), ...store.getIndeterminateKeys()]
      const listed = nodes.filter((each) => has(each, 'noCheckbox') && value.includes(each.key))
      expect(keysOf(listed), 'in the value with no check box').toEqual([])
      const selected = nodes.filter((each) => has(each, 'unselectable') && rowOf(each).selected)
      expect(keysOf(selected), 'selected, but not selectable').toEqual([])
      if (isCheck(move)) expect(locks(), 'locked checks').toEqual(locked)
      if (move.name !== 'toggleSelected' || !node) return
      if (node.disabled || node.isGroup || node.ignored || has(node, 'unselectable')) return
      expect(store.getRow(node.key)?.selected ?? false, 'selected').toBe(!wasSelected)
    }
  }
}

/** What a "select all" box shows follows from the rows that have a box of their own. */
function expectStateOfTree({ store, script }: App): void {
  const nodes = store.tree.flatten()
  // With the cascade, the topmost boxes speak for those below them.
  const speaks = (node: Node) => script.checks !== 'cascade' || !ancestorsOf(node).some(counts)
  const isJoined = (node: Node) => speaks(node) || reachedAbove(node).some(speaks)
  const boxes = nodes.filter((node) => counts(node) && canBeInValue(node) && isJoined(node))
  const states = new Set(boxes.map(({ key }) => store.getRow(key)!.checkState))
  const isCovered = (node: Node) =>
    script.checks === 'cascade' && reachedAbove(node).some(canBeInValue)
  const hidesRows = (node: Node) =>
    !canBeInValue(node) &&
    !isLocked(node) &&
    (!node.loaded || node.isPartial) &&
    !isCovered(node) &&
    isJoined(node)
  const { checkState, isPartial } = wholeTreeOf(store)
  if (isPartial || nodes.some(hidesRows)) states.add('unchecked')
  expect(checkState, 'the whole tree').toBe(
    states.size > 1 ? 'mixed' : ([...states][0] ?? 'unchecked'),
  )
}

function watchAccordion(app: App): Watcher {
  const { store, script } = app
  const branchAbove = (node: Node) => ancestorsOf(node).find(({ isGroup }) => !isGroup)?.key
  return ({ name, key }) => {
    const node = store.tree.getNode(key)
    if (!script.accordion || name !== 'expand' || app.filter || !node || node.isGroup) return
    const before = store.getExpandedKeys()
    if (before.includes(node.key)) return
    const isSibling = (other?: Node | null) => !!other && branchAbove(other) === branchAbove(node)
    const others = before.filter((each) => !isSibling(store.tree.getNode(each)))
    return () => expect(new Set(store.getExpandedKeys())).toEqual(new Set([...others, node.key]))
  }
}

/** For an app that passes values back at once, or leaves them to the store. */
export function watchRules(app: App): Watcher {
  const watchers = [watchMarks(app), watchAccordion(app)]
  return (move) => {
    const checks = watchers.map((watch) => watch(move))
    return () => {
      for (const check of checks) check?.()
      expectStateOfTree(app)
    }
  }
}

/** A step that is refused is played again with no limit, to see that it would have gone past it. */
export function watchMaxKeys(app: App): Watcher {
  const { store, script } = app
  const maxKeys = script.maxKeys!
  let refusals = 0
  store.setOptions({ onMaxKeys: () => refusals++ })
  const shown = () => store.getRows().map((row) => [row.key, row.checkState, row.selected])
  return (move) => {
    const read = move.name === 'toggleSelected' ? store.getSelectedKeys : store.getCheckedKeys
    const row = move.key == null ? undefined : store.getRow(move.key)
    const [value, rows] = [read(), shown()]
    const limit = Math.max(maxKeys, value.length)
    const canClear = move.name === 'toggleChecked' && row?.checkState === 'mixed' && !app.filter
    refusals = 0
    return () => {
      const adds =
        move.name === 'check' ||
        (move.name === 'toggleSelected' && !row?.selected) ||
        (move.name === 'toggleChecked' && row?.checkState !== 'checked')
      expect(refusals, 'refusals').toBeLessThanOrEqual(+(adds && !canClear))
      if (refusals === 0) {
        // Under a filter, a click on a mixed branch may uncheck, which can lengthen a value.
        const mayUncheck = move.name === 'toggleChecked' && store.matchCount > 0
        if (adds && !mayUncheck) expect(read().length, 'keys').toBeLessThanOrEqual(limit)
        return
      }
      expect([read(), shown()], 'after a refusal').toEqual([value, rows])
      store.setOptions({ maxKeys: undefined })
      move.run()
      expect(read().length, 'keys, had it been allowed').toBeGreaterThan(limit)
      store.setOptions({ maxKeys })
    }
  }
}
