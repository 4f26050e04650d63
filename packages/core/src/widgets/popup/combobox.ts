import { lazy } from '../../store/lazy'
import type { Model } from '../../store/model'
import type { Key } from '../../tree/keys'
import type { ElementRef } from '../binding/element-ref'
import type { Handlers, Props } from '../binding/props'
import type { Shell } from '../binding/shell'
import { createStateReader, extend } from '../binding/view'
import type { KeyMap } from '../dom/keyboard'
import { activeElementNear } from '../dom/roving-focus'
import { rowId } from '../dom/row-id'
import { isMultiple } from '../rows/item-roles'
import { KEEP_FOCUS, buttonHandlers, inputHandlers } from './combobox-input'
import type { PickerOptions, PickerView } from './picker-types'
import { PickerValue, firstPicked, valueOf, type Tag } from './picker-value'
import { Popup } from './popup'
import { PopupName } from './popup-name'

/** What the popup of a combobox is, and does with keys. */
export interface Picker<T> {
  /** The keys while it is open. */
  keys(): KeyMap
  /** Takes a typed letter, calling `open` before it looks for it, and tells whether it did. */
  type(event: KeyboardEvent, open: () => void): boolean
  /** Puts focus where it starts: on the value, or on the first match. */
  start(): void
  /** Whether focus is on a row of the popup. */
  hasPlace(): boolean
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
  readonly name: PopupName
  readonly value: PickerValue<T>
  #searched: string
  /** The value's first node, and where focus was put, when it last started. */
  #started: { first: Key | undefined; awaitsNode: boolean; focusedKey: Key | null } | undefined

  constructor(shell: Shell<T, PickerOptions<T>>, picker: Picker<T>) {
    this.#shell = shell
    this.#picker = picker
    this.#wrapper = shell.ref()
    this.#searched = shell.model.parts.filterText
    this.name = new PopupName(`${shell.host.id}-trigger`, () => shell.refresh())
    this.value = new PickerValue(shell)
    this.popup = new Popup(shell, {
      opened: () => this.#start(),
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
    this.#followValue()
  }

  sync(): void {
    this.popup.sync()
    if (this.isShown()) this.name.sync(this.popup.trigger.element)
    this.value.sync(this.#home())
  }

  /** `popup` is what the trigger says of it. */
  view(
    model: Model<T>,
    options: PickerOptions<T>,
    popup: { role: string; ids: string; activeKey: Key | null },
  ): PickerView<T> {
    const shell = this.#shell
    const open = this.isShown(options)
    const id = `${shell.host.id}-trigger`
    const tags = lazy(() => this.value.tags(model, options))
    const hiddenInputs = lazy(() => this.value.hiddenInputs(model, options, isMultiple(model)))

    const triggerProps = (own: Props, handlers: Handlers, props: Props | undefined): Props => {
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

    return {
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
      getPopupProps: (props) =>
        shell.props(
          {
            attributes: { id: `${shell.host.id}-popup` },
            handlers: KEEP_FOCUS,
            ref: this.#wrapper,
          },
          props,
        ),
      setOpen: this.popup.setOpen,
      remove: this.#remove,
      clear: this.#clear,
    }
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
    if (this.isShown()) this.#start()
  }

  /** Data or a value may arrive while it shows. Focus then starts over, unless the user is busy. */
  #followValue(): void {
    if (!this.isShown()) return
    const { model, options } = this.#shell
    const last = this.#started
    const first = firstPicked(model)?.key
    if (!last || !this.#picker.hasPlace()) return this.#start()
    if (first === last.first) return
    const hasLoaded = last.awaitsNode && last.focusedKey === model.focusedKey
    const parts = [this.popup.trigger.element, ...this.#picker.elements()]
    const isIdle =
      this.#picker.isInline?.(options) &&
      !parts.some((part) => part?.contains(activeElementNear(part)))
    if (first !== undefined && (hasLoaded || isIdle)) this.#start()
    else this.#started = { ...last, first, awaitsNode: false }
  }

  #start(): void {
    this.#picker.start()
    const { model } = this.#shell
    const first = firstPicked(model)?.key
    const awaitsNode = first === undefined && valueOf(model).length > 0
    this.#started = { first, awaitsNode, focusedKey: model.focusedKey }
  }
}
