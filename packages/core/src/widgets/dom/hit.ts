import type { Key } from '../../tree/keys'
import { keyOfId } from './row-id'

/** Things inside a row that handle their own keys and clicks. */
const CONTROLS =
  'input,textarea,select,button,label,summary,[contenteditable]:not([contenteditable=false]),' +
  '[role=button],[role=textbox],[role=combobox],[role=slider],[role=spinbutton],[role=checkbox],' +
  '[role=switch],[role=radiogroup],[role=tree],[role=listbox],[role=menu],[role=grid],[role=dialog]'

/** Where in a widget an event took place. */
export interface Hit {
  key?: Key
  row?: HTMLElement
  /** Whether it was on the toggle, the check box or the rename input. */
  part?: string
  /** Whether it was on a control of the user's, which the widget leaves alone. */
  isForeign: boolean
}

export function hitOf(target: EventTarget | null, container: HTMLElement, widgetId: string): Hit {
  const hit: Hit = { isForeign: false }
  for (let at = target as HTMLElement | null; at && at !== container; at = at.parentElement) {
    const key = keyOfId(widgetId, at.getAttribute('id') ?? '')
    if (key !== undefined) return { ...hit, key, row: at }
    const part = at.getAttribute('data-espalier-part')
    if (part) hit.part = part
    else if (at.matches(CONTROLS)) hit.isForeign = true
  }
  return hit
}

/** The link that a row is, or holds. */
export function linkOf(row: HTMLElement | undefined): HTMLElement | null | undefined {
  return row?.matches('a[href]') ? row : row?.querySelector('a[href]')
}

export function isOnLink(event: Event): boolean {
  return !!(event.target as Element).closest('a[href]')
}

/**
 * Keeps a click on a toggle, a check box or a disabled row from following the link that it is in.
 * It has to run on the way down: a router's link navigates before the click reaches the container.
 */
export function guardLink(event: MouseEvent, container: HTMLElement, widgetId: string): void {
  const { part, row } = hitOf(event.target, container, widgetId)
  if (isOnLink(event) && (part || row?.matches('[aria-disabled=true]'))) event.preventDefault()
}
