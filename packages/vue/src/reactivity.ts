import type { Reactivity } from '@espalier/core'
import {
  effectScope,
  isReactive,
  isShallow,
  reactive,
  watchSyncEffect,
  type EffectScope,
} from 'vue'

/** The core's reads of the user's data, as Vue effects that `stop` ends. */
export interface Tracker extends Pick<Reactivity, 'track' | 'wrap'> {
  stop(): void
}

/** `onStale` is called when something that the tree or its search read has changed. */
export function createTracker(onStale: () => void): Tracker {
  const scopes = { tree: effectScope(true), search: effectScope(true) }

  function run<R>(scope: EffectScope, read: () => R): R {
    let outcome: { value: R } | { error: unknown } | undefined
    scope.run(() =>
      // It reads only the first time, so it hears of the first change and then of no more.
      watchSyncEffect(() => {
        if (outcome) return onStale()
        try {
          outcome = { value: read() }
        } catch (error) {
          outcome = { error }
        }
      }),
    )
    if (!outcome) return read()
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }

  return {
    track(read, kind) {
      if (kind === 'branch') return scopes.tree.active ? run(scopes.tree, read) : read()
      scopes[kind].stop()
      return run((scopes[kind] = effectScope(true)), read)
    },
    wrap: (data, like) =>
      isReactive(like) && !isShallow(like) ? (reactive(data) as typeof data) : data,
    stop: () => Object.values(scopes).forEach((scope) => scope.stop()),
  }
}
