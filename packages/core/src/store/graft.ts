import { CHECKED } from '../tree/cascade'
import { MAX_NODES, duplicateError } from '../tree/data-errors'
import type { Key } from '../tree/keys'
import { UNLOADED, type Node } from '../tree/node'
import { readItems } from '../tree/read-items'
import { withDescendants } from '../tree/walk'
import type { Engine } from './engine'
import { heirOfFocus } from './focus'
import { ListedChecks } from './listed-checks'
import { loadedItems } from './source'
import { sameMembers } from './value'

/** Gives a branch its loaded children, in place of any that it had. Bad ones change nothing. */
export function graft<T>(engine: Engine<T>, key: Key, items: readonly T[]): void {
  const { model, loader } = engine
  const { index } = model
  const { source, expansion } = model.parts
  const branch = index.nodes.get(key)!
  const gone = new Set(withDescendants(branch.children))
  const arrived = new Map<Key, Node<T>>()
  const { children, branches } = engine.reactivity.track(
    () =>
      readItems(index, branch, items, {
        room: MAX_NODES - index.nodes.size + gone.size,
        getLoaded: (key, own) => loadedItems(source.loaded.get(key), own),
        add(node) {
          const first = arrived.get(node.key) ?? index.nodes.get(node.key)
          if (first && !gone.has(first)) throw duplicateError(first, node)
          arrived.set(node.key, node)
        },
      }),
    'branch',
  )
  const over = index.accessors.getChildren(branch.data)

  engine.changes.beforeTreeChange()
  const followChecks = prepareChecks(engine, branch, [...arrived.values()], gone.size > 0)
  model.focusedKey = heirOfFocus(
    model,
    (key) => arrived.has(key) || !gone.has(index.nodes.get(key)!),
  )
  for (const node of gone) {
    expansion.shown.release(node)
    loader.cancel(node.key)
    source.forget(node)
    index.remove(node)
    if (!arrived.has(node.key)) source.loaded.delete(node.key)
  }
  if (gone.size > 0) source.lineage = {}
  source.loaded.set(key, { items, over })

  branch.children = children
  branch.setFlag(UNLOADED, false)
  for (const node of arrived.values()) index.nodes.add(node)
  index.recount([...branches, branch])
  followChecks()

  const { rows } = expansion.shown
  for (const node of [branch, ...arrived.values()]) expansion.shown.admit(node)
  for (const node of branches) rows.recount(node)
  const gained = rows.recount(branch)
  if (expansion.shown.isOpen(branch)) rows.grow(branch, gained)
  expansion.refresh(false)
  engine.searchAgain()

  if (arrived.has(loader.wantedFocus!)) {
    model.focusedKey = loader.wantedFocus
    loader.wantedFocus = null
  }
}

/**
 * Gives the function that, once the nodes are in, makes the checks what reading the value again
 * would. It does read it again only if the value may name some of the nodes that come or go.
 */
function prepareChecks<T>(
  engine: Engine<T>,
  branch: Node<T>,
  arrived: Node<T>[],
  isReload: boolean,
): () => void {
  const { checks } = engine.model.parts
  const { cascade, strays, strategy } = checks.shown

  if (isReload || arrived.some(({ key }) => strays.has(key))) {
    const report = engine.changes.watch('checks')
    const before = checks.keys()
    const value = checks.lastValue()
    return () => {
      checks.shown = new ListedChecks(engine.model.index, engine.options).read(value)
      checks.refresh(false)
      if (sameMembers(before, checks.keys())) return
      checks.offerShown()
      report(branch.key)
    }
  }

  const inherits = cascade.stateOf(branch) === CHECKED && cascade.linked && branch.counts
  const report = inherits && strategy !== 'parent' ? engine.changes.watch('checks') : undefined
  return () => {
    for (const node of arrived.reverse()) cascade.rework(node, false)
    if (inherits) cascade.handDown(branch)
    else cascade.rework(branch, cascade.stateOf(branch) === CHECKED)
    const isAltered = !!report && cascade.follows(branch)
    checks.refresh(false)
    if (!isAltered) return
    checks.offerShown()
    report(branch.key)
  }
}
