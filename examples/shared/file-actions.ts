import type { EditCommand, EditPlace, EditableTreeResult, Key, TreeStore } from 'espalier'
import type { Command } from './commands'
import { file, folder, type Entry } from './files'

/** What the actions need of a pane. It is the same in React and Vue. */
interface Files extends Pick<
  EditableTreeResult<Entry>,
  'store' | 'editor' | 'startRename' | 'runCommand' | 'scrollTo'
> {
  setFilter(text: string): void
}

export type FileAction = EditCommand | 'newFile' | 'newFolder' | 'rename'

/** Where a new entry goes: into a folder, after a file, or else at the end. */
function placeAt({ store }: Files, key: Key | null): EditPlace {
  const node = key === null ? null : store.tree.getNode(key)
  if (!node) return { into: null }
  return node.isLeaf ? { after: node.key } : { into: node.key, index: 0 }
}

/** Inserts entries, selects them, and shows the first wherever the sort has put it. */
export function add(tree: Files, entries: Entry[], place: EditPlace): void {
  if (!entries[0]) return
  // Their names may not match the search.
  tree.setFilter('')
  tree.editor.insert(entries, place)
  tree.store.select(entries.map(({ id }) => id))
  tree.scrollTo(entries[0].id)
}

function create(tree: Files, entry: Entry, key: Key | null): void {
  add(tree, [entry], placeAt(tree, key))
  tree.startRename(entry.id)
}

/** Acts on a row, and on the selection if that row is in it. `null` is the top level. */
export function run(tree: Files, action: FileAction, key = tree.store.focusedKey): void {
  if (action === 'newFile') create(tree, file('Untitled'), key)
  else if (action === 'newFolder') create(tree, folder('Untitled'), key)
  else if (action !== 'rename') tree.runCommand(action, key)
  else if (key !== null) tree.startRename(key)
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

/** The text that follows the pointer during a drag. */
export function describeDrag({ tree }: TreeStore<Entry>, keys: readonly Key[]): string | undefined {
  return keys.length === 1 ? tree.getNode(keys[0]!)?.label : `${keys.length} items`
}

const MOD = /^(Mac|iP)/.test(navigator.platform) ? '⌘' : 'Ctrl'

/** The context menu of a row, or of the room below the rows. */
export function menuItems(canPaste: boolean, isOnRow: boolean): Command[] {
  const item = (key: FileAction, shortcut?: string) => ({
    key,
    shortcut,
    label: labels[key],
    disabled: key === 'paste' ? !canPaste : !isOnRow && key !== 'newFile' && key !== 'newFolder',
  })
  return [
    item('newFile'),
    item('newFolder'),
    { type: 'divider' },
    item('cut', `${MOD} X`),
    item('copy', `${MOD} C`),
    item('paste', `${MOD} V`),
    { type: 'divider' },
    item('rename', 'F2'),
    item('remove', 'Del'),
  ]
}

export const shortcuts = [
  { keys: 'Shift F10', action: 'Open the context menu' },
  { keys: 'F2', action: 'Rename' },
  { keys: 'Delete', action: 'Delete' },
  { keys: 'Shift ↑ ↓', action: 'Select several' },
  { keys: 'Alt ↑ ↓', action: 'Move up or down, if unsorted' },
  { keys: 'Alt ← →', action: 'Move out of or into a folder' },
  { keys: `${MOD} X, C, V`, action: 'Move or copy, to either pane' },
  { keys: `${MOD} Z, ${MOD} Shift Z`, action: 'Undo and redo' },
  { keys: 'Escape', action: 'Cancel a drag or a new name' },
]
