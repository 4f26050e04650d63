// The core has a cascade of its own, but it cannot be used here: it reports keys in row order,
// leaves out groups and dividers, and reads `disabled` once. treemate does none of these.

import type { NodeIndex } from '../index-nodes'
import type { CheckOptions, InputMergedKeys, Key, MergedKeys, TreeMate } from '../interface'
import { spreadChecks, spreadUnticks } from './cascade-down'
import { settleBranches } from './cascade-up'
import { CheckState } from './check-state'

type Value = Key[] | InputMergedKeys | null | undefined

/** Makes the three check methods of a tree. */
export function createChecks(
  index: NodeIndex,
): Pick<TreeMate, 'getCheckedKeys' | 'check' | 'uncheck'> {
  let spare: CheckState | undefined

  function apply(value: Value, tick: Key[], untick: Key[], options: CheckOptions): MergedKeys {
    const given = readValue(value)
    // Taken while in use, since an accessor may itself ask this tree about checks.
    const state = spare ?? new CheckState(index)
    spare = undefined
    try {
      state.addKeys(state.checked, given.checkedKeys)
      state.addKeys(state.checked, tick)
      state.addKeys(state.unticked, untick)
      if (cascades(options)) return cascade(state, options)
      removeUnticked(state)
      return {
        checkedKeys: state.getKeys(state.checked),
        indeterminateKeys: Array.from(given.indeterminateKeys),
      }
    } finally {
      state.clear()
      spare = state
    }
  }

  return {
    getCheckedKeys(value, options = {}) {
      const { checkedKeys, indeterminateKeys } = readValue(value)
      if (!cascades(options)) {
        return { checkedKeys: [...checkedKeys], indeterminateKeys: [...indeterminateKeys] }
      }
      // Components ask this of every tree they create, mostly with nothing checked.
      if (checkedKeys.length === 0) return { checkedKeys: [], indeterminateKeys: [] }
      return apply(value, [], [], options)
    },
    check: (keys, value, options = {}) => apply(value, listKeys(keys), [], options),
    uncheck: (keys, value, options = {}) => apply(value, [], listKeys(keys), options),
  }
}

function cascade(state: CheckState, options: CheckOptions): MergedKeys {
  const { checkStrategy, leafOnly = false, allowNotLoaded = false } = options
  spreadChecks(state, allowNotLoaded)
  removeUnticked(state)
  spreadUnticks(state)
  settleBranches(state, {
    branches: leafOnly || checkStrategy === 'child',
    covered: checkStrategy === 'parent',
  })
  return {
    checkedKeys: state.getKeys(state.checked),
    indeterminateKeys: state.getKeys(state.mixed),
  }
}

function removeUnticked({ checked, unticked }: CheckState): void {
  unticked.forEach((number) => checked.delete(number))
}

function cascades({ cascade = true }: CheckOptions): boolean {
  return cascade
}

function readValue(value: Value): MergedKeys {
  if (Array.isArray(value)) return { checkedKeys: value, indeterminateKeys: [] }
  return {
    checkedKeys: value?.checkedKeys ?? [],
    indeterminateKeys: value?.indeterminateKeys ?? [],
  }
}

function listKeys(keys: Key | Key[] | null | undefined): Key[] {
  if (keys === null || keys === undefined) return []
  return Array.isArray(keys) ? keys : [keys]
}
