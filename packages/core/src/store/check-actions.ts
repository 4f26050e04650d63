import { CHECKED, UNCHECKED } from '../tree/cascade'
import { toActionKeys, type Keys } from '../tree/create-tree'
import type { Node } from '../tree/node'
import { walk } from '../tree/walk'
import { loneKey } from './changes'
import type { Engine } from './engine'
import type { Model } from './model'
import type { TreeStore } from './tree-store'

type CheckActions<T> = Pick<TreeStore<T>, 'check' | 'uncheck' | 'toggleChecked'>

/** What toggling a branch acts on: under a filter, only its leaves that pass it. */
function tickTargets<T>({ filter, parts }: Model<T>, branch: Node<T>): Node<T>[] {
  if (!filter) return [branch]
  const { cascade } = parts.checks.shown
  const leaves: Node<T>[] = []
  walk([branch], (node) => {
    if (!cascade.canTick(node) || !filter.passes(node)) return false
    if (cascade.follows(node)) return true
    leaves.push(node)
  })
  return leaves
}

export function checkActions<T>(engine: Engine<T>): CheckActions<T> {
  const tick = (checked: boolean) => (given: Keys) => {
    const keys = toActionKeys(given)
    engine.change('checks', loneKey(keys), (checks) => checks.set(keys, checked))
  }

  return {
    check: tick(true),
    uncheck: tick(false),
    toggleChecked(key) {
      const { model } = engine
      engine.change('checks', key, ({ cascade, strays }) => {
        const node = model.index.nodes.get(key)
        if (!node) return strays.delete(key)
        const targets = cascade.follows(node) ? tickTargets(model, node) : [node]
        const isFull = targets.every((target) => cascade.stateOf(target) === CHECKED)
        return cascade.set(targets, isFull ? UNCHECKED : CHECKED)
      })
    },
  }
}
