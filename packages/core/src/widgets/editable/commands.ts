import type { TreeEditor } from '../../editing/create-tree-editor'
import type { EditPlace } from '../../editing/place'
import { oneOf } from '../../tree/describe'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import { refusesChange } from '../binding/read-only'
import type { KeyMap } from '../dom/keyboard'
import type { EditAnnouncer } from './messages'
import { labelsOf, type Mover } from './mover'
import type { EditCommand, EditableShell } from './options'

/** The keys for each command. Cmd + Backspace is what a Mac's keyboard has in place of Delete. */
const SHORTCUTS: Record<EditCommand, string[]> = {
  cut: ['Mod+x'],
  paste: ['Mod+v'],
  moveUp: ['Alt+Up'],
  moveDown: ['Alt+Down'],
  indent: ['Alt+In'],
  outdent: ['Alt+Out'],
  remove: ['Delete', 'Mod+Backspace'],
  undo: ['Mod+z'],
  redo: ['Mod+Shift+z', 'Mod+y'],
}

/** The edits that keys and buttons make: checked against the `can…` options, and announced. */
export class Commands<T> {
  readonly #shell: EditableShell<T>
  readonly #editor: TreeEditor<T>
  readonly #mover: Mover<T>
  readonly #announcer: EditAnnouncer<T>
  /** The rows that wait to be pasted. */
  cutList: readonly Key[] = []
  cutKeys: ReadonlySet<Key> = new Set()

  constructor(
    shell: EditableShell<T>,
    editor: TreeEditor<T>,
    mover: Mover<T>,
    announcer: EditAnnouncer<T>,
  ) {
    this.#shell = shell
    this.#editor = editor
    this.#mover = mover
    this.#announcer = announcer
  }

  /** Gives false if the command has nothing to apply to. */
  run(command: EditCommand, key: Key | null = this.#shell.model.focusedKey): false | void {
    oneOf('command', command, Object.keys(SHORTCUTS))
    if (refusesChange(this.#shell.options, this.#announcer)) return
    if (command === 'undo' || command === 'redo') return this.#travel(command)
    const node = this.#shell.model.index.nodes.get(key)
    if (!node) return false
    switch (command) {
      case 'cut':
        return this.#cut(node)
      case 'paste':
        return this.cutKeys.size > 0 && this.#paste(node)
      case 'moveUp':
        return this.#shift(node, -1, ({ key }) => ({ before: key }))
      case 'moveDown':
        return this.#shift(node, 1, ({ key }) => ({ after: key }))
      case 'indent':
        return this.#shift(node, -1, (above) =>
          this.#mover.takesChildren(above) ? { into: above.key } : undefined,
        )
      case 'outdent':
        return this.#moveTo(this.#movable(node), node.parent && { after: node.parent.key })
      case 'remove':
        return this.#remove(node)
    }
  }

  keys(): KeyMap {
    const keys: KeyMap = { Escape: () => this.#cancelCut() }
    for (const [command, names] of Object.entries(SHORTCUTS)) {
      for (const name of names) keys[name] = () => this.run(command as EditCommand)
    }
    return keys
  }

  #movable(node: Node<T>): Node<T>[] {
    return this.#mover.subjectsOf(node, this.#shell.options.canDrag)
  }

  #setCut(nodes: Node<T>[]): void {
    this.cutList = nodes.map(({ key }) => key)
    this.cutKeys = new Set(this.cutList)
    this.#shell.refresh()
  }

  #cut(node: Node<T>): void {
    const nodes = this.#movable(node)
    if (nodes.length === 0) return
    this.#setCut(nodes)
    this.#announcer.say('cut', labelsOf(nodes))
  }

  #cancelCut(): false | void {
    if (this.cutKeys.size === 0) return false
    this.#setCut([])
    this.#announcer.say('cancelled')
  }

  #paste(node: Node<T>): void {
    const { key } = node
    const nests = !node.isLeaf && this.#mover.takesChildren(node) && !this.cutKeys.has(key)
    const nodes = this.#shell.model.index.find(this.cutKeys)
    this.#moveTo(nodes, nests ? { into: key } : { after: key }, () => this.#setCut([]))
  }

  /** Moves rows in relation to the nearest shown sibling on one side that is not moving too. */
  #shift(node: Node<T>, step: 1 | -1, placeAt: (sibling: Node<T>) => EditPlace | undefined): void {
    const { index, rows } = this.#shell.model
    const nodes = this.#movable(node)
    const peers = nodes.filter(({ parent }) => parent === node.parent)
    const siblings = (node.parent ?? index.top).children
    let at = (peers.at(step > 0 ? -1 : 0) ?? node).index + step
    while (siblings[at] && !rows.view.passes(siblings[at]!)) at += step
    this.#moveTo(nodes, siblings[at] && placeAt(siblings[at]!))
  }

  #moveTo(nodes: Node<T>[], place: EditPlace | null | undefined, onMoved?: () => void): void {
    if (nodes.length === 0) return
    if (!place) return this.#announcer.say('refused', labelsOf(nodes))
    const keys = nodes.map(({ key }) => key)
    this.#mover.move(keys, place, onMoved)
  }

  #remove(node: Node<T>): void {
    const nodes = this.#mover.subjectsOf(node, this.#shell.options.canRemove)
    if (nodes.length === 0) return
    this.#editor.remove(nodes.map(({ key }) => key))
    this.#announcer.say('removed', labelsOf(nodes))
  }

  #travel(direction: 'undo' | 'redo'): void {
    if (!this.#editor[direction === 'undo' ? 'canUndo' : 'canRedo']) return
    this.#editor[direction]()
    this.#announcer.say(`${direction}ne`)
  }
}
