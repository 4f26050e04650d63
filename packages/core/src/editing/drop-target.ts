import type { Model } from '../store/model'
import type { Key } from '../tree/keys'
import type { Node } from '../tree/node'
import type { EditPlace } from './place'

/** Where dragged rows would land, and how to show it. */
export interface DropTarget {
  /** The row to draw the indicator on, and on which side of it. */
  key: Key
  position: 'before' | 'after' | 'into'
  /** The level that the dropped rows would have. */
  level: number
  place: EditPlace
}

/** This much of a row, at its top and at its bottom, is for dropping beside it. */
const EDGE = 0.25

/**
 * `down` is how far down the row the pointer is, from 0 to 1. `level` is the level at the
 * pointer's x, which decides at the end of a branch, where several levels share one gap.
 */
export function dropTargetAt<T>(
  { rows }: Model<T>,
  node: Node<T>,
  takesChildren: boolean,
  down: number,
  level: number,
): DropTarget {
  const before = ({ key, level }: Node<T>): DropTarget => ({
    key,
    position: 'before',
    level,
    place: { before: key },
  })
  const { key } = node
  const edge = takesChildren ? EDGE : 0.5
  if (down < edge) return before(node)
  if (down < 1 - edge) return { key, position: 'into', level: node.level + 1, place: { into: key } }

  const next = rows.at(rows.indexOf(node) + 1)
  if (next?.parent === node) return before(next)
  let anchor = node
  while (anchor.level > Math.max(level, next?.level ?? 0)) anchor = anchor.parent!
  return { key, position: 'after', level: anchor.level, place: { after: anchor.key } }
}
