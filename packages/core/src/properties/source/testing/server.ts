// A server with a whole tree, whose calls a script answers late, out of order, badly or not at all.
import { createTreeSource, type Key } from '../../../index'
import type { Item } from '../../../testing/notation'
import { freeze, printKey, printKeys } from '../../testing/items'
import type { Script } from './scripts'

export interface Call {
  kind: 'page' | 'paths' | 'search'
  /** `a` for a branch's first page, `a@2` for a later one, `/` for the roots, `paths [a b]`, `search a`. */
  name: string
  /** The branch of a page, or the keys whose paths are asked for. */
  keys: (Key | null)[]
  cursor?: number | undefined
  signal: AbortSignal
  isOpen: boolean
  /** What the server held when the call was made, and what it holds now. */
  early: unknown
  late(): unknown
  answer(answer: unknown): void
  fail(error: unknown): void
}

export type Server = ReturnType<typeof createServer>

export function createServer(script: Script, log: string[]) {
  const top: Item = { children: structuredClone(script.tree) }
  const calls: Call[] = []
  /** A cursor is the rank of a page's last item, so that it outlives changes ahead of it. */
  const ranks = new Map<Item, number>()

  const allPaths = (parent = top, above: Item[] = []): Item[][] =>
    (parent.children ?? []).flatMap((item) => [
      [...above, item],
      ...allPaths(item, [...above, item]),
    ])
  const pathOf = (key: Key | null) => allPaths().find((path) => path.at(-1)!.key === key)
  const find = (key: Key | null) => (key === null ? top : pathOf(key)?.at(-1))
  const all = () => allPaths().map((path) => path.at(-1)!)
  all().forEach((item, at) => ranks.set(item, at))

  const branches = all().filter(({ children }) => children)
  // Whether a branch is sorted depends on how it came, so under `sort` each comes in one way only.
  const picks = script.sort ? [] : script.inline
  const inline = new Set(picks.map((pick) => branches[pick % branches.length]))
  /** A group comes with its members, and so do a few branches. */
  function send(item: Item): Item {
    const { children, ...fields } = item
    if (!children) return fields
    if (item.type === 'group') return { ...fields, children: children.map(send) }
    return { ...fields, isLeaf: false, ...(inline.has(item) && { children: children.map(send) }) }
  }

  function pageOf(key: Key | null, cursor = -Infinity) {
    const children = find(key)?.children ?? []
    const rest = children.filter((item) => ranks.get(item)! > cursor)
    const items = rest.slice(0, script.pageSize)
    return {
      items: items.map(send),
      next: rest.length > items.length ? ranks.get(items.at(-1)!) : null,
      total: script.hasTotal ? children.length : undefined,
    }
  }
  const pathsTo = (test: (item: Item) => boolean) =>
    allPaths().flatMap((path) => (test(path.at(-1)!) ? [path.map(send)] : []))

  function call(about: Pick<Call, 'kind' | 'name' | 'keys' | 'signal' | 'cursor'>, read) {
    log.push(`    ? ${about.name}`)
    return new Promise<never>((resolve, reject) => {
      const made: Call = {
        ...about,
        isOpen: true,
        early: freeze(read()),
        late: () => freeze(read()),
        answer: (answer) => ((made.isOpen = false), resolve(answer as never)),
        fail: (error) => ((made.isOpen = false), reject(error)),
      }
      calls.push(made)
    })
  }

  const source = createTreeSource<Item, number>({
    loadChildren(parent, { cursor, signal }) {
      const key = parent ? parent.key! : null
      const name = (parent ? printKey(key!) : '/') + (cursor === undefined ? '' : `@${cursor}`)
      return call({ kind: 'page', name, keys: [key], cursor, signal }, () => pageOf(key, cursor))
    },
    ...(script.hasPaths && {
      loadPaths: (keys, { signal }) =>
        call({ kind: 'paths', name: `paths ${printKeys(keys)}`, keys, signal }, () =>
          pathsTo(({ key }) => keys.includes(key!)),
        ),
    }),
    ...(script.hasSearch && {
      search: (text, { signal }) =>
        call({ kind: 'search', name: `search ${text}`, keys: [], signal }, () =>
          pathsTo((item) => isMatch(item, text)),
        ),
    }),
  })

  function takeOut(key: Key): Item {
    const path = pathOf(key)!
    const parent = path.at(-2) ?? top
    parent.children = parent.children!.filter((child) => child.key !== key)
    return path.at(-1)!
  }

  function putIn(item: Item, parent: Item, index: number): void {
    const children = (parent.children ??= [])
    const [before, after] = [children[index - 1], children[index]].map((each) => ranks.get(each!))
    ranks.set(item, ((before ?? (after ?? 0) - 2) + (after ?? (before ?? 0) + 2)) / 2)
    children.splice(index, 0, item)
    item.children?.forEach((child, at) => ranks.has(child) || ranks.set(child, at))
  }

  return {
    ...{ source, calls, top, all, find, pageOf },
    /** The calls that are neither over nor aborted. */
    open: () => calls.filter(({ isOpen, signal }) => isOpen && !signal.aborted),
    /** The whole tree, as `data`. */
    data: (): Item[] => structuredClone(top.children!),
    /** Moves, deletes or adds an item. Says what it did. */
    change(pick: number, otherPick: number): string {
      const { key } = all()[pick % all().length] ?? {}
      const isNew = key === undefined || otherPick % 5 === 3
      const item = isNew ? { key: `late${ranks.size}` } : takeOut(key)
      if (!isNew && otherPick % 5 === 4) return `deletes ${printKey(key)}`
      const targets = [top, ...all().filter(({ children }) => children)]
      const target = targets[otherPick % targets.length]!
      const index = (pick + otherPick) % (target.children!.length + 1)
      putIn(item, target, index)
      return `puts ${printKey(item.key!)} at ${index} in ${printKey(target.key ?? '/')}`
    },
  }
}

export const isMatch = ({ key, label, type }: Item, text: string): boolean =>
  type !== 'divider' && `${label ?? key}`.toLowerCase().includes(text)
