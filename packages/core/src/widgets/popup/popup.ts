import type { TreeStoreOptions } from '../../store/options'
import type { MessageOptions } from '../announcing/messages'
import { listen } from '../binding/effects'
import type { ElementRef } from '../binding/element-ref'
import type { Shell } from '../binding/shell'

/** The options of a widget that opens and closes. */
export interface PopupOptions extends MessageOptions {
  /** Controls whether it is open. `undefined` leaves that to the widget. */
  open?: boolean
  defaultOpen?: boolean
  onOpenChange?(open: boolean): void
  /** Keeps it closed, and its value as it is. */
  disabled?: boolean
}

export interface PopupEvents {
  opened(): void
  closed(): void
  /** The elements where a press or focus does not close it, besides the trigger. */
  elements(event?: Event): (Element | null | undefined)[]
}

/** Whether a popup is open, controlled or not, and closing it when the user goes elsewhere. */
export class Popup<T> {
  readonly #shell: Shell<T, TreeStoreOptions<T> & PopupOptions>
  readonly #events: PopupEvents
  readonly trigger: ElementRef
  #own: boolean
  #wasOpen = false

  constructor(shell: Shell<T, TreeStoreOptions<T> & PopupOptions>, events: PopupEvents) {
    this.#shell = shell
    this.#events = events
    this.#own = !!shell.options.defaultOpen
    this.trigger = shell.ref()
  }

  isOpen({ open, disabled }: PopupOptions = this.#shell.options): boolean {
    return !disabled && (open ?? this.#own)
  }

  readonly setOpen = (open: boolean): void => {
    const shell = this.#shell
    if (open === this.isOpen() || shell.options.disabled) return
    shell.store.batch(() => {
      shell.internal.afterCallbacks(() => shell.options.onOpenChange?.(open))
      if (shell.options.open !== undefined) return
      this.#own = open
      shell.refresh()
      this.settle()
    })
  }

  /** Opening and closing have the same effects whether an action or the owner brought them about. */
  settle(): void {
    const isOpen = this.isOpen()
    if (isOpen === this.#wasOpen) return
    const { options, internal } = this.#shell
    if (options.disabled && options.open !== false) {
      internal.afterCallbacks(() => options.onOpenChange?.(false))
    }
    this.#own = this.#wasOpen = isOpen
    this.#events[isOpen ? 'opened' : 'closed']()
  }

  /** Escape closes the popup and nothing else: not a dialog that it is in. */
  escape(event: KeyboardEvent): void {
    event.stopPropagation()
    this.setOpen(false)
  }

  sync(): void {
    const isOpen = this.isOpen()
    const page = (this.trigger.element ?? this.#events.elements().find(Boolean))?.ownerDocument
    this.#shell.effects.keep(this, [isOpen && page], () => {
      if (!isOpen || !page) return
      const closeIfOutside = (event: Event): void => {
        const trigger = this.trigger.element as HTMLInputElement | undefined
        const inside = new Set<unknown>([
          trigger,
          ...(trigger?.labels ?? []),
          ...this.#events.elements(event),
        ])
        if (!event.composedPath().some((target) => inside.has(target))) this.setOpen(false)
      }
      return listen(page, { pointerdown: closeIfOutside, focusin: closeIfOutside })
    })
  }
}
