import type { Engine } from '../store/engine'
import { heirOfFocus } from '../store/focus'
import { ListedChecks } from '../store/listed-checks'
import type { Loaded } from '../store/source'
import type { Key } from '../tree/keys'
import { carryChecks, type ChecksMemo } from './carry-checks'
import { carryExpansion, type ExpansionMemo } from './carry-expansion'
import { carrySelection, type SelectionMemo } from './carry-selection'
import { carryOut, planEdit } from './plan-edit'

/** New data; for an undo or a redo, also what the step that it reverses did to the state. */
export interface Step<T> {
  data: readonly T[]
  checks?: ChecksMemo
  expansion?: ExpansionMemo
  selection?: SelectionMemo
  loaded?: Map<Key, Loaded<T>>
  focusedKey?: Key | null
}

/** Moves the store to a step's data, inside a batch, and gives the step that leads back. */
export function takeStep<T>(engine: Engine<T>, step: Step<T>): Step<T> {
  const { model, reactivity } = engine
  const { index } = model
  const { source, checks, expansion, selection, selectionMode } = model.parts
  const data = reactivity.wrap(step.data, source.data)
  const plan = reactivity.track(() => planEdit(source, data, step.loaded), 'branch')
  const removed = new Set(plan.removed.map(({ key }) => key))

  engine.changes.beforeTreeChange()
  for (const name of ['expansion', 'checks', 'selection'] as const) {
    engine.changes.watch(name)(undefined)
  }
  const finishChecks = carryChecks(checks.writable(), plan, step.checks)
  const finishExpansion = carryExpansion(expansion, plan, step.expansion)
  const back: Step<T> = {
    data: source.data,
    selection: carrySelection(
      selection.writable(),
      selectionMode === 'single',
      plan,
      step.selection,
    ),
    loaded: new Map(),
    focusedKey: removed.has(model.focusedKey!) ? model.focusedKey : undefined,
  }
  model.focusedKey = step.focusedKey ?? heirOfFocus(model, (key) => !removed.has(key))

  for (const key of removed) {
    const loaded = source.loaded.get(key)
    if (loaded) back.loaded!.set(key, loaded)
    source.loaded.delete(key)
  }
  for (const [key, loaded] of step.loaded ?? []) source.loaded.set(key, loaded)
  for (const node of [...plan.removed, ...plan.replaced.values()]) source.forget(node)
  source.data = data
  carryOut(index, plan)

  back.checks = finishChecks()
  back.expansion = finishExpansion(index.top)
  if (checks.controlled) checks.shown = new ListedChecks(index, engine.options).read(checks.source!)
  for (const value of [checks, expansion, selection]) value.refresh(true)
  engine.searchAgain()
  engine.loader.prune((key) => plan.replaced.get(key) ?? index.nodes.get(key))
  engine.touch()
  return back
}
