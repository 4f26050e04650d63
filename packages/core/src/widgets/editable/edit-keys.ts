import type { TreeEditor } from '../../editing/create-tree-editor'
import type { EditPlace } from '../../editing/place'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { KeyMap } from '../dom/keyboard'
import type { Announcer } from './announcer'
import { labelsOf, type Mover } from './mover'
import type { EditableShell } from './options'

/** What the keyboard can do that dragging does, with removing, undo and redo. */
export class EditKeys<T> {
  readonly #shell: EditableShell<T>
  readonly #editor: TreeEditor<T>
  readonly #mover: Mover<T>
  readonly #announcer: Announcer<T>
  /** The rows that wait to be pasted. */
  cutKeys: ReadonlySet<Key> = new Set()

  constructor(
    shell: EditableShell<T>,
    editor: TreeEditor<T>,
    mover: Mover<T>,
    announcer: Announcer<T>,
  ) {
    this.#shell = shell
    this.#editor = editor
    this.#mover = mover
    this.#announcer = announcer
  }

  keysAt(node: Node<T> | undefined): KeyMap {
    const keys: KeyMap = {
      'Mod+z': () => this.#travel('undo'),
      'Mod+Shift+z': () => this.#travel('redo'),
      'Mod+y': () => this.#travel('redo'),
      Escape: () => {
        if (this.cutKeys.size === 0) return false
        this.#setCut([])
        this.#announcer.say('cancelled')
      },
    }
    if (!node) return keys
    return {
      ...keys,
      'Mod+x': () => this.#cut(node),
      'Mod+v': () => this.cutKeys.size > 0 && this.#paste(node),
      'Alt+Up': () => this.#shift(node, -1, ({ key }) => ({ before: key })),
      'Alt+Down': () => this.#shift(node, 1, ({ key }) => ({ after: key })),
      'Alt+In': () =>
        this.#shift(node, -1, (above) =>
          this.#mover.takesChildren(above) ? { into: above.key } : undefined,
        ),
      'Alt+Out': () =>
        this.#moveTo(this.#movable(node), node.parent ? { after: node.parent.key } : undefined),
      Delete: () => this.#remove(node),
      // What a Mac's keyboard has in place of Delete.
      'Mod+Backspace': () => this.#remove(node),
    }
  }

  #movable(node: Node<T>): Node<T>[] {
    return this.#mover.subjectsOf(node, this.#shell.options.canDrag)
  }

  #setCut(nodes: Node<T>[]): void {
    this.cutKeys = new Set(nodes.map(({ key }) => key))
    this.#shell.refresh()
  }

  #cut(node: Node<T>): void {
    const nodes = this.#movable(node)
    if (nodes.length === 0) return
    this.#setCut(nodes)
    this.#announcer.say('cut', labelsOf(nodes))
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

  #moveTo(nodes: Node<T>[], place: EditPlace | undefined, onMoved?: () => void): void {
    if (nodes.length === 0) return
    if (!place) return this.#announcer.say('refused', labelsOf(nodes))
    const { store } = this.#shell
    const parent = 'into' in place ? store.tree.getNode(place.into) : null
    const move = (): void => {
      if (parent && !store.tree.getNode(parent.key)) return
      if (
        this.#mover.move(
          nodes.map(({ key }) => key),
          place,
        )
      ) {
        onMoved?.()
      }
    }
    if (parent?.loaded === false) void store.load(parent.key).then(move)
    else move()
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
