import type { TreeEditor } from '../../editing/create-tree-editor'
import { findGap, type EditPlace } from '../../editing/place'
import { topmost } from '../../editing/links'
import type { Key } from '../../tree/keys'
import type { Node, TreeNode } from '../../tree/node'
import { pathTo } from '../../tree/walk'
import type { EditAnnouncer } from './messages'
import type { EditableShell } from './options'

export const labelsOf = <T>(nodes: readonly Node<T>[]): string[] => nodes.map(({ label }) => label)

/** Asks a `can…` option, which by default allows all but disabled nodes. */
export function isAllowed<T>(
  can: ((node: TreeNode<T>) => boolean) | undefined,
  node: Node<T>,
): boolean {
  return can ? can(node) : !node.disabled
}

/** The rules for a move by the user, which are the same for pointer and keyboard. */
export class Mover<T> {
  readonly #shell: EditableShell<T>
  readonly #editor: TreeEditor<T>
  readonly #announcer: EditAnnouncer<T>

  constructor(shell: EditableShell<T>, editor: TreeEditor<T>, announcer: EditAnnouncer<T>) {
    this.#shell = shell
    this.#editor = editor
    this.#announcer = announcer
  }

  /** What an action on a row applies to: the shown selection if it is part of that, else itself. */
  subjectsOf(node: Node<T>, can: ((node: TreeNode<T>) => boolean) | undefined): Node<T>[] {
    const { model } = this.#shell
    const { index, rows } = model
    if (!isAllowed(can, node)) return []
    if (!model.isSelected(node.key)) return [node]
    const selected = index.find(model.selectedKeys)
    return [
      ...topmost(
        index,
        selected.filter((each) => rows.view.passes(each) && isAllowed(can, each)),
      ),
    ]
  }

  takesChildren(node: Node<T>): boolean {
    return !node.ignored && !node.disabled && (!node.isLeaf || !!this.#shell.options.nestInLeaves)
  }

  /** A branch that can be loaded counts as empty. `move` asks again once it has its children. */
  allows(keys: readonly Key[], place: EditPlace): boolean {
    const { model, options } = this.#shell
    const nodes = model.index.find(keys)
    const moving = new Set(nodes)
    const unloaded = this.#unloadedAt(place)
    if (nodes.length === 0 || pathTo(unloaded).some((node) => moving.has(node))) return false
    const gap = unloaded ? { parent: unloaded, position: 0 } : findGap(model.index, place, moving)
    if (typeof gap === 'string') return false
    const parent = gap.parent === model.index.top ? null : gap.parent
    return options.canDrop?.({ nodes, parent, index: gap.position }) ?? true
  }

  /** Moves the rows if that is allowed, shows them, and says what happened. */
  move(keys: readonly Key[], place: EditPlace, onMoved?: () => void): void {
    const { store } = this.#shell
    const unloaded = this.#unloadedAt(place)
    if (!unloaded || !this.allows(keys, place)) return this.#moveNow(keys, place, onMoved)
    const { key, label } = unloaded
    void store.load(key).then(() => {
      const error = store.getRow(key)?.error
      if (store.tree.getNode(key)?.loaded) this.#moveNow(keys, place, onMoved)
      else if (error !== undefined) this.#announcer.say('loadFailed', label, error)
    })
  }

  #unloadedAt(place: EditPlace): Node<T> | undefined {
    const { model, options } = this.#shell
    const parent = 'into' in place ? model.index.nodes.get(place.into) : undefined
    return options.loadChildren && parent?.loaded === false ? parent : undefined
  }

  #moveNow(keys: readonly Key[], place: EditPlace, onMoved: (() => void) | undefined): void {
    const { store, model } = this.#shell
    const nodes = model.index.find(keys)
    if (nodes.length === 0) return
    if (!this.allows(keys, place)) return this.#announcer.say('refused', labelsOf(nodes))
    const first = nodes[0]!
    const focused = nodes.find(({ key }) => key === model.focusedKey) ?? first
    store.batch(() => {
      this.#editor.move(
        nodes.map(({ key }) => key),
        place,
      )
      this.#shell.focus.show(focused.key)
    })
    const moved = model.index.nodes.get(first.key)!
    const { rows } = this.#shell.model
    this.#announcer.say('moved', labelsOf(nodes), {
      parent: moved.parent && moved.parent.label,
      position: rows.posInSet(moved),
      count: rows.setSize(moved),
    })
    onMoved?.()
  }
}
