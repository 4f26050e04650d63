import type { TreeStore } from 'espalier'

/** Restores a store's state, then saves it after every change. Gives the function that stops. */
export function keepState<T>(store: TreeStore<T>, name: string): () => void {
  const saved = sessionStorage.getItem(name)
  try {
    if (saved) store.restore(JSON.parse(saved))
  } catch {
    // What is not a snapshot has changed nothing, so the tree starts afresh.
    sessionStorage.removeItem(name)
  }
  return store.subscribe(() => sessionStorage.setItem(name, JSON.stringify(store.snapshot())))
}
