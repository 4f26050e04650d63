// A store with an editor, and the network between it and a model server. Nothing moves on that
// network until a step of the script says so.

import {
  createTreeEditor,
  createTreeSource,
  createTreeStore,
  type Edit,
  type Key,
  type ReceivedEdit,
  type TreeStore,
} from '../../index'
import { parse, type Item } from '../../testing/notation'
import { ModelServer } from './model-server'

export interface Setup {
  origin: 'data' | 'lazy' | 'pages'
  /** Whether `onEdit` answers at once. */
  isSync: boolean
  /** Whether a socket tells of every edit, ours too. */
  hasSocket: boolean
  /** Whether the server's reply is received. It then gives inserted items their keys. */
  hasReply: boolean
  /** Whether an echo has come before the script starts. The first ones may be mistaken for a while. */
  isWarm: boolean
  passesBack: 'nothing' | 'same' | 'copy'
  immutable: boolean
  /** Whether rows are sorted, and folders have no check box. */
  hasRules: boolean
  historyLimit: number
  /** Checked from the start, so that a source is asked for their paths. */
  saved: Key[]
}

/** The server deals with it, and later the answer arrives. */
interface Flight {
  name: string
  serve(refuses: boolean): () => void
  arrive?: () => void
  signal?: AbortSignal
}

export const TREE = 'a?(b c d?(e f g) h i) j?(k l) m n o?()'
const PAGE_SIZE = 2

export const byLabel = (a: { label: string }, b: { label: string }) =>
  a.label.localeCompare(b.label)

export function sharedTree(setup: Setup) {
  const server = new ModelServer(parse(TREE))
  server.givesIds = setup.hasReply
  server.tellsMovesAsInserts = setup.origin !== 'data'
  const flights: Flight[] = []
  const socket: ReceivedEdit<Item>[][] = []
  const log: string[] = []
  /** Why the server could not apply what it was sent. */
  const misfits: unknown[] = []
  const script = { refusesNext: false }

  function load<Answer>(name: string, signal: AbortSignal, answer: () => Answer) {
    return new Promise<Answer>((resolve, reject) => {
      const serve = (fails: boolean) => {
        if (fails) return () => reject(new Error('Down.'))
        // An answer is never ahead of the socket.
        while (socket.length > 0) deliver()
        const made = answer()
        return () => resolve(made)
      }
      flights.push({ name, signal, serve })
    })
  }
  const itemsIn = (key: Key | null) => server.childrenOf(key).map((each) => server.itemOf(each))
  const idOf = (key: Key): Key => server.ids.get(key) ?? key

  const source = createTreeSource<Item, number>({
    loadChildren: (parent, { cursor = -Infinity, signal }) =>
      load(`page of ${parent?.key} after ${cursor}`, signal, () => {
        const rest = server
          .childrenOf(parent && idOf(parent.key!))
          .filter(({ rank }) => rank > cursor)
        const items = rest.slice(0, PAGE_SIZE).map((each) => server.itemOf(each))
        return { items, next: rest.length > PAGE_SIZE ? rest[PAGE_SIZE - 1]!.rank : null }
      }),
    loadPaths: (keys, { signal }) =>
      load(`paths of ${keys}`, signal, () =>
        keys.map((key) => server.pathTo(key).map((each) => server.itemOf(each))),
      ),
    search: (text, { signal }) =>
      load(`search for ${text}`, signal, () =>
        server.records
          .filter(({ label }) => label.includes(text))
          .map(({ key }) => server.pathTo(key).map((each) => server.itemOf(each))),
      ),
  })
  const origins = {
    data: () => ({ data: server.data() }),
    lazy: () => ({
      data: itemsIn(null),
      loadChildren: (item: Item, { signal }) =>
        load(`children of ${item.key}`, signal, () => itemsIn(idOf(item.key!))),
    }),
    pages: () => ({ source }),
  }
  const store = createTreeStore<Item>({
    ...(origins[setup.origin]() as { data: Item[] }),
    checkable: true,
    checkStrategy: 'child',
    defaultCheckedKeys: setup.saved,
    selectionMode: 'multiple',
    immutable: setup.immutable,
    ...(setup.hasRules && { sort: byLabel, getCheckable: (item: Item) => item.isLeaf !== false }),
  }) as TreeStore<Item>

  /** Gives the reply, or nothing for a refusal. */
  function save(edits: Edit<Item>[], refuses: boolean): ReceivedEdit<Item>[] | undefined {
    if (refuses) return
    const known = new Set(server.ids.keys())
    try {
      const applied = server.apply(edits)
      const added = [...server.ids].filter(([key]) => !known.has(key))
      const rekeys = added.map(([key, id]): ReceivedEdit<Item> => ({
        type: 'update',
        key,
        item: server.get(id) ? server.itemOf(server.get(id)!) : { key: id },
      }))
      if (setup.hasSocket) socket.push([...rekeys, ...applied])
      return [...rekeys, ...applied]
    } catch (error) {
      misfits.push(error)
    }
  }

  function takeReply(reply: ReceivedEdit<Item>[] | undefined): boolean {
    // With a socket, only the new keys are news, and they come in its order.
    if (reply && setup.hasReply) while (socket.length > 0) deliver()
    if (reply && setup.hasReply && !setup.hasSocket) editor.receive(reply)
    return !!reply
  }

  const editor = createTreeEditor(store, {
    historyLimit: setup.historyLimit,
    onDataChange(data) {
      if (setup.passesBack === 'nothing' || setup.origin === 'pages') return
      store.setOptions({ data: setup.passesBack === 'same' ? data : structuredClone(data) })
    },
    onEdit(edits, { cause }) {
      log.push(`    onEdit ${cause} ${JSON.stringify(edits)}`)
      if (setup.isSync) return takeReply(save(edits, script.refusesNext))
      return new Promise((resolve, reject) => {
        const serve = (refuses: boolean) => {
          const reply = save(edits, refuses)
          return () => (takeReply(reply) ? resolve(true) : reject(new Error('Refused.')))
        }
        flights.push({ name: 'save', serve })
      })
    },
    onEditError: (error) => void log.push(`    onEditError ${error}`),
  })
  store.subscribe(() => {})

  function deliver(): void {
    const edits = socket.shift()
    if (edits) log.push(`    receive ${JSON.stringify(edits)}`)
    if (edits) editor.receive(edits)
  }

  const open = () => flights.filter(({ signal }) => !signal?.aborted)
  /** Takes a request one stage further. */
  function advance(flight: Flight, refuses = false): void {
    log.push(`    ${flight.arrive ? 'answer' : refuses ? 'refuse' : 'serve'} ${flight.name}`)
    if (!flight.arrive) return void (flight.arrive = flight.serve(refuses))
    flights.splice(flights.indexOf(flight), 1)
    flight.arrive()
  }

  return {
    setup,
    server,
    store,
    editor,
    socket,
    log,
    misfits,
    script,
    open,
    advance,
    deliver,
    idOf,
  }
}

export type SharedTree = ReturnType<typeof sharedTree>
