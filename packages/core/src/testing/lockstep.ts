import { ok } from 'node:assert'
import { isDeepStrictEqual } from 'node:util'
import { createTreeEditor, createTreeStore, type Key } from '../index'
import { Comparison, same, tidy } from './compare'
import { NAMES, State, type Name, type Values } from './model/state'
import { Model } from './model/store'
import { watchedServer } from './requests'
import type { Setup, Step } from './scripts'
import { settled } from './server'
import { translator } from './translate'

const OPTIONS = {
  checked: ['checkedKeys', 'defaultCheckedKeys', 'onCheckedKeysChange'],
  expanded: ['expandedKeys', 'defaultExpandedKeys', 'onExpandedKeysChange'],
  selected: ['selectedKeys', 'defaultSelectedKeys', 'onSelectedKeysChange'],
} as const

/** These may tell listeners of a change that no row or value shows. */
const MAY_NOTIFY = /^(batch|edits|undo|redo|load|data|copyData|revision|rules|filter|pass|restore)$/

/** What these make of an offer that has had no answer is tested in `properties`, not by the model. */
const BUILDS_ON_OFFERS = /^(batch|edits|insert|move|remove|update|undo|redo|answer|fail|rules)$/

/** What the owner of a controlled value passes back, if anything. */
function replyTo(keys: Key[], reply: Step['reply']): Key[] | undefined {
  const dropped = [...keys].sort()[0]
  return { accept: keys, alter: keys.filter((key) => key !== dropped), refuse: undefined }[reply]
}

/** Gives the code of what a call throws. An error with none is a fault, and goes on up. */
function codeOf(run: () => void): unknown {
  try {
    run()
  } catch (error) {
    if (!(error as { code?: string }).code) throw error
    return (error as { code: string }).code
  }
}

/** A store and the model side by side. Each step goes to both, and fails if they then differ. */
export function lockstep({ data, rules, values, controlled, isQuiet }: Setup) {
  const state = new State(rules, { ...values }, controlled)
  const model = new Model(state)
  const server = watchedServer(state)
  const heardNames = isQuiet ? controlled : NAMES
  let heard = { values: [] as [Name, Key[]][], mixed: undefined as unknown, data: 0, listener: 0 }
  /** The last value that each callback got, which an owner may pass back many steps later. */
  const offers: Partial<Values> = {}
  const unanswered = new Set<Name>()
  let reply: Step['reply']

  const options: Record<string, unknown> = {}
  for (const name of NAMES) {
    const [value, initial, callback] = OPTIONS[name]
    options[controlled.includes(name) ? value : initial] = values[name]
    if (!heardNames.includes(name)) continue
    options[callback] = (keys: Key[], details: { indeterminateKeys?: Key[] }) => {
      heard.values.push([name, (offers[name] = keys)])
      heard.mixed ??= details.indeterminateKeys
      const next = controlled.includes(name) && replyTo(keys, reply)
      if (controlled.includes(name) && reply !== 'accept') unanswered.add(name)
      if (next) store.setOptions({ [value]: next })
    }
  }
  const store = createTreeStore({ data, ...rules, ...options, loadChildren: server.loadChildren })
  const editor = createTreeEditor(store, { onDataChange: () => heard.data++ })
  const comparison = new Comparison(store, model)
  const translate = translator(store, editor, model, server)
  store.subscribe(() => heard.listener++)
  model.transact(() => model.setData(data))

  const visible = () => [
    state.data,
    [...model.allRows()],
    NAMES.map((name) => tidy(state, name, state.written(name))),
  ]

  /** A value that the store did not offer tells it that the last offer was refused. */
  function refuseForGood(): void {
    for (const name of unanswered) {
      const keys = state.values[name]
      for (const next of [[...keys, 'nowhere'], keys]) {
        store.setOptions({ [OPTIONS[name][0]]: next })
        model.pass(name, next)
      }
    }
    unanswered.clear()
  }

  async function take(step: Step): Promise<void> {
    const { look } = step
    let { command } = step
    if (command.type === 'pass' && command.isLate) {
      command = { ...command, keys: offers[command.name] ?? command.keys }
    }
    if (BUILDS_ON_OFFERS.test(command.type)) refuseForGood()
    const [onStore, onModel] = translate(command) ?? []
    if (!onStore || !onModel) return
    const [before, dataBefore] = [visible(), state.data]
    heard = { values: [], mixed: undefined, data: 0, listener: 0 }
    reply = step.reply

    const thrown = codeOf(onStore)
    if ('request' in command) await settled()
    const due: Partial<Values> = model.transact(() => same('thrown', thrown, codeOf(onModel)))
    const told = NAMES.filter((name) => due[name] && heardNames.includes(name))
    const tidied = (calls: [Name, Key[]][]) =>
      calls.map(([name, keys]) => [name, tidy(state, name, keys)])
    heard.values.sort(([a], [b]) => a.localeCompare(b))
    same('callbacks', tidied(heard.values), tidied(told.map((name) => [name, due[name]!])))
    if (told.includes('checked')) same('details', heard.mixed, state.checks(due.checked).mixed())
    for (const name of told.filter((name) => controlled.includes(name))) {
      const next = replyTo(due[name]!, reply)
      if (next) model.pass(name, next)
    }
    if (command.type === 'pass') model.pass(command.name, command.keys)

    const isNewData = command.type === 'data' || command.type === 'copyData'
    same('onDataChange calls', heard.data, +(!isNewData && state.data !== dataBefore))
    const mayNotify =
      MAY_NOTIFY.test(command.type) ||
      state.data !== dataBefore ||
      (told.length > 0 && reply !== 'refuse')
    const hasChanged = !isDeepStrictEqual(visible(), before)
    ok(heard.listener <= +(hasChanged || mayNotify), 'the listener was called too often')
    ok(heard.listener >= +hasChanged, 'the listener was not called')
    same('focusedKey', store.focusedKey, state.focusedKey)
    same('data', editor.getData(), state.data)
    const { past, future } = model.editor.history
    same('canUndo, canRedo', [editor.canUndo, editor.canRedo], [past.length > 0, future.length > 0])
    server.compare()
    if (look === 'window') comparison.window(...step.window)
    if (look === 'all') comparison.everything()
  }

  server.compare()
  return {
    store,
    editor,
    async run(steps: Step[]): Promise<void> {
      for (const step of steps) await take(step)
      comparison.everything()
    },
  }
}
