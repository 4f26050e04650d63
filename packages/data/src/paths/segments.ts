import { TreeError } from '@espalier/core'
import { read } from '../primitives/item'
import { describeValue } from '../primitives/place'

/** Names from a root down: as text with separators, or as an array, which is taken as it is. */
export type Path = string | readonly string[]

/** How paths are written. */
export interface SeparatorOption {
  /** What stands between names. Default: either slash when reading, `/` when writing. */
  separator?: string
}

/** Splits text at separators. An empty part or `.` names nothing, and is left to the caller. */
export function split(path: string, { separator }: SeparatorOption): string[] {
  if (typeof path !== 'string') {
    throw new TreeError('invalid-data', `A path must be text, not ${describeValue(path)}.`)
  }
  if (separator === '') throw new TreeError('invalid-option', 'separator must not be empty.')
  return path.split(separator ?? /[/\\]/)
}

/** Whether a part of a path is a name. */
export function isName(part: string): boolean {
  return part !== '' && part !== '.'
}

/** The names along a path. */
export function toNames(path: Path, options: SeparatorOption): readonly string[] {
  return Array.isArray(path) ? path.map(String) : split(path as string, options).filter(isName)
}

/** An item's name as text, or undefined if it has none. */
export function nameOf(item: unknown, field: string): string | undefined {
  const name = read(item, field)
  return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined
}

/** The path of a name below a parent's path, or at the top. */
export function join(
  parentPath: string | undefined,
  name: string,
  { separator = '/' }: SeparatorOption,
): string {
  return parentPath === undefined ? name : parentPath + separator + name
}
