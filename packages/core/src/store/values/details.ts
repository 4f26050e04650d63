import type { Key } from '../../tree/keys'
import { lazy } from '../../tree/lazy'
import type { ChangeDetails, KeyDifference } from '../options'
import { keysMissingFrom } from '../../tree/same-keys'
import type { Report } from './value'

/** The second argument of an `on…Change`. Copying or comparing it does not work out the difference. */
export function detailsOf({ key, keys, previous }: Report<unknown>): ChangeDetails & KeyDifference {
  return Object.defineProperties({ key } as ChangeDetails & KeyDifference, {
    added: { get: lazy(() => keysMissingFrom(keys, previous)) },
    removed: { get: lazy(() => keysMissingFrom([...new Set(previous)], keys)) },
  })
}

/** The key to report as the one acted on. */
export function loneKey(keys: readonly Key[] | 'all'): Key | undefined {
  return keys !== 'all' && keys.length === 1 ? keys[0] : undefined
}
