import type { Key } from '../tree/keys'
import type { Engine } from './engine'
import { lazy } from '../tree/lazy'
import type { ListedChecks } from './listed-checks'
import type { CheckDetails } from './options'
import { sameKeys, sameMembers } from './value'

const CALLBACKS = {
  expansion: 'onExpandedKeysChange',
  checks: 'onCheckedKeysChange',
  selection: 'onSelectedKeysChange',
} as const

export type ValueName = keyof typeof CALLBACKS

interface Change {
  key: Key | undefined
  /** The keys before the first action; built only if there is a callback to tell. */
  before: readonly Key[] | undefined
  happened: boolean
}

/** Details that are read later than this many ticks and then an edit may be of the edited tree. */
const KEPT_DETAILS = 8

/** Collects what one action or batch does to the values, and turns it into `on…Change` calls. */
export class Changes<T> {
  readonly #engine: Engine<T>
  #open: { [Name in ValueName]?: Change } = {}
  readonly #details: (() => unknown)[] = []

  constructor(engine: Engine<T>) {
    this.#engine = engine
  }

  /** Remembers a value as it is. Call the result, in the same batch, if it may have changed. */
  watch(name: ValueName): (key: Key | undefined) => void {
    const { model, options } = this.#engine
    const change = this.#open[name] ?? {
      key: undefined,
      before: options[CALLBACKS[name]] && model.parts[name].keys(),
      happened: false,
    }
    this.#open[name] = change
    return (key) => {
      change.key = change.happened && change.key !== key ? undefined : key
      change.happened = true
    }
  }

  /** Works out the details that were left for later, while the tree is still the one they are of. */
  beforeTreeChange(): void {
    for (const read of this.#details.splice(0)) read()
  }

  /** Ends every draft, and gives the calls that are due. */
  conclude(): (() => void)[] {
    const engine = this.#engine
    const calls: (() => void)[] = []
    let name: ValueName
    for (name in this.#open) {
      const { key, before, happened } = this.#open[name]!
      const value = engine.model.parts[name]
      if (!happened || !before || (value.controlled && !value.draft)) {
        value.draft = undefined
        continue
      }
      const { keys, state } = value.conclude()
      const same = name === 'selection' ? sameKeys : sameMembers
      // After an edit, the owner's old keys may no longer read as what they did before it.
      if (same(keys, before) && same(keys, value.keys())) continue
      const details =
        name === 'checks' ? this.#checkDetails(key, state as ListedChecks<T>) : { key }
      const callback = CALLBACKS[name]
      calls.push(() => engine.options[callback]?.(keys.slice(), details as CheckDetails))
    }
    this.#open = {}
    return calls
  }

  #checkDetails(key: Key | undefined, checks: ListedChecks<T>): CheckDetails {
    const then = checks.fork()
    const read = lazy(() => then.mixedKeys())
    if (this.#details.push(read) > KEPT_DETAILS) this.#details.shift()
    return {
      key,
      get indeterminateKeys() {
        return read()
      },
    }
  }
}

/** The key to report as the one acted on. */
export function loneKey(keys: readonly Key[] | 'all'): Key | undefined {
  return keys !== 'all' && keys.length === 1 ? keys[0] : undefined
}
