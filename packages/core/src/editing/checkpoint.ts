import type { Engine } from '../store/engine'
import { ListedChecks } from '../store/listed-checks'
import { sameMembers } from '../store/value'

/** Gives the function that, after a rollback, puts back what undoing edits does not. */
export function checkpoint<T>(engine: Engine<T>): () => void {
  const { loader } = engine
  const { focusedKey } = engine.model
  const { source } = engine.model.parts.checks
  const pending = [...loader.pending]
  const errors = [...loader.errors]
  return () => {
    const { model } = engine
    const { checks } = model.parts
    // Unless something was ticked meanwhile, the last value is still the one from before.
    const before = source && new ListedChecks(model.index, engine.options).read(source).keys()
    if (before && sameMembers(before, checks.keys())) checks.source ??= source
    for (const [key, request] of pending) {
      if (!loader.pending.has(key)) loader.pending.set(key, request)
    }
    for (const [key, error] of errors) if (!loader.pending.has(key)) loader.errors.set(key, error)
    model.focusedKey = focusedKey
    engine.touch()
  }
}
