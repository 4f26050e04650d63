import { flatten } from './flatten'
import type { NodeIndex } from './index-nodes'
import { ID, type ItemNode } from './node'

/** The rows of a fully open tree: what `flattenedNodes` and `fIndex` read. */
export interface FlatOrder {
  rows: ItemNode[]
  /** For each node id, its position in `rows`, or -1. */
  positions: Int32Array
}

/** Works out the rows with every branch open, and where each node is among them. */
export function getFlatOrder({ roots, size }: NodeIndex): FlatOrder {
  const rows = flatten(roots) as ItemNode[]
  const positions = new Int32Array(size).fill(-1)
  rows.forEach((node, position) => (positions[node[ID]] = position))
  return { rows, positions }
}
