import { TreeError } from './errors'

/** Names a value in an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `the BigInt ${value}`
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return value && typeof value === 'object' ? 'an object' : String(value)
}

/** Gives back an option that has one of a few fixed values, or says which those are. */
export function oneOf<V extends string>(name: string, value: V, allowed: readonly V[]): V {
  if (allowed.includes(value)) return value
  throw new TreeError(
    'invalid-option',
    `${name} is ${describe(value)}. Use one of ${allowed.map(describe).join(', ')}.`,
  )
}

/** Checks that the options whose names fit a pattern are functions, where they are given. */
export function assertFunctions(options: object, names: RegExp): void {
  for (const [name, value] of Object.entries(options)) {
    if (value == null || typeof value === 'function' || !names.test(name)) continue
    throw new TreeError('invalid-option', `${name} is ${describe(value)}. Pass a function.`)
  }
}
