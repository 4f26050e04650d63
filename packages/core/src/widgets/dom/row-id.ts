import type { Key } from '../../tree/keys'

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

export function rowElement(
  container: HTMLElement | undefined,
  widgetId: string,
  key: Key | null | undefined,
): HTMLElement | undefined {
  if (key == null) return
  return container?.querySelector<HTMLElement>(`[id="${rowId(widgetId, key)}"]`) ?? undefined
}
