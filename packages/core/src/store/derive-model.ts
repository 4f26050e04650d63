import { toStrategy } from '../tree/checks'
import { assertFunctions, oneOf } from '../tree/describe'
import { toKeys, type Key } from '../tree/keys'
import type { Engine } from './engine'
import { Expansion } from './expansion'
import { heirOfFocus, settleFocus } from './focus'
import { foldText } from '../text/fold-text'
import { ListedChecks } from './listed-checks'
import { Model, type ModelParts } from './model'
import type { TreeStoreOptions } from './options'
import { RowCache } from './row-cache'
import { Selection } from './selection'
import type { Source } from './source'
import { Value, type KeyedState } from './value'

const DEFAULTS = {
  checkedKeys: 'defaultCheckedKeys',
  expandedKeys: 'defaultExpandedKeys',
  selectedKeys: 'defaultSelectedKeys',
} as const

/**
 * The model that follows from new options, which is the current one if they change nothing that
 * is shown. It leaves the store as it is, so it may throw, or be thrown away.
 */
export function deriveModel<T>(
  engine: Engine<T>,
  source: Source<T>,
  options: TreeStoreOptions<T>,
  changes: Partial<TreeStoreOptions<T>>,
): Model<T> {
  assertFunctions(changes, /^on[A-Z]|^matches$|^loadChildren$/)
  const previous: Model<T> | undefined = engine.model
  const old: ModelParts<T> | undefined = previous?.parts
  const { index } = source
  const isRebuilt = source !== old?.source

  function derive<S extends KeyedState<S>>(
    name: keyof typeof DEFAULTS,
    value: Value<S> | undefined,
    isStale: boolean,
    read: (keys: readonly Key[]) => S,
  ): Value<S> {
    const given = options[name]
    const controlled = given !== undefined
    // An array that was not passed again is not read again, whatever has been done to it since.
    const isKept = controlled && !(name in changes)
    if (value) return value.follow(name, isKept ? value.source : given, isStale, read)
    const from = controlled ? name : DEFAULTS[name]
    const keys = toKeys(options[from], from)
    return new Value(read(keys), controlled, keys)
  }

  const strategy = toStrategy(options.checkStrategy)
  let checks = old?.checks
  const isRelinked = checks?.shown.cascade.linked !== (options.cascade ?? true)
  // Another strategy writes the same checks down in another way, but reads an owner's value anew.
  if (checks && !checks.controlled && checks.shown.strategy !== strategy) {
    checks = new Value(checks.shown.fork(strategy), false)
  }
  const areChecksStale = isRebuilt || isRelinked || checks?.shown.strategy !== strategy

  const opensAll =
    options.expandedKeys === undefined &&
    (previous ? previous.awaitsData && isRebuilt : options.defaultExpandedKeys === 'all')
  const text = String(options.filter ?? '').trim()
  const checkable = !!options.checkable
  const selectionMode = options.selectionMode ?? (checkable ? 'none' : 'single')

  const parts: ModelParts<T> = {
    source,
    checks: derive('checkedKeys', checks, areChecksStale, (keys) =>
      new ListedChecks(index, options).read(keys),
    ),
    expansion: opensAll
      ? new Value(new Expansion(index).read('all'), false)
      : derive('expandedKeys', old?.expansion, isRebuilt, (keys) =>
          new Expansion(index).read(keys),
        ),
    selection: derive('selectedKeys', old?.selection, false, (keys) => new Selection(keys)),
    checkable,
    selectionMode: oneOf('selectionMode', selectionMode, ['none', 'single', 'multiple']),
    filterText: options.matches || foldText(text) ? text : '',
  }
  const names = Object.keys(parts) as (keyof ModelParts<T>)[]
  if (previous && names.every((name) => parts[name] === old![name])) return previous

  const model = new Model(parts, new RowCache(previous?.rowCache), engine.loader, engine.focusRule)
  model.awaitsData = (opensAll || !!previous?.awaitsData) && index.nodes.size === 0
  const isSameSearch = parts.filterText === old?.filterText
  if (isSameSearch && parts.expansion === old.expansion) model.filter = previous!.filter
  else if (parts.filterText) {
    const folds = isSameSearch ? previous!.filter?.folds : undefined
    engine.reactivity.track(() => model.search(options.matches, folds), 'search')
  }
  if (previous) {
    const { loader } = engine
    const heir = loader.bringsFocus(previous, model)
      ? loader.wantedFocus
      : heirOfFocus(previous, (key) => index.nodes.has(key))
    model.focusedKey = settleFocus(model, heir)
  }
  return model
}
