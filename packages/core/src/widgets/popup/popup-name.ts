import type { Props } from '../binding/props'

/** The accessible name that a popup takes over from its trigger. */
export class PopupName {
  readonly #onChange: () => void
  readonly #getTriggerId: () => string | undefined
  /** Undefined until there is a DOM to read it from. */
  #name: Props | undefined

  constructor(getTriggerId: () => string | undefined, onChange: () => void) {
    this.#getTriggerId = getTriggerId
    this.#onChange = onChange
  }

  /** A container's attributes with the name, unless the user's props give it one. */
  addTo(attributes: Props, props: Props | undefined, name = this.#name): Props {
    const hasOwn = props?.['aria-label'] || props?.['aria-labelledby']
    return hasOwn
      ? attributes
      : { ...attributes, ...(name ?? { 'aria-labelledby': this.#getTriggerId() }) }
  }

  /** Read from the DOM, since the trigger may be rendered after the popup, or elsewhere. */
  sync(trigger: HTMLElement | undefined): void {
    const name = trigger ? nameOf(trigger) : {}
    if (JSON.stringify(name) === JSON.stringify(this.addTo({}, undefined))) return
    this.#name = name
    this.#onChange()
  }
}

function nameOf(trigger: HTMLElement): Props {
  // A reference to a combobox would give its value, not its name.
  if (trigger.getAttribute('role') !== 'combobox') return { 'aria-labelledby': trigger.id }
  const labelledBy = trigger.getAttribute('aria-labelledby')
  const [element] = (trigger as HTMLInputElement).labels ?? []
  const words = [...(element?.childNodes ?? [])].filter((part) => !part.contains(trigger))
  const label =
    trigger.getAttribute('aria-label') ??
    words
      .map((part) => part.textContent)
      .join('')
      .trim()
  return label && !labelledBy
    ? { 'aria-label': label }
    : { 'aria-labelledby': labelledBy ?? trigger.id }
}
