import type { Key } from '../../tree/keys'
import { ancestorsOf } from './ancestors'

/** An id that is safe in a selector and in an id list, and that tells `1` from `'1'`. */
export function rowId(widgetId: string, key: Key): string {
  const text = String(key).replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0)}_`)
  return `${widgetId}-${typeof key === 'number' ? 'n' : 's'}${text}`
}

/** The key that an element's id stands for, if it is a row of this widget. */
export function keyOfId(widgetId: string, id: string): Key | undefined {
  const match = id.startsWith(widgetId) && /^-([ns])(\w*)$/.exec(id.slice(widgetId.length))
  if (!match) return
  const text = match[2]!.replace(/_(\d+)_/g, (_, code) => String.fromCharCode(code))
  return match[1] === 'n' ? Number(text) : text
}

/** The key of this widget's row that an event's target is, or is inside of. */
export function keyAround(widgetId: string, target: EventTarget | null): Key | undefined {
  for (const element of ancestorsOf(target as Element | null)) {
    // The target may be a text node, the document or the window.
    const key = keyOfId(widgetId, element.getAttribute?.('id') ?? '')
    if (key !== undefined) return key
  }
}

export function rowElement(
  container: HTMLElement | undefined,
  widgetId: string,
  key: Key | null | undefined,
): HTMLElement | undefined {
  if (key == null) return
  return container?.querySelector<HTMLElement>(`[id="${rowId(widgetId, key)}"]`) ?? undefined
}
