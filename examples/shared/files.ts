import type { EditCommand, EditPlace, TreeStore } from '@espalier/core'

/** A file or a folder. Its id is not its path, so that it lasts through a move or a new name. */
export interface Entry {
  id: string
  name: string
  /** False on a folder, which so stays a folder when it is emptied. */
  isLeaf?: boolean
  children?: Entry[]
}

let lastId = 0

export const file = (name: string): Entry => ({ id: `entry-${++lastId}`, name })

export function folder(name: string, children: Entry[] = []): Entry {
  return { ...file(name), isLeaf: false, children }
}

/** Where a new entry goes: into the focused folder, after the focused file, or else at the end. */
export function placeAtFocus(store: TreeStore<Entry>): EditPlace {
  const node = store.focusedKey === null ? null : store.tree.getNode(store.focusedKey)
  if (!node) return { into: null }
  return node.isLeaf ? { after: node.key } : { into: node.key, index: 0 }
}

const photos = Array.from({ length: 300 }, (_, index) => file(`IMG_${1001 + index}.jpg`))
const components = folder('components', [file('Button.tsx'), file('Dialog.tsx')])
const source = folder('src', [file('main.ts'), file('routes.ts'), components])

export const files: Entry[] = [
  source,
  folder('docs', [file('Café menu.md'), file('Getting started.md'), file('Résumé.pdf')]),
  folder('photos', photos),
  folder('archive'),
  file('package.json'),
  file('README.md'),
]

export const openAtFirst = [source.id, components.id]

/** Ways to move a row that need neither dragging nor a keyboard. */
export const moves: { command: EditCommand; label: string }[] = [
  { command: 'moveUp', label: 'Up' },
  { command: 'moveDown', label: 'Down' },
  { command: 'outdent', label: 'Out' },
  { command: 'indent', label: 'In' },
  { command: 'cut', label: 'Cut' },
  { command: 'paste', label: 'Paste' },
]

export const shortcuts = [
  { keys: 'F2', action: 'Rename' },
  { keys: 'Delete', action: 'Delete' },
  { keys: 'Shift ↑ ↓', action: 'Select several' },
  { keys: 'Alt ↑ ↓', action: 'Move up or down' },
  { keys: 'Alt ← →', action: 'Move out of or into a folder' },
  { keys: 'Ctrl X, Ctrl V', action: 'Move anywhere' },
  { keys: 'Ctrl Z, Ctrl Shift Z', action: 'Undo and redo' },
  { keys: 'Escape', action: 'Cancel a drag or a new name' },
]
