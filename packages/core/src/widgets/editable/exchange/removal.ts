import type { Key } from '../../../tree/keys'
import type { Parts } from './parts'

/**
 * Gives the function that removes rows for a transfer, and tells whether that was accepted.
 * It refuses if the tree has since been given another `sourceKey`, and so shows other data.
 */
export function removal<T>(parts: Parts<T>): (keys: readonly Key[]) => Promise<boolean> {
  const { shell, steps } = parts
  const sourceKey = (): string =>
    JSON.stringify((shell.options as { sourceKey?: unknown }).sourceKey)
  const first = sourceKey()

  return async (keys) => {
    if (sourceKey() !== first) return false
    const present = shell.model.index.find(keys).map(({ key }) => key)
    return present.length === 0 || steps.transfer(() => steps.editor.remove(present))
  }
}
