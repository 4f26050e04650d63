import { onTestFinished, vi } from 'vitest'

/** Gives a function that names the listeners, observers and timers which the core still holds. */
export function watchLeaks(): () => string[] {
  const held = new Map<unknown, string>()
  const isFromCore = () => /core\/src\/widgets\//.test(new Error().stack!.split('\n', 7).join())
  const listeners: unknown[][] = []

  // The window has methods of its own, and elements inherit theirs.
  let shared = document.body
  while (!Object.hasOwn(shared, 'addEventListener')) shared = Object.getPrototypeOf(shared)
  const restorers = [shared, window].map((owner) => {
    const { addEventListener, removeEventListener } = owner
    owner.addEventListener = function (type, listener, options) {
      const entry = [this, type, listener]
      if (isFromCore() && listeners.push(entry)) held.set(entry, `${type} listener`)
      addEventListener.call(this, type, listener, options)
    }
    owner.removeEventListener = function (type, listener, options) {
      for (const entry of listeners) {
        if (entry[0] === this && entry[1] === type && entry[2] === listener) held.delete(entry)
      }
      removeEventListener.call(this, type, listener, options)
    }
    return () => Object.assign(owner, { addEventListener, removeEventListener })
  })

  const { setTimeout, clearTimeout } = globalThis
  vi.stubGlobal('setTimeout', (run: () => void, ms: number) => {
    const id = setTimeout(() => (held.delete(id), run()), ms)
    if (isFromCore()) held.set(id, 'timer')
    return id
  })
  vi.stubGlobal('clearTimeout', (id: number) => (held.delete(id), clearTimeout(id)))
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe = () => held.set(this, 'observer')
      disconnect = () => held.delete(this)
    },
  )

  onTestFinished(() => {
    for (const restore of restorers) restore()
    vi.unstubAllGlobals()
  })
  return () => [...new Set(held.values())].sort()
}
