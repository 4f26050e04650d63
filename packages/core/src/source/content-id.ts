const ids = new WeakMap<object, number>()
let lastId = 0

function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, ++lastId)
  return ids.get(value)!
}

/**
 * The same text for values with the same content, whatever the order of their fields. Functions,
 * and objects that contain themselves, go by identity.
 */
export function contentId(value: unknown): string {
  const write = (each: unknown, around: readonly object[]): string => {
    if (typeof each === 'string') return JSON.stringify(each)
    if (Object(each) !== each) return String(each)
    const object = each as Record<string, unknown>
    if (typeof each === 'function' || around.includes(object)) return `#${idOf(object)}`
    const inner = (part: unknown): string => write(part, [...around, object])
    if (typeof object.toJSON === 'function') return inner(object.toJSON())
    if (Symbol.iterator in object) return `[${[...(each as unknown[])].map(inner).join()}]`
    const names = Object.keys(object).filter((name) => object[name] !== undefined)
    return `{${names
      .sort()
      .map((name) => `${inner(name)}:${inner(object[name])}`)
      .join()}}`
  }
  return write(value, [])
}
