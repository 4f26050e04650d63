import { lazy } from '../../tree/lazy'
import type { Model } from '../../store/internal'
import type { Key } from '../../tree/keys'
import { Announcer } from '../announcing/announcer'
import { WIDGET_MESSAGES } from '../announcing/messages'
import { announceLoads, announceMatches } from '../announcing/state-changes'
import type { ElementRef } from '../binding/element-ref'
import type { Handlers, Props } from '../binding/props'
import type { Shell } from '../binding/shell'
import { createStateReader, extend } from '../binding/view'
import { Clicks } from '../dom/clicks'
import { activeElementNear, focusedElement, moveFocusTo } from '../dom/focus'
import { rowId } from '../dom/row-id'
import { isMultiple } from '../rows/item-roles'
import { KEEP_FOCUS, buttonHandlers, inputHandlers } from './combobox-input'
import type { Picker, PickerOptions, PickerView } from './picker-types'
import { PickerValue } from './picker-value'
import { Popup } from './popup'
import { PopupName } from './popup-name'
import { SearchField } from './search-field'
import { StartingPoint } from './starting-point'

const BUTTONS = 'button,[role=button]'
const BUTTON = { type: 'button', tabIndex: 0 }
const INPUT = { type: 'text', autoComplete: 'off', 'aria-autocomplete': 'list' }

/** A button or an input that keeps focus while its popup is used. */
export class Combobox<T> {
  readonly #shell: Shell<T, PickerOptions<T>>
  readonly #picker: Picker<T>
  readonly #wrapper: ElementRef
  readonly #readState = createStateReader()
  readonly #clicks: Clicks
  readonly #tellLoads: () => void
  readonly #tellMatches: (count: number | undefined) => void
  readonly announcer: Announcer<T>
  readonly popup: Popup<T>
  readonly name: PopupName
  readonly field: SearchField<T>
  readonly value: PickerValue<T>
  readonly #start: StartingPoint<T>

  constructor(shell: Shell<T, PickerOptions<T>>, picker: Picker<T>) {
    this.#shell = shell
    this.#picker = picker
    this.#wrapper = shell.ref()
    this.#clicks = new Clicks(shell.effects)
    this.announcer = new Announcer<T>(shell, WIDGET_MESSAGES)
    this.#tellLoads = announceLoads(shell, this.announcer)
    this.#tellMatches = announceMatches(shell, this.announcer)
    this.#start = new StartingPoint(shell, picker)
    this.name = new PopupName(`${shell.host.id}-trigger`, () => shell.refresh())
    this.field = new SearchField(shell)
    this.value = new PickerValue(shell, this.announcer)
    this.popup = new Popup(shell, {
      opened: () => this.#start.go(),
      closed: () => {
        // Deleting the label of a single value, and leaving it at that, clears the value.
        if (this.field.isEmptied && !isMultiple(shell.model)) this.value.clear()
        this.field.end()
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
    this.field.rest()
    if (isMultiple(this.#shell.model)) return
    this.popup.setOpen(false)
    if (this.#picker.isInline?.(this.#shell.options)) this.field.end()
  }

  search(text: string): void {
    this.#shell.store.batch(() => {
      this.popup.setOpen(true)
      this.field.type(text)
      this.#followStart()
    })
  }

  settle(): void {
    this.popup.settle()
    this.value.settle()
    this.#followStart()
  }

  sync(): void {
    this.popup.sync()
    if (this.isShown()) this.name.sync(this.popup.trigger.element)
    this.field.select(this.popup.trigger.element)
    const home = this.#home()
    this.#clicks.sync(home)
    this.announcer.sync(home)
    this.value.sync(home)
    this.#tellLoads()
    this.#tellMatches(this.isShown() ? this.#picker.matchCount() : undefined)
  }

  /** `popup` is what the trigger says of it. */
  view(
    model: Model<T>,
    options: PickerOptions<T>,
    popup: { role: string; ids: string; activeKey: Key | null },
  ): PickerView<T> {
    const shell = this.#shell
    const picker = this.#picker
    const open = this.isShown(options)
    const id = `${shell.host.id}-trigger`
    const tags = lazy(() => this.value.tags(model, options))
    const hiddenInputs = lazy(() => this.value.hiddenInputs(model, options))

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
    const wrapper = {
      attributes: { id: `${shell.host.id}-popup` },
      handlers: KEEP_FOCUS,
      ref: this.#wrapper,
    }
    const inputText = (): string => {
      if (open && options.filter != null) return options.filter
      const [tag] = isMultiple(model) ? [] : tags()
      return tag ? picker.textOf(tag) : ''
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
      getTriggerProps: (props) => triggerProps(BUTTON, buttonHandlers(shell, this, picker), props),
      getInputProps: (props) =>
        triggerProps(
          { ...INPUT, value: inputText(), 'aria-description': this.value.describe(model, options) },
          inputHandlers(shell, this, picker),
          props,
        ),
      getPopupProps: (props) => shell.props(wrapper, props),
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
    // Safari does not focus a button that is clicked.
    const isPressed = this.#clicks.isUnderWay && this.#clicks.wasOn(BUTTONS)
    const hasFocus = home && focusedElement(home)?.matches(BUTTONS)
    change()
    if (isPressed || hasFocus) moveFocusTo(home)
  }

  #home(): HTMLElement | undefined {
    return this.popup.trigger.element ?? this.#picker.elements()[0]
  }

  #followStart(): void {
    if (!this.isShown()) return
    this.#start.follow(() => {
      const parts = [this.popup.trigger.element, ...this.#picker.elements()]
      const hasFocus = parts.some((part) => part?.contains(activeElementNear(part)))
      return !hasFocus && !!this.#picker.isInline?.(this.#shell.options)
    })
  }
}
