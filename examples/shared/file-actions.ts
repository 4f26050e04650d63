import type { EditCommand, EditPlace, EditableTreeResult } from '@espalier/core'
import type { Command } from './commands'
import { file, folder, type Entry } from './files'

/** What the actions need of a pane. It is the same in React and Vue. */
interface Files extends Pick<
  EditableTreeResult<Entry>,
  'store' | 'editor' | 'startRename' | 'runCommand'
> {
  setFilter(text: string): void
}

export type FileAction = EditCommand | 'newFile' | 'newFolder' | 'rename'

/** Where a new entry goes: into the focused folder, after the focused file, or else at the end. */
function placeAtFocus({ store }: Files): EditPlace {
  const node = store.focusedKey === null ? null : store.tree.getNode(store.focusedKey)
  if (!node) return { into: null }
  return node.isLeaf ? { after: node.key } : { into: node.key, index: 0 }
}

function create(tree: Files, entry: Entry): void {
  // Its name would not match the search.
  tree.setFilter('')
  tree.editor.insert([entry], placeAtFocus(tree))
  tree.store.select([entry.id])
  tree.startRename(entry.id)
}

/** Acts on the focused row, and on the selection if that row is in it. */
export function run(tree: Files, action: FileAction): void {
  const { focusedKey } = tree.store
  if (action === 'newFile') create(tree, file('Untitled'))
  else if (action === 'newFolder') create(tree, folder('Untitled'))
  else if (action !== 'rename') tree.runCommand(action)
  else if (focusedKey !== null) tree.startRename(focusedKey)
}

export const labels: Record<FileAction, string> = {
  newFile: 'New file',
  newFolder: 'New folder',
  rename: 'Rename',
  remove: 'Delete',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  moveUp: 'Up',
  moveDown: 'Down',
  outdent: 'Out',
  indent: 'In',
}

export function canRun(state: EditableTreeResult<Entry>['state'], action: FileAction): boolean {
  if (action === 'undo') return state.canUndo
  if (action === 'redo') return state.canRedo
  if (action === 'paste') return state.canPaste
  return action === 'newFile' || action === 'newFolder' || state.focusedKey !== null
}

/** The items of a row's context menu. */
export function menuItems(canPaste: boolean): Command[] {
  const item = (key: FileAction) => ({
    key,
    label: labels[key],
    disabled: key === 'paste' && !canPaste,
  })
  return [
    item('newFile'),
    item('newFolder'),
    { type: 'divider' },
    item('cut'),
    item('copy'),
    item('paste'),
    { type: 'divider' },
    item('rename'),
    item('remove'),
  ]
}

export const shortcuts = [
  { keys: 'Shift F10', action: 'Open the context menu' },
  { keys: 'F2', action: 'Rename' },
  { keys: 'Delete', action: 'Delete' },
  { keys: 'Shift ↑ ↓', action: 'Select several' },
  { keys: 'Alt ↑ ↓', action: 'Move up or down, if unsorted' },
  { keys: 'Alt ← →', action: 'Move out of or into a folder' },
  { keys: 'Ctrl X, C, V', action: 'Move or copy, to either pane' },
  { keys: 'Ctrl Z, Ctrl Shift Z', action: 'Undo and redo' },
  { keys: 'Escape', action: 'Cancel a drag or a new name' },
]
