import { vi } from 'vitest'
import { TreeError, type EditPlace, type Key, type ReceivedEdit } from '../../index'
import type { Item } from '../../testing/notation'
import type { SharedTree } from './shared-tree'

type Step = (a: number, b: number) => unknown

const pick = <E>(list: readonly E[], at: number): E | undefined => list[at % list.length]

/** What a script can do. The two numbers choose what each step applies to, which it gives back. */
export function stepsOf(app: SharedTree) {
  const { setup, server, store, editor, socket } = app
  const nodes = () => store.tree.flatten()
  const chosen = { checked: new Set<Key>(setup.saved), selected: new Set<Key>() }
  let count = 0

  function placeAt(at: number): EditPlace {
    const node = pick(nodes(), at >> 2)
    if (!node || at % 4 === 0) return { into: node && !node.isLeaf ? node.key : null }
    return at % 4 === 1 ? { before: node.key } : { after: node.key }
  }
  function newItem(prefix: string, kind: number): Item {
    const key = `${prefix}${count++}`
    if (kind % 3 === 0) return { key, label: key }
    return { key, label: key, isLeaf: false, children: kind % 3 === 1 ? [] : [newItem(prefix, 0)] }
  }
  function edit<Args extends unknown[]>(method: (...args: Args) => void, ...args: Args) {
    try {
      method(...args)
      return args
    } catch (error) {
      if (!(error instanceof TreeError && error.code === 'invalid-move')) throw error
    }
  }
  const keysAt = (at: number): Key[] =>
    [at, ...(at % 3 ? [] : [at >> 3])].flatMap((each) => pick(nodes(), each)?.key ?? [])

  const edits: Record<string, Step> = {
    insert: (a, b) =>
      edit(editor.insert, [newItem('new', b), ...(b % 5 ? [] : [newItem('new', 0)])], placeAt(a)),
    move: (a, b) => edit(editor.move, keysAt(a), placeAt(b)),
    remove: (a) => edit(editor.remove, keysAt(a)),
    rename(a) {
      const node = pick(nodes(), a)
      return node && edit(editor.update, node.key, { ...node.data, label: `L${count++}` })
    },
  }

  function editElsewhere(a: number, b: number): ReceivedEdit<Item> | undefined {
    const [record, beside] = [pick(server.records, a >> 2), pick(server.records, b)]
    const place = { parentKey: beside?.parentKey ?? null, afterKey: beside?.key ?? null }
    const item = record && { ...server.itemOf(record), label: `T${count++}` }
    const options: (ReceivedEdit<Item> | undefined)[] = [
      { type: 'insert', items: [newItem('theirs', b)], ...place },
      record && { type: 'move', keys: [record.key], ...place },
      record && { type: 'remove', keys: [record.key] },
      record && { type: 'update', key: record.key, item: item! },
    ]
    const wanted = pick(options, a)
    if (!wanted || (wanted.type === 'move' && server.pathTo(place.parentKey).includes(record!))) {
      return
    }
    // Data with the very edit that is pending looks like an optimistic cache's.
    const isOurs = record && store.getRow(record.key)?.pending !== false
    if (!setup.hasSocket && isOurs && wanted.type !== 'update') return
    return server.apply([wanted])[0]
  }

  function refetch(): void {
    while (socket.length > 0) app.deliver()
    store.setOptions({ data: server.data() })
  }
  const isSaveServed = () => app.open().some(({ name, arrive }) => name === 'save' && arrive)

  const steps: Record<string, Step> = {
    ...edits,
    batch: (a, b) =>
      editor.batch(() =>
        [a, b, a + b].map((at, turn) =>
          pick(Object.values(edits), at >> 1)!(at * 7 + turn, a * b + turn),
        ),
      ),
    undo: () => editor.undo(),
    redo: () => editor.redo(),
    check(a) {
      const key = pick(
        nodes().filter(({ isLeaf }) => isLeaf),
        a,
      )?.key
      if (key !== undefined) store.check([key])
      return key !== undefined && chosen.checked.add(key) && key
    },
    select(a) {
      const key = pick(nodes(), a)?.key
      if (key !== undefined) store.select([key])
      return key !== undefined && chosen.selected.add(key) && key
    },
    expand(a) {
      const key = pick(
        nodes().filter(({ isLeaf }) => !isLeaf),
        a,
      )?.key
      if (key !== undefined) store.expand([key])
      return key
    },
    more(a) {
      const key = pick(
        store.getRows().filter(({ isMore }) => isMore),
        a,
      )?.key
      if (key !== undefined) void store.load(key)
      return key
    },
    reload(a) {
      const key = pick(
        nodes().filter(({ isLeaf }) => !isLeaf),
        a,
      )?.key
      if (key !== undefined && setup.origin !== 'data') void store.load(key)
      return key
    },
    advance(a) {
      const flight = pick(app.open(), a)
      if (flight) app.advance(flight)
    },
    refuse() {
      const flight = app.open().find(({ name }) => name === 'save')
      if (flight) app.advance(flight, true)
      app.script.refusesNext = setup.isSync && !app.script.refusesNext
    },
    fail(a) {
      const flight = pick(app.open(), a)
      if (flight) app.advance(flight, true)
    },
    search(a) {
      const filter = pick(['', '', 'e', 'n', 'L', 'k', 'h'], a)
      store.setOptions({ filter })
      vi.runAllTimers()
      return filter
    },
    deliver: () => app.deliver(),
    /** Without a socket, news comes by a refetch, which cannot tell of the order of two edits. */
    elsewhere(a, b) {
      if (!setup.hasSocket && (setup.origin !== 'data' || isSaveServed())) return
      const made = editElsewhere(a, b)
      if (made && setup.hasSocket) socket.push([made])
      else if (made) refetch()
      return made
    },
    refetch: () => setup.origin === 'data' && !(setup.hasReply && isSaveServed()) && refetch(),
  }
  return { steps, chosen }
}
