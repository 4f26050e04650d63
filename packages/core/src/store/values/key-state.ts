import type { Key } from '../../tree/keys'
import type { NodeIndex } from '../../tree/node-index'
import type { Change, Finish, Followed } from '../change'

/** State that is written down as keys: the checks, the expansion or the selection. */
export interface KeyState<T, Self> {
  /** A copy, which costs little until one of the two is changed. */
  fork(): Self
  /** The array is shared, and stays the same one for as long as the keys do. */
  keys(): readonly Key[]
  /** A state like this one for other keys. `wholeBranches` is what came with them, if anything. */
  read(keys: readonly Key[], wholeBranches?: ReadonlySet<Key>): Self
  /** This state in another tree. */
  moveTo(index: NodeIndex<T>): Self
  follow(change: Change<T, never>): Finish<Followed>

  /** From now on it stands for the keys that it lists, and not for those that it was read from. */
  rewrite?(): void
  /** The keys that stand for all that is below them, where the value alone does not say so. */
  wholeBranches?(): ReadonlySet<Key>
  /** Whether another state could show other checks, and yet list the same keys. */
  readonly isAmbiguous?: boolean
}
