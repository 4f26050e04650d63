// What the user has chosen, worked out on the server's whole tree from the actions alone.
import type { Key } from '../../../index'
import { ancestorsOf, descendantsOf, type Node } from '../../testing/items'
import {
  canBeInValue,
  counts,
  isLocked,
  reachedAbove,
  reachedBelow,
  standsAlone,
} from '../../testing/manual'
import { GONE, wholeStore, type App } from './app'
import { isFiltered, keysOf } from './rows'
import type { Move } from './steps'

export function followChoices(app: App) {
  const { store, script, server } = app
  const { tree } = wholeStore(script, server)
  const isCascade = script.checks === 'cascade'
  /** The nodes whose check is their own. All other checks follow from theirs. */
  const ends = tree.flatten().filter((node) => standsAlone(node, script))
  const isEnd = new Set(keysOf(ends))

  /** The ends that a value checks in the whole tree. */
  function read(value: Key[]): Key[] {
    const known = value.filter((key) => key !== GONE)
    const whole = wholeStore(script, server, known)
    return [...isEnd].filter((key) => whole.getRow(key)!.checkState === 'checked')
  }

  /** These are checked for certain, and no others than those may be. */
  const must = new Set(read(app.values.checkedKeys))
  const may = new Set(must)
  /** Unchecked through an ancestor before the store knew where they are. It has to find them. */
  const sought = new Set<Key>()

  const stateOf = ({ key }: Node) => store.getRow(key)?.checkState
  const isMatch = ({ key }: Node) => !!store.getRow(key)?.matched
  const isOnMatch = (node: Node) => [node, ...ancestorsOf(node)].some(isMatch)
  const passes = (node: Node) =>
    !isFiltered(app) || isOnMatch(node) || descendantsOf(node).some(isMatch)
  const isLoaded = ({ key }: Node) => !!store.tree.getNode(key)
  /** Whether something below it is not loaded, and has no key but its own to stand for it. */
  const hasRest = (node: Node): boolean =>
    node.isPartial ||
    node.children.some(
      (child) => !canBeInValue(child) && !isLocked(child) && (!child.loaded || hasRest(child)),
    )
  const isPartial = ({ key }: Node) => hasRest(store.tree.getNode(key)!)
  const restOf = (node: Node): Node[] =>
    node.children.filter(counts).flatMap((child) => {
      if (!isLoaded(child)) return [child]
      return canBeInValue(child) ? [] : restOf(child)
    })
  const withBelow = (node: Node) => [node, ...reachedBelow(node)]

  /** What a click on a node acts on, by the rules for a filter. */
  function clicked(node: Node): Node[] {
    const loaded = store.tree.getNode(node.key)!
    if (!isCascade || !isFiltered(app) || isOnMatch(node)) return [node]
    if (!hasRest(loaded) && !loaded.children.some(counts)) return [node]
    return node.children.filter((child) => counts(child) && passes(child)).flatMap(clicked)
  }

  /** A node with no check box has no key that could stand for what is not loaded below it. */
  const coveredBy = (node: Node): Node[] =>
    canBeInValue(node)
      ? withBelow(node)
      : node.children.filter((child) => counts(child) && isLoaded(child)).flatMap(coveredBy)

  function check(node: Node): void {
    let reached = [node]
    if (isCascade) reached = coveredBy(node)
    else if (script.checks !== 'alone') {
      const above = script.checks === 'grant' ? reachedAbove(node) : []
      reached = [node, ...reachedBelow(node).filter(isLoaded).filter(passes), ...above]
    }
    for (const key of keysOf(reached).filter((each) => isEnd.has(each))) {
      must.add(key)
      may.add(key)
      sought.delete(key)
    }
  }

  function uncheck(node: Node, covers: Node[]): void {
    const lost = store.getCheckedKeys().filter((key) => !store.tree.getNode(key))
    const isHidden = new Set(read(lost))
    const below = script.checks === 'alone' ? [] : reachedBelow(node)
    for (const each of [node, ...below]) {
      if (!isCascade && isLoaded(each) && !passes(each)) continue
      must.delete(each.key)
      if (isLoaded(each) || !isHidden.has(each.key)) may.delete(each.key)
      else if (isCascade || !isFiltered(app)) sought.add(each.key)
    }
    // The rest of each checked partial branch above it is given up.
    for (const { key } of covers.flatMap(restOf).flatMap(withBelow)) {
      must.delete(key)
      if (!isHidden.has(key)) may.delete(key)
    }
  }

  /** To be called before each step. */
  function follow({ name, key }: Move): void {
    const node = /^(check|uncheck|toggleChecked)$/.test(name) && tree.getNode(key)
    if (!node || isLocked(node) || node.ignored) return
    // With no check box of its own, it follows the rows below it that have one, or only spreads.
    if (
      isCascade
        ? !counts(store.tree.getNode(key)!)
        : name === 'toggleChecked' && !canBeInValue(node)
    ) {
      return
    }
    const targets = name === 'toggleChecked' ? clicked(node) : [node]
    const isFull = targets.every((target) => stateOf(target) === 'checked')
    if (name === 'check' || (name === 'toggleChecked' && !isFull)) return targets.forEach(check)
    const covers = (isCascade ? targets.flatMap(reachedAbove) : []).filter(
      (above) => canBeInValue(above) && isPartial(above) && stateOf(above) === 'checked',
    )
    if (covers.length > 0 && isFiltered(app)) return
    for (const target of targets) uncheck(target, covers)
  }

  return { must, may, sought, ends, read, follow }
}
