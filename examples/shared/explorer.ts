import type { EditPlace, Tree, Key } from 'espalier'
import { DRAFT, type Entry } from './entries'

/** `#server` shows the tree `files`, and `#server/regions` the tree `regions`. */
export const treeInAddress = (): string => location.hash.split('/')[1] || 'files'

export function onAddressChange(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

/** A folder that has no id from the server yet. */
export function draftFolder(): Entry {
  return { id: DRAFT + crypto.randomUUID(), name: 'Untitled', isLeaf: false, children: [] }
}

/** After the focused row, or else first among the roots. */
export function placeAfter(tree: Tree<Entry>, key: Key | null): EditPlace {
  return key !== null && tree.getNode(key) ? { after: key } : { into: null, index: 0 }
}
