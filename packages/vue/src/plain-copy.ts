import { toRaw, unref } from 'vue'

const isPlainObject = (value: object): boolean =>
  [Object.prototype, null].includes(Object.getPrototypeOf(value))

/**
 * Copies a value without its refs and proxies, so that it can be compared with a later state of
 * itself. Reading all of it makes the running effect follow changes at any depth.
 */
export function plainCopy(given: unknown, copies = new Map<object, unknown>()): unknown {
  const value = unref(given)
  if (typeof value !== 'object' || value === null) return value
  if (!Array.isArray(value) && !isPlainObject(value)) return toRaw(value)
  if (copies.has(value)) return copies.get(value)
  const copy = Array.isArray(value) ? [] : {}
  copies.set(value, copy)
  const entries = Object.entries(value).map(([name, each]) => [name, plainCopy(each, copies)])
  return Object.assign(copy, Object.fromEntries(entries))
}
