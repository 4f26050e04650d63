// What each step of a script does. A step with nothing to act on does nothing.
import { vi } from 'vitest'
import type { Key } from '../../../index'
import { settled } from '../../../testing/server'
import { printKey } from '../../testing/items'
import type { App } from './app'
import type { Step, StepName } from './scripts'
import type { Call } from './server'

/** A step that is about to be played, with the key that it acts on. */
export interface Move {
  name: StepName
  text: string
  key?: Key | null
  run(): unknown
}

type Plan = (app: App, pick: number, otherPick: number) => Omit<Move, 'name'> | undefined

const TEXTS = ['bee', 'ant', 'n', 'e', 'zebra']

export const choose = <T>(list: readonly T[], pick: number): T | undefined =>
  list[pick % list.length]

/** Answers truly, and passes values back, until nothing is under way. */
export async function settle({ server, late, log }: App): Promise<void> {
  for (let count = 0; count < 500; count++) {
    vi.runOnlyPendingTimers()
    const [call] = server.open()
    if (late.length > 0) late.shift()!()
    else if (!call) return
    else {
      log.push(`    ! ${call.name}`)
      call.answer(call.late())
    }
    await settled()
  }
  throw new Error('It never settles.')
}

/** An action on any row, a more row too. */
function onRow(name: string, isList = false): Plan {
  const isFold = name === 'expand' || name === 'collapse'
  return ({ store }, pick) => {
    const rows = store
      .getRows()
      .filter((row) => !isFold || (!row.isLeaf && row.expanded === (name === 'collapse')))
    const key = choose(rows, pick)?.key
    if (key === undefined) return
    return { text: printKey(key), key, run: () => store[name](isList ? [key] : key) }
  }
}

function onCall(plan: (call: Call, pick: number) => [text: string, run: () => void]): Plan {
  return ({ server }, pick, otherPick) => {
    const call = choose(server.open(), pick)
    if (!call) return
    const [text, run] = plan(call, otherPick)
    return { text: `${call.name} ${text}`, run }
  }
}

/** Answers that are wrong, though each item in them is true. */
function badAnswers({ kind, early, cursor }: Call): Record<string, unknown> {
  const shapes = { nothing: undefined, 'a web page': '<html>', 'a wrapper': { data: early } }
  if (kind !== 'page') {
    const path = early.at(-1) ?? []
    const twice = path.length > 1 && { 'a key in two places': [path, path.slice(1)] }
    return { ...shapes, 'a hole': [[...path, null]], ...twice }
  }
  return {
    ...shapes,
    'a hole': { ...early, items: [...early.items, null] },
    'a total that is no count': { ...early, total: 'many' },
    ...(early.items.length > 0 && {
      'a key twice': { ...early, items: [...early.items, early.items[0]] },
    }),
    ...(cursor !== undefined && { 'the same cursor': { ...early, next: cursor } }),
  }
}

function typing(textOf: (pick: number) => string, waits: boolean): Plan {
  return (app, pick) => {
    const filter = textOf(pick)
    if (filter === app.filter) return
    function run() {
      app.store.setOptions({ filter: (app.filter = filter) })
      if (waits) vi.runOnlyPendingTimers()
    }
    return { text: `"${filter}"`, run }
  }
}

const PLANS: Record<StepName, Plan> = {
  check: onRow('check', true),
  uncheck: onRow('uncheck', true),
  expand: onRow('expand', true),
  collapse: onRow('collapse', true),
  toggleChecked: onRow('toggleChecked'),
  toggleSelected: onRow('toggleSelected'),
  focus: onRow('focus'),
  moveFocus({ store }, pick) {
    const move = choose(['last', 'next', 'prev', 'parent', 'child', 'first'] as const, pick)!
    return { text: move, run: () => store.moveFocus(move) }
  },
  more({ store }, pick) {
    const row = choose(
      store.getRows().filter(({ isMore }) => isMore),
      pick,
    )
    return row && { text: printKey(row.parentKey ?? '/'), run: () => void store.load(row.key) }
  },
  reveal({ store, server }, pick) {
    const key = choose(server.all(), pick)?.key
    if (key === undefined) return
    return { text: printKey(key), key, run: () => store.reveal(key) }
  },

  type: typing((pick) => choose(TEXTS, pick)!, false),
  search: typing((pick) => choose(TEXTS, pick)!, true),
  clear: typing(() => '', false),

  answer: onCall((call, pick) =>
    pick % 2 ? ['as it was', () => call.answer(call.early)] : ['', () => call.answer(call.late())],
  ),
  fail: onCall((call) => ['', () => call.fail('Offline')]),
  garble: onCall((call, pick) => {
    const [name, answer] = choose(Object.entries(badAnswers(call)), pick)!
    return [`with ${name}`, () => call.answer(answer)]
  }),
  settle: (app) => ({ text: '', run: () => settle(app) }),
  deliver: ({ late }) => late[0] && { text: '', run: () => late.shift()!() },
  deliverAll: ({ late }) =>
    late[0] && {
      text: '',
      run() {
        while (late[0]) late.shift()!()
      },
    },
  changeOnServer: ({ server, log }, pick, otherPick) => ({
    text: '',
    run: () => log.push(`    ${server.change(pick, otherPick)}`),
  }),

  reload({ store }, pick) {
    const branches = store.tree.flatten().filter((node) => !node.isLeaf && !node.isGroup)
    const key = choose([null, ...branches.map((node) => node.key)], pick) as Key | null
    return { text: printKey(key ?? '/'), key, run: () => void store.load(key) }
  },
  revision: ({ store, log }) => ({
    text: '',
    run: () => store.setOptions({ revision: log.length }),
  }),
  sourceKey: ({ store, log }) => ({
    text: '',
    run: () => store.setOptions({ sourceKey: [log.length] }),
  }),
  /** A snapshot of a value that is about to be replaced would take back what replaces it. */
  restore({ store, late }) {
    if (late.length > 0) return
    return { text: '', run: () => store.restore(JSON.parse(JSON.stringify(store.snapshot()))) }
  },
}

export function plan(app: App, [name, pick, otherPick]: Step): Move | undefined {
  const move = PLANS[name](app, pick, otherPick)
  return move && { name, ...move }
}
