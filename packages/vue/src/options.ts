import {
  isReadonly,
  isRef,
  toValue,
  unref,
  type MaybeRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'

/** Each option may be a plain value, a ref or, unless it is a function itself, a getter. */
export type ReactiveOptions<Options> = {
  [Name in keyof Options]: Name extends 'revision'
    ? unknown
    : NonNullable<Options[Name]> extends (...args: never[]) => unknown
      ? MaybeRef<Options[Name]>
      : MaybeRefOrGetter<Options[Name]>
}

/** Spells `data` out, since the type of the items cannot be inferred through a mapped type. */
export type WithData<T, Options> = {
  data: MaybeRefOrGetter<readonly T[] | null | undefined>
} & ReactiveOptions<Omit<Options, 'data'>>

/** The options that are functions, and so never getters. */
const FUNCTIONS = /^((get|on|can|with)[A-Z]|matches$|loadChildren$)/

/** The options that a writable ref binds both ways, with the callback that writes to it. */
const MODELS = {
  checkedKeys: 'onCheckedKeysChange',
  expandedKeys: 'onExpandedKeysChange',
  selectedKeys: 'onSelectedKeysChange',
  open: 'onOpenChange',
  filter: 'onFilterChange',
}

/** Reads every option, and so tracks it. */
export function resolveOptions(options: object): Record<string, unknown> {
  const given = options as Record<string, unknown>
  const resolved: Record<string, unknown> = {}
  for (const name in given) {
    resolved[name] = FUNCTIONS.test(name) ? unref(given[name]) : toValue(given[name])
  }
  for (const [name, callback] of Object.entries(MODELS)) {
    const option = given[name]
    const value = resolved[name]
    // The copy tracks changes made in place, and shows them to the widget as a new value.
    if (Array.isArray(value) || value instanceof Set) resolved[name] = [...value]
    if (isRef(option) && !isReadonly(option)) {
      resolved[callback] ??= (next: unknown) => ((option as Ref).value = next)
    }
  }
  return resolved
}
