import type { Checks } from '../tree/checks'
import type { Key } from '../tree/keys'
import type { ModelParts } from './model'
import type { CheckDetails, TreeStoreOptions } from './options'
import { sameKeys, sameMembers } from './value'

const CALLBACKS = {
  expansion: 'onExpandedKeysChange',
  checks: 'onCheckedKeysChange',
  selection: 'onSelectedKeysChange',
} as const

export type ValueName = keyof typeof CALLBACKS
type AnyValue<T> = ModelParts<T>[ValueName]

interface Change {
  name: ValueName
  key: Key | undefined
  /** The keys before the first action; built only if there is a callback to tell. */
  before: readonly Key[] | undefined
  happened: boolean
}

/** Collects what one action or batch does to the values, and turns it into `on…Change` calls. */
export class Changes<T> {
  readonly #open = new Map<AnyValue<T>, Change>()

  /** To be called before a value may change. Set `happened` on the result if it does. */
  begin(name: ValueName, value: AnyValue<T>, options: TreeStoreOptions<T>): Change {
    let change = this.#open.get(value)
    if (!change) {
      const before = options[CALLBACKS[name]] && value.keys()
      this.#open.set(value, (change = { name, key: undefined, before, happened: false }))
    }
    return change
  }

  /** Ends every draft, and gives the calls that are due. */
  conclude(getOptions: () => TreeStoreOptions<T>): (() => void)[] {
    const calls: (() => void)[] = []
    if (this.#open.size === 0) return calls
    for (const [value, { name, key, before, happened }] of this.#open) {
      if (!happened || !before) {
        value.draft = undefined
        continue
      }
      const { keys, state } = value.conclude()
      const same = name === 'selection' ? sameKeys : sameMembers
      // After an edit, the owner's old keys may no longer read as what they did before it.
      if (same(keys, before) && same(keys, value.keys())) continue
      const details = name === 'checks' ? checkDetails(key, state as Checks<T>) : { key }
      calls.push(() => getOptions()[CALLBACKS[name]]?.(keys.slice(), details as CheckDetails))
    }
    this.#open.clear()
    return calls
  }
}

function checkDetails<T>(key: Key | undefined, checks: Checks<T>): CheckDetails {
  const then = checks.fork()
  let mixed: Key[] | undefined
  return {
    key,
    get indeterminateKeys() {
      return (mixed ??= then.mixedKeys())
    },
  }
}

/** The key to report as the one acted on. */
export function loneKey(keys: readonly Key[] | 'all'): Key | undefined {
  return keys !== 'all' && keys.length === 1 ? keys[0] : undefined
}
