import { DEFAULT_MESSAGES, type EditMessages } from './messages'
import type { EditableShell } from './options'

const VISUALLY_HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;white-space:nowrap;clip-path:inset(50%)'

/** Owns the live region. A tree may hold nothing but items, so it is put outside. */
export class Announcer<T> {
  readonly #shell: EditableShell<T>
  #region: HTMLElement | undefined

  constructor(shell: EditableShell<T>) {
    this.#shell = shell
  }

  say<Name extends keyof EditMessages>(name: Name, ...args: Parameters<EditMessages[Name]>): void {
    const message = this.#shell.options.messages?.[name] ?? DEFAULT_MESSAGES[name]
    // A new text node is announced even if its words are the same as the last one's.
    this.#region?.replaceChildren((message as (...args: unknown[]) => string)(...args))
  }

  /** Screen readers notice a region's changes only if it was there before them. */
  sync(container: HTMLElement | undefined): void {
    this.#shell.effects.keep(this, [container], () => {
      if (!container) return
      const region = (this.#region = container.ownerDocument.createElement('div'))
      region.setAttribute('role', 'status')
      region.setAttribute('aria-live', 'polite')
      region.style.cssText = VISUALLY_HIDDEN
      // While a modal dialog is open, nothing outside it is heard.
      const home = container.closest('dialog,[aria-modal=true]') ?? container.ownerDocument.body
      home.append(region)
      return () => region.remove()
    })
  }
}
