// Whose event it is, by what else would come of it: the browser's default action, or a handler
// that has taken it by preventing that.

import { ancestorsOf } from './ancestors'
import { hitOf, isOnLink } from './hit'

/** The events that a widget has reserved, and whether a handler has taken each since. */
const reserved = new WeakMap<Event, boolean>()

/**
 * Prevents an event's default on its way down, which tells dialogs to leave it alone, and keeps
 * it for the widget. A handler that prevents it on the way back up still takes it.
 */
export function reserve(event: Event): void {
  if (reserved.has(event)) return
  event.preventDefault()
  reserved.set(event, false)
  event.preventDefault = () => {
    if (event.eventPhase !== event.CAPTURING_PHASE) reserved.set(event, true)
  }
}

/** Whether a handler has prevented the event's default, to keep the widget from handling it. */
export function isTaken(event: Event): boolean {
  return reserved.get(event) ?? event.defaultPrevented
}

/**
 * Keeps a click on a toggle, a check box or a disabled row from following the link that it is in.
 * It has to run on the way down: a router's link navigates before the click reaches the container.
 */
export function guardLink(event: MouseEvent, container: HTMLElement, widgetId: string): void {
  const { part, row } = hitOf(event, container, widgetId)
  if (isOnLink(event) && (part || row?.matches('[aria-disabled=true]'))) event.preventDefault()
}

/** Keeps a `<label>` around a popup from passing a click in it on to the trigger. */
export function guardLabel(event: MouseEvent, popup: HTMLElement, widgetId: string): void {
  const { isForeign, row } = hitOf(event, popup, widgetId)
  const hasOwnAction = isForeign || isOnLink(event) || row?.matches('button,label')
  if (!hasOwnAction && ancestorsOf(popup).some((each) => each.localName === 'label')) {
    event.preventDefault()
  }
}

/** Whether the browser acts on a click on this row afterward, and only if it is still there. */
export function actsAfterClick(row: HTMLElement | undefined): boolean {
  const { form, type } = (row ?? {}) as Partial<HTMLButtonElement>
  return !!row?.matches('label,[popovertarget],[commandfor]') || (!!form && type !== 'button')
}
