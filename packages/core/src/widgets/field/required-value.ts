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
        this.#setReported(true)
        this.#announcer.say('required', standIn.validationMessage)
      },
    })
    const hide = (): void => this.#hide()
    const stopHome = listen(home, { keydown: hide, pointerdown: hide })
    return () => {
      stopOwn()
      stopHome()
      standIn.remove()
      this.#standIn = undefined
    }
  }

  #hide(): void {
    if (!this.#standIn) return
    this.#standIn.hidden = true
    this.#standIn.style.cssText = 'display:none!important'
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
