import type { Model } from '../../store/internal'
import type { TreeStoreOptions } from '../../store/options'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import { pathTo } from '../../tree/walk'
import type { Announcer } from '../announcing/announcer'
import { listen } from '../binding/effects'
import type { Shell } from '../binding/shell'
import { isMultiple } from '../rows/item-roles'
import type { PopupOptions } from './popup'

/** The options of a select or a cascader as a field of a form. */
export interface FieldOptions {
  /** The name under which a form submits the value. Render `hiddenInputs` for it. */
  name?: string
  /** For a key of the value that is not loaded yet: the keys above it, which are then loaded. */
  getAncestorKeys?(key: Key): readonly Key[]
}

/** One key of the value, for showing it. */
export interface Tag<T> {
  readonly key: Key
  /** The last label that the key had, or the key as text if it has never been in the tree. */
  readonly label: string
  /** The labels from the root down to it, without groups. */
  readonly path: string[]
  /** Undefined while the key is not in the tree. */
  readonly data: T | undefined
  /** Whether it cannot be removed. */
  readonly disabled: boolean
}

/** The attributes of an `<input>` that submits one key. */
export interface HiddenInputProps {
  type: 'hidden'
  name: string
  value: string
  disabled: boolean | undefined
}

/** How many tags a screen reader hears by name. */
const NAMED_TAGS = 5

type Options<T> = TreeStoreOptions<T> & PopupOptions & FieldOptions

export const valueOf = <T>(model: Model<T>): readonly Key[] =>
  model.checkable ? model.checkedKeys : model.selectedKeys

/** The first node of the value that takes focus. */
export function firstPicked<T>(model: Model<T>): Node<T> | undefined {
  for (const key of valueOf(model)) {
    const node = model.index.nodes.get(key)
    if (node && model.canFocus(node)) return node
  }
}

export const choicesTo = <T>(node: Node<T> | undefined): Node<T>[] =>
  pathTo(node).filter(({ isGroup }) => !isGroup)

export const labelsTo = <T>(node: Node<T>): string[] => choicesTo(node).map(({ label }) => label)

/** A picker's value, which is its checks if it is checkable and its selection if not. */
export class PickerValue<T> {
  readonly #shell: Shell<T, Options<T>>
  readonly #announcer: Announcer<T>
  /** Announces a removal once it shows, which for a controlled value may be later, or never. */
  #tellRemoval: (() => void) | undefined
  readonly #initial: readonly Key[]
  /** The paths of the last tags, for when a search on the server takes their nodes away. */
  #known = new Map<Key, Tag<T>>()
  #awaited: readonly Key[] | undefined

  constructor(shell: Shell<T, Options<T>>, announcer: Announcer<T>) {
    this.#shell = shell
    this.#announcer = announcer
    this.#initial = shell.internal.lastValue(shell.model.checkable ? 'checks' : 'selection')
  }

  tags(model: Model<T>, options: Options<T>): Tag<T>[] {
    const tags = valueOf(model).map((key): Tag<T> => {
      const node = model.index.nodes.get(key)
      const disabled = !!(options.disabled || node?.disabled)
      if (!node) {
        const { label = String(key), path = [label] } = this.#known.get(key) ?? {}
        return { key, label, path, data: undefined, disabled }
      }
      return { key, label: node.label, path: labelsTo(node), data: node.data, disabled }
    })
    this.#known = new Map(tags.map((tag) => [tag.key, tag]))
    return tags
  }

  /** The tags in words, for an input that shows none of them itself. */
  describe(model: Model<T>, options: Options<T>): string | undefined {
    const summary = this.#summary(model)
    return (summary && this.#announcer.words(options, 'value', ...summary)) || undefined
  }

  announce(): void {
    const summary = this.#summary(this.#shell.model)
    if (summary) this.#announcer.say('value', ...summary)
  }

  #summary(model: Model<T>): [labels: string[], count: number] | undefined {
    const keys = valueOf(model)
    if (!isMultiple(model) || keys.length === 0) return
    return [keys.slice(0, NAMED_TAGS).map((key) => this.#labelOf(model, key)), keys.length]
  }

  #labelOf(model: Model<T>, key: Key): string {
    return (model.index.nodes.get(key) ?? this.#known.get(key))?.label ?? String(key)
  }

  #onceChanged(tell: (keys: readonly Key[]) => void): void {
    const before = valueOf(this.#shell.model)
    this.#tellRemoval = () => {
      const keys = valueOf(this.#shell.model)
      if (keys === before) return
      this.#tellRemoval = undefined
      tell(keys)
    }
  }

  /** Like a native select, a single one with no value submits an empty text. */
  hiddenInputs(model: Model<T>, { name, disabled }: Options<T>): HiddenInputProps[] {
    if (!name) return []
    const keys = valueOf(model)
    const values = keys.length > 0 || isMultiple(model) ? keys : ['']
    return values.map((key) => ({ type: 'hidden', name, value: String(key), disabled }))
  }

  pick(key: Key): void {
    const { store, model } = this.#shell
    if (model.checkable) store.toggleChecked(key)
    else if (model.selectionMode === 'multiple') store.toggleSelected(key)
    else store.select([key])
  }

  remove(key: Key): void {
    const { store, model, options } = this.#shell
    if (options.disabled) return
    const label = this.#labelOf(model, key)
    this.#onceChanged((keys) => keys.includes(key) || this.#announcer.say('removed', [label]))
    if (model.checkable) store.uncheck([key])
    else this.#shell.internal.deselect(key)
  }

  /** Tells whether there was a tag to remove. */
  removeLast(): boolean {
    const { model } = this.#shell
    const key = valueOf(model).findLast((key) => !model.index.nodes.get(key)?.disabled)
    if (key !== undefined) this.remove(key)
    return key !== undefined
  }

  clear(): void {
    const { store, model, options } = this.#shell
    if (options.disabled) return
    this.#onceChanged((keys) => keys.length > 0 || this.#announcer.say('cleared'))
    if (model.checkable) store.uncheck('all')
    else store.select([])
  }

  /** Has the branches loaded that the value's missing keys are in. */
  settle(): void {
    const { model, options, internal } = this.#shell
    if (!options.getAncestorKeys || this.#awaited === valueOf(model)) return
    for (const key of (this.#awaited = valueOf(model))) {
      if (model.index.nodes.has(key)) continue
      internal.loadWhenPresent(options.getAncestorKeys(key))
    }
  }

  /** Follows the reset of the form that `element` is in. */
  sync(element: HTMLElement | undefined): void {
    this.#tellRemoval?.()
    const form = (element as HTMLInputElement | undefined)?.form ?? element?.closest('form')
    const { effects } = this.#shell
    effects.keep(this, [form], () => {
      if (!form) return
      // The reset happens after the event, and only if no handler has prevented it.
      const timer = effects.timer()
      return listen(form, {
        reset: (event) => timer.start(0, () => event.defaultPrevented || this.#reset()),
      })
    })
  }

  #reset(): void {
    const { internal, model, options } = this.#shell
    const { checkable } = model
    const fallback = checkable ? options.defaultCheckedKeys : options.defaultSelectedKeys
    const keys = fallback === undefined ? this.#initial : fallback
    internal.replaceValue(checkable ? 'checks' : 'selection', keys)
  }
}
