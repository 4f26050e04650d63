import type { Key } from '../../tree/keys'

/** Whether `maxKeys` refuses a new value. One that is too long already may stay as long. */
export const goesPast = (maxKeys: number, keys: readonly Key[], before: readonly Key[]): boolean =>
  keys.length > Math.max(maxKeys, before.length)
