// What each step of a script does. A step with nothing to act on does nothing.
import type { EditPlace, Key } from '../../index'
import type { Item } from '../../testing/notation'
import { settled } from '../../testing/server'
import type { App } from './app'
import { freeze, isWithin, print, printKey, type Node } from './items'
import { MARKS } from './rules'
import { ACTIONS, type Step, type StepName } from './scripts'

/** A step that is about to be played, with the key that it acts on and the items that it brings. */
export interface Move {
  name: StepName
  text: string
  key?: Key
  items?: Item[]
  run(): unknown
}

type Plan = (app: App, pick: number, otherPick: number) => Omit<Move, 'name'> | undefined

const choose = <T>(list: readonly T[], pick: number): T | undefined => list[pick % list.length]
const nodesOf = ({ store }: App): Node[] => store.tree.flatten()

function placesFor(app: App, moved?: Key): EditPlace[] {
  const places = nodesOf(app)
    .filter((node) => !isWithin(node, moved))
    .flatMap(({ key, loaded, ignored }) =>
      loaded && !ignored ? [{ into: key }, { before: key }] : [{ after: key }],
    )
  return [{ into: null }, ...places]
}

const printPlace = (place: EditPlace): string =>
  Object.entries(place).map(([side, key]) => `${side} ${printKey(key)}`)[0]!

function action(name: (typeof ACTIONS)[number]): Plan {
  const isFold = name === 'expand' || name === 'collapse'
  return (app, pick) => {
    const nodes = nodesOf(app).filter((node) => !isFold || !node.isLeaf)
    const key = choose(nodes, pick)?.key
    if (key === undefined) return
    const run = () => app.store[name]((name.startsWith('toggle') ? key : [key]) as never)
    return { text: printKey(key), key, run }
  }
}

function edit(plan: (app: App, node: Node, pick: number) => [string, () => void]): Plan {
  return (app, pick, otherPick) => {
    const node = choose(nodesOf(app), pick)
    if (!node) return
    const [text, run] = plan(app, node, otherPick)
    return { text: `${printKey(node.key)} ${text}`, key: node.key, run }
  }
}

const pending = ({ requests }: App) =>
  requests.filter(({ isOpen, signal }) => isOpen && !signal.aborted)

const lazyNodes = (app: App): Node[] => nodesOf(app).filter(({ key }) => app.backend.isLazy(key))

const PLANS: Record<string, Plan> = {
  ...Object.fromEntries(ACTIONS.map((name) => [name, action(name)])),
  filter(app, pick) {
    const filter = choose(['', 'bee', 'ant', 'n'], pick)!
    if (filter === app.filter) return
    const run = () => {
      Object.assign(app, { filter, toggled: new Set() })
      app.store.setOptions({ filter })
    }
    return { text: `"${filter}"`, run }
  },
  insert(app, pick, otherPick) {
    const key = `new${++app.inserted}`
    const items = freeze([otherPick % 3 === 2 ? { key, children: [{ key: `${key}a` }] } : { key }])
    const place = choose(placesFor(app), pick)!
    const run = () => app.editor.insert(items, place)
    return { text: `${print(items)} ${printPlace(place)}`, key, items, run }
  },
  remove: edit(({ editor }, { key }) => ['', () => editor.remove([key])]),
  move: edit((app, { key }, pick) => {
    const place = choose(placesFor(app, key), pick)!
    return [printPlace(place), () => app.editor.move([key], place)]
  }),
  update: edit(({ editor }, { key, data }, pick) => {
    if (pick % 4 === 3) {
      const mark = choose(MARKS, pick)!
      const item = freeze({ ...data, [mark]: !data[mark] })
      return [`to ${mark}: ${!data[mark]}`, () => editor.update(key, item)]
    }
    const label = choose(['Bee', 'ant', 'moth'], pick)!
    return [`to the label ${label}`, () => editor.update(key, freeze({ ...data, label }))]
  }),
  undo: ({ editor }) => (editor.canUndo ? { text: '', run: editor.undo } : undefined),
  redo: ({ editor }) => (editor.canRedo ? { text: '', run: editor.redo } : undefined),
  answer(app, pick) {
    const request = choose(pending(app), pick)
    if (!request) return
    const { key } = request
    const items = app.backend.childrenOf(key)
    const run = () => request.answer(items)
    return { text: `${printKey(key)} with ${print(items) || 'nothing'}`, key, items, run }
  },
  fail(app, pick) {
    const request = choose(pending(app), pick)
    if (!request) return
    return { text: printKey(request.key), key: request.key, run: () => request.fail('Offline') }
  },
  load(app, pick) {
    const key = choose(lazyNodes(app), pick)?.key
    if (key === undefined) return
    return { text: printKey(key), key, run: () => void app.store.load(key) }
  },
  /** `store.load`, answered before anything else happens. */
  reload(app, pick) {
    const key = choose(lazyNodes(app), pick)?.key
    if (key === undefined) return
    const items = app.backend.childrenOf(key)
    async function run() {
      void app.store.load(key!)
      await settled()
      await pending(app)
        .findLast((request) => request.key === key)!
        .answer(items)
    }
    return { text: `${printKey(key)} with ${print(items) || 'nothing'}`, key, items, run }
  },
  changeOnServer: (app, pick, otherPick) => ({
    text: '',
    run() {
      app.hasMovedOnServer = true
      app.log.push(`    ${app.backend.change(pick, otherPick) ?? 'nothing'}`)
    },
  }),
  /** An app's data comes in order, so a fetch does not overtake an echo. */
  refetch(app) {
    if (app.script.echo === 'late' && app.late.length > 0) return
    const items = app.backend.roots()
    return { text: print(items), items, run: () => app.setData(items) }
  },
  deliver({ late, log }) {
    if (late.length === 0) return
    return { text: '', run: () => log.push(`    ← ${late.shift()!()}`) }
  },
}

export function plan(app: App, [name, pick, otherPick]: Step): Move | undefined {
  const move = PLANS[name]!(app, pick, otherPick)
  return move && { name, ...move }
}
