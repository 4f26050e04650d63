import type { Field } from '../nested'
import { read } from '../primitives/item'
import type { Place } from '../primitives/place'
import { nameMatcher, toNames, type Path, type SeparatorOption } from './segments'

/** A match for the item that these names lead to from a root. */
export function atPath<T = object>(
  path: Path,
  options: SeparatorOption & {
    /** The field that holds an item's name. Default: `'name'`. */
    field?: Field<T>
    /** The `kind` that the item must have, where items of different kinds share a name. */
    kind?: string
  } = {},
): (item: T, place: Place<T>) => boolean {
  const { field = 'name', kind } = options
  const names = toNames(path, options)
  const hasName = nameMatcher(path, field, options)
  return (item, place) => {
    if (place.depth !== names.length - 1) return false
    if (kind !== undefined && read(item, 'kind') !== kind) return false
    let at: Place<T> | null = place
    while (at && hasName(at.item, at.depth)) at = at.parent
    return at === null
  }
}
