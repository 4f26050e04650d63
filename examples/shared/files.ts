import type { TreeNode } from 'espalier'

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

export const copyOf = (entry: Entry): Entry => ({ ...entry, id: file(entry.name).id })

export const extensionOf = (name: string) => /\.(\w+)$/.exec(name)?.[1]?.toLowerCase()

const names = new Intl.Collator('en', { numeric: true })

/** Folders first, then by name, with 2 before 10. */
export function foldersFirst(a: TreeNode<Entry>, b: TreeNode<Entry>): number {
  return Number(a.isLeaf) - Number(b.isLeaf) || names.compare(a.label, b.label)
}

/** An entry for each file or folder from the desktop. Only their names are read. */
export function entriesOf({ items }: DataTransfer): Entry[] {
  return [...items].flatMap((item) => {
    const name = item.getAsFile()?.name
    if (name === undefined) return []
    return item.webkitGetAsEntry()?.isDirectory ? folder(name) : file(name)
  })
}

const photos = Array.from({ length: 300 }, (_, index) => file(`IMG_${1001 + index}.jpg`))
const weeks = () => Array.from({ length: 20 }, (_, index) => file(`Week ${index + 1}.md`))
const minutes = folder('minutes', [folder('Autumn', weeks()), folder('Spring', weeks())])
const components = folder('components', [file('Button.tsx'), file('Dialog.tsx')])
const source = folder('src', [file('main.ts'), file('routes.ts'), components])

export const files: Entry[] = [
  source,
  folder('docs', [file('Café menu.md'), file('Getting started.md'), file('Résumé.pdf'), minutes]),
  folder('photos', photos),
  folder('archive'),
  file('package.json'),
  file('README.md'),
]

export const openAtFirst = [source.id, components.id]

export const viewChoices = [
  ['isSorted', 'Folders first, by name'],
  ['isVirtual', 'Render only the rows in view'],
  ['isToggling', 'A click or a tap adds to the selection'],
] as const
