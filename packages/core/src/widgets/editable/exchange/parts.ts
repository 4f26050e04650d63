import type { InternalEditor } from '../../../editing/create-tree-editor'
import type { RowList } from '../../rows/row-list'
import type { EditAnnouncer } from '../messages'
import type { Mover } from '../mover'
import type { EditableShell } from '../options'
import type { Member, Origin } from './group'

/** The parts of one editable tree that dragging and pasting work with. */
export interface Parts<T> {
  readonly shell: EditableShell<T>
  readonly list: RowList<T>
  readonly editing: InternalEditor<T>
  readonly announcer: EditAnnouncer<T>
  readonly mover: Mover<T>
  /** This tree, as the others see it. */
  readonly member: Member<T>
  readonly origin: Origin<T>
  isMounted(): boolean
}
