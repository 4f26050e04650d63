import type { EditPlace, Key, Keys } from '../index'
import { copies } from './model/editor'
import type { Model } from './model/store'
import type { Item } from './notation'
import type { Command, Place, Target } from './scripts'

/** The store with its editor, or the model. */
export interface Performer {
  actions: Model['actions']
  editor: Omit<Model['editor'], 'history'>
  batch(run: () => void): void
  nodes(): { key: Key; item: Item }[]
  load(key: Key): unknown
}

export const GIVING_UP = { code: 'giving-up' }

/** Carries out a command that reads the same for the store and for the model. */
export function perform(command: Command, performer: Performer): void {
  const { actions, editor } = performer
  const each = (commands: Command[]) => {
    for (const inner of commands) {
      perform(inner, performer)
      // Reading has the store apply each edit of a batch by itself, as the model does.
      performer.nodes()
    }
  }

  function keyOf(target: Target): Key {
    if (typeof target === 'object') return target.key
    // A quarter of the picks go to the first few nodes, which in a large tree are the big ones.
    const nodes = performer.nodes().slice(0, target % 4 ? undefined : 19)
    return nodes[(target >> 2) % nodes.length]?.key ?? 'nowhere'
  }
  const keysOf = (targets: Target[] | 'all'): Keys =>
    targets === 'all' ? targets : targets.map(keyOf)
  function placeOf({ side, target, index }: Place): EditPlace {
    if (side === 'before') return { before: keyOf(target) }
    if (side === 'after') return { after: keyOf(target) }
    return { into: side === 'top' ? null : keyOf(target), index }
  }

  switch (command.type) {
    case 'check':
    case 'uncheck':
    case 'expand':
    case 'collapse':
    case 'select':
      return actions[command.type](keysOf(command.targets))
    case 'toggleChecked':
    case 'toggleExpanded':
    case 'toggleSelected':
    case 'reveal':
    case 'selectRange':
    case 'focus':
      return actions[command.type](keyOf(command.target))
    case 'moveFocus':
      return actions.moveFocus(command.move)
    case 'load':
      return void performer.load(keyOf(command.target))
    case 'batch':
      return performer.batch(() => each(command.commands))
    case 'insert':
      return editor.insert(command.items, placeOf(command.place))
    case 'move':
      return editor.move(keysOf(command.targets), placeOf(command.place))
    case 'remove':
      return editor.remove(keysOf(command.targets))
    case 'update': {
      const { target, label, disabled, children } = command
      const key = keyOf(target)
      const old = performer.nodes().find((node) => node.key === key)?.item
      const item = {
        ...old,
        key,
        label,
        disabled,
        ...(children && old?.type !== 'divider' && { children }),
      }
      copies.add(item)
      return editor.update(key, item)
    }
    case 'edits':
      return editor.batch(() => {
        each(command.edits)
        if (command.throws) throw GIVING_UP
      })
    case 'undo':
    case 'redo':
      return editor[command.type]()
    default:
      throw new Error(`${command.type} differs between the store and the model.`)
  }
}
