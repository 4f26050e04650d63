import { announceSource } from './announce'
import { AutoLoad, type SourceShell } from './auto-load'

const syncs = new WeakMap<object, () => void>()

/** What a source adds to any widget, once the DOM shows its last render. */
export function syncWidget<T>(shell: SourceShell<T>): void {
  if (!syncs.has(shell)) {
    const autoLoad = new AutoLoad(shell)
    const announce = announceSource(shell)
    syncs.set(shell, () => {
      announce()
      autoLoad.sync()
    })
  }
  syncs.get(shell)!()
}
