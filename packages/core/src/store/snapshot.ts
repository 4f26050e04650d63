import { STRATEGIES, type CheckStrategy } from '../tree/checks'
import { Column } from '../tree/column'
import { describe } from '../tree/describe'
import { TreeError } from '../tree/errors'
import { isKey, type Key } from '../tree/keys'
import { markAncestors } from '../tree/walk'
import type { Engine } from './engine'
import { Expansion } from './expansion'
import { ListedChecks } from './listed-checks'
import { Selection } from './selection'

const VERSION = 1

/** A store's state as plain JSON. Every later release can restore it. */
export interface TreeSnapshot {
  version: 1
  expandedKeys: Key[]
  checkedKeys: Key[]
  /** The strategy that `checkedKeys` is written in. */
  checkStrategy: CheckStrategy
  selectedKeys: Key[]
  focusedKey: Key | null
  /** The lazy branches that have to be loaded for those keys to be in the tree. */
  loadedKeys: Key[]
}

export function takeSnapshot<T>({ model, loader }: Engine<T>): TreeSnapshot {
  const { expansion, checks, selection, source } = model.parts
  const expandedKeys = [...expansion.keys()]
  const checkedKeys = [...checks.lastValue()]
  const selectedKeys = [...selection.keys()]
  const focusedKey = loader.wantedFocus ?? model.focusedKey

  const needed = new Column()
  for (const keys of [expandedKeys, checkedKeys, selectedKeys, [focusedKey!]]) {
    for (const node of model.index.find(keys)) markAncestors(needed, node)
  }
  const loaded = model.index.find(source.loaded.keys()).filter((node) => needed.get(node))
  // A restore that is under way has not reached all of its branches yet.
  const coming = [...loader.pending.keys(), ...loader.errors.keys(), ...loader.wanted]

  return {
    version: VERSION,
    expandedKeys,
    checkedKeys,
    checkStrategy: checks.shown.strategy,
    selectedKeys,
    focusedKey,
    loadedKeys: [...new Set([...loaded.map(({ key }) => key), ...coming])],
  }
}

export function restoreSnapshot<T>(engine: Engine<T>, snapshot: unknown): void {
  assertSnapshot(snapshot)
  const { model, loader, options } = engine
  const { index, parts } = model
  const { checkStrategy, focusedKey, expandedKeys, loadedKeys } = snapshot
  const { strategy } = parts.checks.shown
  const checkedKeys = [...snapshot.checkedKeys]
  const checks = new ListedChecks(index, { cascade: options.cascade, checkStrategy }).read(
    checkedKeys,
  )

  engine.batch(() => {
    for (const name of ['expansion', 'checks', 'selection'] as const) {
      engine.changes.watch(name)(undefined)
    }
    parts.expansion.replace(new Expansion(index).read(expandedKeys))
    parts.checks.replace(
      checks.fork(strategy),
      strategy === checkStrategy ? checkedKeys : undefined,
    )
    parts.selection.replace(new Selection(snapshot.selectedKeys))
    model.awaitsData = false
    engine.searchAgain()

    const isHere = focusedKey === null || index.nodes.has(focusedKey)
    if (isHere) model.focusedKey = focusedKey
    loader.wantedFocus = isHere ? null : focusedKey
    loader.wanted = new Set(loadedKeys)
    loader.opening([...expandedKeys, ...loadedKeys])
    engine.touch()
  })
}

function assertSnapshot(snapshot: unknown): asserts snapshot is TreeSnapshot {
  const refuse = (reason: string): never => {
    throw new TreeError('invalid-snapshot', `Cannot restore this snapshot: ${reason}.`)
  }
  if (!snapshot || typeof snapshot !== 'object') {
    refuse(`expected the object that snapshot() gave, not ${describe(snapshot)}`)
  }
  const fields = snapshot as Record<string, unknown>
  const { version, focusedKey } = fields
  if (typeof version === 'number' && version > VERSION) {
    refuse(`it is of version ${version}, which needs a newer Espalier`)
  }
  if (version !== VERSION) refuse(`its version is ${describe(version)}`)
  for (const name of ['expandedKeys', 'checkedKeys', 'selectedKeys', 'loadedKeys']) {
    const keys = fields[name]
    if (!Array.isArray(keys) || !keys.every(isKey)) refuse(`its ${name} is not an array of keys`)
  }
  if (focusedKey !== null && !isKey(focusedKey)) refuse(`its focusedKey is ${describe(focusedKey)}`)
  if (!STRATEGIES.includes(fields.checkStrategy as CheckStrategy)) {
    refuse(`its checkStrategy is ${describe(fields.checkStrategy)}`)
  }
}
