// Browsers validate neither buttons nor hidden inputs. So a required picker has an empty `<select
// required>` after it, for the browser to find. That is not rendered until it has been found, and
// then lies unseen over the picker, so that the browser's message points there.

import type { Announcer } from '../announcing/announcer'
import { listen } from '../binding/effects'
import { isReadOnly } from '../binding/read-only'
import type { PickerOptions, PickerShell } from '../popup/picker-types'
import { valueOf } from './value'

const UNSEEN = 'position:absolute;box-sizing:border-box;margin:0;opacity:0;pointer-events:none'

export const isRequired = <T>({ required }: PickerOptions<T>): boolean => required === true

/** Has the browser stop a form while a required picker is empty. */
export class RequiredValue<T> {
  readonly #shell: PickerShell<T>
  readonly #announcer: Announcer<T>
  #standIn: HTMLSelectElement | undefined
  /** Whether the user has been stopped by the value, which is still empty. */
  isReported = false

  constructor(shell: PickerShell<T>, announcer: Announcer<T>) {
    this.#shell = shell
    this.#announcer = announcer
  }

  /** `home` is what takes focus, and `last` the last of the elements that the picker always shows. */
  sync(home: HTMLElement | undefined, last: HTMLElement | undefined): void {
    const { effects, options, model } = this.#shell
    const field = isRequired(options) ? home : undefined
    effects.keep(this, [field], () => field && this.#standInFor(field))
    const standIn = this.#standIn
    const isMissing = valueOf(model).length === 0 && !options.disabled && !isReadOnly(options)
    if (!standIn || !isMissing) this.forget()
    if (!standIn) return
    standIn.disabled = !isMissing
    const form = home!.getAttribute('form')
    if (form === null) standIn.removeAttribute('form')
    else standIn.setAttribute('form', form)
    if (last!.nextElementSibling !== standIn) last!.after(standIn)
  }

  /** Takes the message and the mark away, as a reset of the form does. */
  forget(): void {
    this.#hide()
    this.#setReported(false)
  }

  #standInFor(home: HTMLElement): () => void {
    const standIn = (this.#standIn = home.ownerDocument.createElement('select'))
    standIn.required = true
    standIn.tabIndex = -1
    standIn.setAttribute('aria-hidden', 'true')
    this.#hide()
    const stopOwn = listen(standIn, {
      invalid: () => {
        cover(home, standIn)
        // A script's `checkValidity()` is none of the user's business.
        if (standIn.matches(':is(:user-invalid)')) this.#setReported(true)
      },
      focus: () => {
        home.focus()
        // That may have scrolled a box that does not carry the stand-in along.
        cover(home, standIn)
        this.#setReported(true)
        this.#announcer.say('required', standIn.validationMessage)
      },
    })
    const hide = (): void => this.#hide()
    // While the browser reports, focus passes through the stand-in, and from a column to its row.
    const hideIfLeft = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget !== standIn && !home.contains(relatedTarget as Node | null)) hide()
    }
    const stopHome = listen(home, { keydown: hide, pointerdown: hide, blur: hideIfLeft })
    return () => {
      hide()
      stopOwn()
      stopHome()
      standIn.remove()
      this.#standIn = undefined
    }
  }

  #hide(): void {
    const standIn = this.#standIn
    if (!standIn || standIn.hidden) return
    standIn.hidden = true
    standIn.style.cssText = 'display:none!important'
    // Firefox shows its message until then.
    standIn.dispatchEvent(new Event('blur'))
  }

  #setReported(isReported: boolean): void {
    if (isReported === this.isReported) return
    this.isReported = isReported
    this.#shell.refresh()
  }
}

function cover(home: HTMLElement, standIn: HTMLElement): void {
  standIn.hidden = false
  standIn.style.cssText = `${UNSEEN};width:${home.offsetWidth}px;height:${home.offsetHeight}px`
  const [from, to] = [standIn.getBoundingClientRect(), home.getBoundingClientRect()]
  standIn.style.translate = `${to.left - from.left}px ${to.top - from.top}px`
}
