import type { Key, TreeEditor, TreeSnapshot, TreeStore } from '../index'
import { same, tidy } from './compare'
import { above, keysOf, Nodes } from './model/nodes'
import { NAMES, type State } from './model/state'
import type { Model } from './model/store'
import type { Item } from './notation'
import { perform, type Performer } from './perform'
import type { watchedServer } from './requests'
import type { Command } from './scripts'

const outline = (items: Item[] = []): string =>
  items.map(({ key, children }) => `${key}(${outline(children)})`).join()

/** Answers that take keys from elsewhere, with effects that `properties` and examples test. */
function isBeyondModel({ nodes, rules, loads }: State, key: Key, items: Item[]): boolean {
  const branch = nodes.get(key)!
  return nodes.find(keysOf(new Nodes(items).all)).some((node) => {
    const isFromLoad = above(node).some((each) => loads.has(each.key))
    const isListedByParent = !above(node).includes(branch) && node.parent?.item.children
    return (
      (isFromLoad && isListedByParent) ||
      (rules.checkStrategy === 'with-ancestors' && node.parent !== branch)
    )
  })
}

/** Turns a command into one call for the store and one for the model, unless it does not apply. */
export function translator(
  store: TreeStore<Item>,
  editor: TreeEditor<Item>,
  model: Model,
  server: ReturnType<typeof watchedServer>,
) {
  const { state } = model
  const outlines = new Set<string>()
  let saved: TreeSnapshot | undefined
  const real: Performer = {
    actions: store,
    editor,
    batch: store.batch,
    load: store.load,
    nodes: () => store.tree.flatten().map(({ key, data }) => ({ key, item: data })),
  }
  const literal: Performer = {
    ...model,
    batch: (run) => run(),
    load: (key) => model.load(key),
    nodes: () => state.nodes.all,
  }

  return (command: Command): [() => unknown, () => unknown] | undefined => {
    outlines.add(outline(state.data))
    const set = (changes: Parameters<typeof store.setOptions>[0]) => () => store.setOptions(changes)
    switch (command.type) {
      case 'data':
        // It might be taken for an echo, which the model knows only as a copy of the last output.
        if (outlines.has(outline(command.items))) return
        return [set({ data: command.items }), () => model.setData(command.items)]
      case 'copyData':
        return [set({ data: [...editor.getData()] }), () => model.setData([...state.data], true)]
      case 'echoData':
        return editor.canUndo && !editor.canRedo
          ? [set({ data: editor.getData() }), () => {}]
          : undefined
      case 'revision': {
        const { locked } = command
        const getDisabled = (item: Item) => item.disabled || locked.includes(item.key!)
        return [set({ getDisabled, revision: {} }), () => model.setLocked(locked)]
      }
      case 'rules':
        return [set(command.rules), () => model.setRules(command.rules)]
      case 'filter':
        return [set({ filter: command.text }), () => model.setFilter(command.text)]
      case 'pass': {
        // The model takes the value afterwards, as it does an owner's reply.
        const { name, keys } = command
        if (!state.controlled.includes(name)) return
        return [set({ [`${name}Keys`]: keys }), () => {}]
      }
      case 'save':
        saved = JSON.parse(JSON.stringify(store.snapshot())) as TreeSnapshot
        for (const name of NAMES) {
          const keys = state.written(name, saved[`${name}Keys`])
          same(`saved ${name}`, tidy(state, name, keys), tidy(state, name, state.written(name)))
        }
        return
      case 'restore':
        return saved && [() => store.restore(saved), () => model.restore(saved!)]
      case 'answer':
      case 'fail': {
        const open = server.open()
        const request = open[command.request % open.length]
        if (!request) return
        const counts = server.isLive(request)
        const { key } = request
        if (counts && command.type === 'answer' && isBeyondModel(state, key, command.items)) return
        return command.type === 'fail'
          ? [() => request.fail(command), () => counts && model.fail(key, command)]
          : [() => request.answer(command.items), () => counts && model.answer(key, command.items)]
      }
      default:
        return [() => perform(command, real), () => perform(command, literal)]
    }
  }
}
