import type { Model } from '../../store/internal'
import type { TreeStoreOptions } from '../../store/options'
import type { Key } from '../../tree/keys'
import { findSibling } from '../../tree/navigate'
import { canExpand, type Node } from '../../tree/node'
import { pathTo, walk } from '../../tree/walk'
import type { ElementRef } from '../binding/element-ref'
import type { Props } from '../binding/props'
import type { Shell } from '../binding/shell'
import type { KeyMap } from '../dom/keyboard'
import { rowElement, rowId } from '../dom/row-id'
import { Typeahead } from '../rows/typeahead'

/** The branch whose panel a node is in; null for the first panel. */
export function ownerOf<T>(node: Node<T> | undefined): Node<T> | null {
  let owner = node?.parent ?? null
  while (owner?.isGroup) owner = owner.parent
  return owner
}

/** The rows of one panel: a branch's children, with the members of its groups. */
export function panelNodes<T>({ index }: Model<T>, owner: Node<T> | null): Node<T>[] {
  const nodes: Node<T>[] = []
  walk((owner ?? index.top).children, (node) => nodes.push(node) && node.isGroup)
  return nodes
}

/** The owners of the open panels, from the first. Only one path is open at a time. */
export function openOwners<T>({ index, expandedKeys }: Model<T>): (Node<T> | null)[] {
  const owners: (Node<T> | null)[] = [null]
  for (const node of index.find(expandedKeys)) {
    if (canExpand(node) && ownerOf(node) === owners.at(-1)) owners.push(node)
  }
  return owners
}

/** One list for each level of the open path: the submenus of a menu, the columns of a cascader. */
export class Panels<T> {
  readonly #shell: Shell<T, TreeStoreOptions<T>>
  readonly #loop: boolean
  readonly #refs: ElementRef[] = []
  readonly typeahead = new Typeahead()
  /** The branch that is to be entered once it has loaded. */
  #entering: Key | undefined

  constructor(shell: Shell<T, TreeStoreOptions<T>>, loop: boolean) {
    this.#shell = shell
    this.#loop = loop
  }

  get focused(): Node<T> | undefined {
    const { index, focusedKey } = this.#shell.model
    return index.nodes.get(focusedKey)
  }

  idOf(owner: Node<T> | null): string {
    const { id } = this.#shell.host
    return `${owner ? rowId(id, owner.key) : `${id}-root`}-panel`
  }

  attributesOf(model: Model<T>, owner: Node<T> | null): { id: string } & Props {
    const isBusy = owner && model.getRow(owner).loading
    return { id: this.idOf(owner), tabIndex: -1, 'aria-busy': isBusy || undefined }
  }

  refAt(level: number): ElementRef {
    return (this.#refs[level] ??= this.#shell.ref())
  }

  elements(): HTMLElement[] {
    return this.#refs.flatMap(({ element }) => (element?.isConnected ? element : []))
  }

  elementOf(key: Key | null | undefined): HTMLElement | undefined {
    const { id } = this.#shell.host
    return this.elements()
      .map((panel) => rowElement(panel, id, key))
      .find(Boolean)
  }

  /** Opens the panels that lead to a node, its own too if asked, and closes all others. */
  openTo(node: Node<T> | null | undefined, opensOwn = false): void {
    const { store } = this.#shell
    const path = new Set(pathTo(opensOwn ? node : node?.parent).map(({ key }) => key))
    store.batch(() => {
      store.collapse(store.getExpandedKeys().filter((key) => !path.has(key)))
      store.expand([...path])
    })
  }

  goTo(node: Node<T> | null | undefined): void {
    if (!node) return
    this.openTo(node)
    this.#shell.store.focus(node.key)
  }

  /** The first or last row of a panel that takes focus. */
  endOf(owner: Node<T> | null, step: 1 | -1): Node<T> | null {
    const { children } = owner ?? this.#shell.model.index.top
    return findSibling(children, null, step, { includeDisabled: true })
  }

  /** Opens a branch and moves to its first child, which may have to be loaded first. */
  enter(node: Node<T> | undefined): void {
    if (!node || !canExpand(node)) return
    this.openTo(node, true)
    this.#shell.store.focus(node.key)
    this.#entering = node.key
    this.settle()
  }

  /** Closes the last panel, and tells whether there was one to close. */
  closeLast(): boolean {
    const owner = openOwners(this.#shell.model).at(-1)
    this.goTo(owner)
    return !!owner
  }

  keys(): KeyMap {
    const { focused } = this
    const owner = ownerOf(focused)
    const roots = this.#shell.model.index.top.children
    const options = { loop: this.#loop, includeDisabled: true }
    const move = (step: 1 | -1) => () =>
      this.goTo(focused ? findSibling(roots, focused, step, options) : this.endOf(null, step))
    return {
      Down: move(1),
      Up: move(-1),
      Home: () => this.goTo(this.endOf(owner, 1)),
      End: () => this.goTo(this.endOf(owner, -1)),
      In: () => this.enter(focused),
      Out: () => this.goTo(owner ?? focused),
    }
  }

  /** Goes to the row of the focused row's panel that the typed text leads to. */
  goToTyped(): void {
    const { model } = this.#shell
    const nodes = panelNodes(model, ownerOf(this.focused))
    const slice = (start: number, end: number): Node<T>[] => nodes.slice(start, end)
    this.goTo(
      this.typeahead.find(model, {
        count: nodes.length,
        slice,
        current: nodes.indexOf(this.focused!),
      }),
    )
  }

  settle(): void {
    const { focused } = this
    const { model } = this.#shell
    // New data may have moved the open branches about, so that they are no longer one path.
    if (focused && !model.filter && !openOwners(model).includes(ownerOf(focused))) {
      this.openTo(focused)
    }
    if (this.#entering === undefined) return
    const isWanted = focused?.key === this.#entering && this.#shell.model.rows.view.isOpen(focused)
    if (isWanted && !focused.loaded) return
    this.#entering = undefined
    if (isWanted) this.goTo(this.endOf(focused, 1))
  }
}
