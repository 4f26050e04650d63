import type { Engine } from '../store/engine'
import type { Expansion } from '../store/expansion'
import { heirOfFocus } from '../store/focus'
import type { Selection } from '../store/selection'
import type { Loaded } from '../store/source'
import { Checks } from '../tree/checks'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import { carryChecks, type ChecksMemo } from './carry-checks'
import { carryOut, planEdit, type Plan } from './plan-edit'

/** New data; for an undo or a redo, also the state of the nodes that it brings back. */
export interface Step<T> {
  data: readonly T[]
  checks?: ChecksMemo
  expanded?: Key[]
  selected?: [position: number, key: Key][]
  loaded?: Map<Key, Loaded<T>>
  focusedKey?: Key | null
}

/** Moves the store to a step's data, inside a batch, and gives the step that leads back. */
export function takeStep<T>(engine: Engine<T>, step: Step<T>): Step<T> {
  const { model, reactivity } = engine
  const { source, checks, expansion, selection, selectionMode } = model.parts
  const data = reactivity.wrap(step.data, source.data)
  const plan = reactivity.track(() => planEdit(source, data, step.loaded), 'branch')
  const removed = new Set(plan.removed.map(({ key }) => key))

  for (const name of ['expansion', 'checks', 'selection'] as const) engine.watch(name)(undefined)
  const open = expansion.writable()
  const expansions = new Set([open, expansion.shown])
  const finishChecks = carryChecks(checks.writable(), plan, step.checks)
  const back: Step<T> = {
    data: source.data,
    expanded: plan.removed.filter((node) => open.has(node)).map(({ key }) => key),
    selected: carrySelection(
      selection.writable(),
      selectionMode === 'single',
      removed,
      step.selected,
    ),
    loaded: new Map(),
    focusedKey: removed.has(model.focusedKey!) ? model.focusedKey : undefined,
  }
  model.focusedKey = step.focusedKey ?? heirOfFocus(model, (key) => !removed.has(key))

  for (const node of plan.removed) {
    for (const state of expansions) state.release(node)
    open.strays.delete(node.key)
    const loaded = source.loaded.get(node.key)
    if (loaded) back.loaded!.set(node.key, loaded)
    source.loaded.delete(node.key)
  }
  for (const node of [...plan.removed, ...plan.replaced.values()]) source.forget(node)
  for (const [key, loaded] of step.loaded ?? []) source.loaded.set(key, loaded)
  for (const key of step.expanded ?? []) open.strays.add(key)

  source.data = data
  carryOut(model.index, plan)

  back.checks = finishChecks()
  if (checks.controlled) checks.shown = new Checks(model.index, engine.options).read(checks.source!)
  for (const state of expansions) recountRows(state, plan, model.index.top)
  for (const value of [checks, expansion, selection]) value.refresh(true)
  engine.loader.follow()
  engine.searchAgain()
  engine.touch()
  return back
}

function recountRows<T>(expansion: Expansion<T>, plan: Plan<T>, top: Node<T>): void {
  for (const node of plan.kept) if (!node.isLeaf || expansion.has(node)) expansion.admit(node)
  for (const node of plan.fresh) expansion.admit(node)
  for (const node of plan.fresh) if (!node.isLeaf) expansion.rows.recount(node)
  expansion.rows.recount(top)
}

/** Drops removed keys and puts restored ones back where they were. Gives what it dropped. */
function carrySelection(
  selection: Selection,
  isSingle: boolean,
  removed: Set<Key>,
  restored: [number, Key][] = [],
): [number, Key][] {
  const dropped: [number, Key][] = []
  if (removed.size === 0 && restored.length === 0) return dropped
  const keys: Key[] = []
  let next = 0
  selection.keys().forEach((key, position) => {
    while (restored[next]?.[0] === keys.length) keys.push(restored[next++]![1])
    if (removed.has(key)) dropped.push([position, key])
    else keys.push(key)
  })
  const all = keys.concat(restored.slice(next).map(([, key]) => key))
  // Where only one row can be selected, a later choice outranks the one that comes back.
  const later = selection.keys().filter((key) => !removed.has(key))
  selection.replace(isSingle && later.length > 0 ? later : all)
  return dropped
}
