import type { EditableTreeState, EditCommand, Key } from 'espalier/react'

interface Props {
  state: Pick<EditableTreeState, 'focusedKey' | 'canUndo' | 'canRedo'>
  onCreate(): void
  onRename(key: Key): void
  onCommand(command: EditCommand): void
}

export function EditButtons({ state, onCreate, onRename, onCommand }: Props) {
  const { focusedKey, canUndo, canRedo } = state
  return (
    <div className="toolbar">
      <button className="button" onClick={onCreate}>
        New folder
      </button>
      <button
        className="button"
        aria-disabled={focusedKey === null}
        onClick={() => focusedKey !== null && onRename(focusedKey)}
      >
        Rename
      </button>
      <button
        className="button"
        aria-disabled={focusedKey === null}
        onClick={() => onCommand('remove')}
      >
        Delete
      </button>
      <button className="button" aria-disabled={!canUndo} onClick={() => onCommand('undo')}>
        Undo
      </button>
      <button className="button" aria-disabled={!canRedo} onClick={() => onCommand('redo')}>
        Redo
      </button>
    </div>
  )
}
