import { lazy } from '../../store/lazy'
import type { Model } from '../../store/model'
import type { Key } from '../../tree/keys'
import type { ElementRef, Handlers, Props } from '../binding/props'
import type { Shell } from '../binding/shell'
import { createStateReader, extend } from '../binding/view'
import type { KeyMap } from '../dom/keyboard'
import { rowId } from '../dom/row-id'
import { isMultiple } from '../rows/item-roles'
import { KEEP_FOCUS, buttonHandlers, inputHandlers } from './combobox-input'
import type { PickerOptions, PickerView } from './picker-types'
import { PickerValue, type Tag } from './picker-value'
import { Popup, nameOf, named } from './popup'

/** What the popup of a combobox is, and does with keys. */
export interface Picker<T> {
  /** The keys while it is open. */
  keys(): KeyMap
  /** Takes a typed letter, calling `open` before it looks for it, and tells whether it did. */
  type(event: KeyboardEvent, open: () => void): boolean
  /** Puts focus where it starts: on the value, or on the first match. */
  start(): void
  /** Whether it is shown without being opened. */
  isInline?(options: PickerOptions<T>): boolean
  /** The text that an input shows for a single value. */
  textOf(tag: Tag<T>): string
  elements(): (HTMLElement | undefined)[]
}

/** A button or an input that keeps focus while its popup is used. */
export class Combobox<T> {
  readonly #shell: Shell<T, PickerOptions<T>>
  readonly #picker: Picker<T>
  readonly #wrapper: ElementRef
  readonly #readState = createStateReader()
  readonly popup: Popup<T>
  readonly value: PickerValue<T>
  #searched: string

  constructor(shell: Shell<T, PickerOptions<T>>, picker: Picker<T>) {
    this.#shell = shell
    this.#picker = picker
    this.#wrapper = shell.ref()
    this.#searched = shell.model.parts.filterText
    this.value = new PickerValue(shell)
    this.popup = new Popup(shell, {
      opened: () => picker.start(),
      closed: () => {
        this.search(undefined)
      },
      elements: () => [this.#wrapper.element, ...picker.elements()],
    })
  }

  isShown(options: PickerOptions<T> = this.#shell.options): boolean {
    return this.#picker.isInline?.(options) || this.popup.isOpen(options)
  }

  /** Picks a key, and closes unless several can be picked. */
  pick(key: Key): void {
    this.value.pick(key)
    if (isMultiple(this.#shell.model)) return
    this.popup.setOpen(false)
    if (this.#picker.isInline?.(this.#shell.options)) this.search(undefined)
  }

  /** `undefined` ends the search, so that an input shows the value again. */
  search(text: string | undefined): void {
    const { given, options, store, engine } = this.#shell
    if (text === (options.filter ?? undefined)) return
    store.batch(() => {
      if ((text ?? '') !== (options.filter ?? '')) {
        engine.later.push(() => this.#shell.options.onFilterChange?.(text ?? ''))
      }
      if (given.filter !== undefined) return
      store.setOptions({ filter: text })
      this.#shell.refresh()
      this.#followSearch()
    })
  }

  settle(): void {
    this.popup.settle()
    this.value.settle()
    this.#followSearch()
  }

  sync(): void {
    this.popup.sync()
    this.value.sync(this.#home())
  }

  /** `popup` describes it for the trigger; `name` names a container after the trigger. */
  view(
    model: Model<T>,
    options: PickerOptions<T>,
    popup: { role: string; ids: string; activeKey: Key | null },
  ): { view: PickerView<T>; name(attributes: Props, props: Props | undefined): Props } {
    const shell = this.#shell
    const open = this.isShown(options)
    const id = `${shell.host.id}-trigger`
    const tags = lazy(() => this.value.tags(model, options))
    const hiddenInputs = lazy(() => this.value.hiddenInputs(model, options, isMultiple(model)))
    let name: Props = {}

    const triggerProps = (own: Props, handlers: Handlers, props: Props | undefined): Props => {
      name = nameOf(props, id)
      const { activeKey } = popup
      const attributes = {
        id,
        role: 'combobox',
        disabled: options.disabled,
        'aria-haspopup': popup.role,
        'aria-expanded': open,
        'aria-controls': open ? popup.ids : undefined,
        'aria-activedescendant':
          open && activeKey !== null ? rowId(shell.host.id, activeKey) : undefined,
        ...own,
      }
      return shell.props({ attributes, handlers, ref: this.popup.trigger }, props)
    }
    const inputText = (): string => {
      if (open && options.filter != null) return options.filter
      const [tag] = isMultiple(model) ? [] : tags()
      return tag ? this.#picker.textOf(tag) : ''
    }

    const view: PickerView<T> = {
      state: extend(this.#readState(model), { open, filter: options.filter ?? '' }),
      store: shell.store,
      get tags() {
        return tags()
      },
      get hiddenInputs() {
        return hiddenInputs()
      },
      getTriggerProps: (props) =>
        triggerProps(
          { type: 'button', tabIndex: 0 },
          buttonHandlers(shell, this, this.#picker),
          props,
        ),
      getInputProps: (props) =>
        triggerProps(
          { type: 'text', autoComplete: 'off', 'aria-autocomplete': 'list', value: inputText() },
          inputHandlers(shell, this, this.#picker),
          props,
        ),
      getPopupProps: (props) => shell.props({ handlers: KEEP_FOCUS, ref: this.#wrapper }, props),
      setOpen: this.popup.setOpen,
      remove: this.#remove,
      clear: this.#clear,
    }
    return { view, name: (attributes, props) => named(attributes, name, props) }
  }

  readonly #remove = (key: Key): void => this.#fromButton(() => this.value.remove(key))
  readonly #clear = (): void => this.#fromButton(() => this.value.clear())

  /** The button that was pressed is about to go, and would take focus with it. */
  #fromButton(change: () => void): void {
    const home = this.#home()
    const pressed = home?.ownerDocument.activeElement
    change()
    if (pressed?.matches('button,[role=button]')) home!.focus({ preventScroll: true })
  }

  #home(): HTMLElement | undefined {
    return this.popup.trigger.element ?? this.#picker.elements()[0]
  }

  #followSearch(): void {
    const { filterText } = this.#shell.model.parts
    if (filterText === this.#searched) return
    this.#searched = filterText
    if (this.isShown()) this.#picker.start()
  }
}
