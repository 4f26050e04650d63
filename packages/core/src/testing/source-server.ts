import { createTreeSource, type Key } from '../index'
import { parse, type Item } from './notation'
import { settled } from './server'

export interface Call {
  /** `a` for a branch's first page, `a@2` for a later one, `/` for the roots, `paths a b`, `search a`. */
  name: string
  signal: AbortSignal
  isOpen: boolean
  /** With the truth as it was when the call was made, unless given something else. */
  answer(instead?: unknown): Promise<void>
  fail(error: unknown): Promise<void>
}

export interface ServerOptions {
  /** Default: 2. */
  pageSize?: number
  hasTotal?: boolean
  hasPaths?: boolean
  hasSearch?: boolean
}

/** A source over a whole tree, whose calls the test answers itself, in any order. */
export function sourceServer(
  tree: string | Item[],
  { pageSize = 2, hasTotal = true, hasPaths = true, hasSearch = true }: ServerOptions = {},
) {
  const calls: Call[] = []
  const alone = ({ children, ...item }: Item): Item =>
    children ? { ...item, isLeaf: false } : item

  function allPaths(items = server.items, above: Item[] = []): Item[][] {
    return items.flatMap((item) => [
      [...above, item],
      ...allPaths(item.children ?? [], [...above, item]),
    ])
  }
  const pathsTo = (test: (item: Item) => boolean) =>
    allPaths().flatMap((path) => (test(path.at(-1)!) ? [path.map(alone)] : []))

  function pageOf(parent: Item | null, start: number) {
    const found =
      parent &&
      allPaths()
        .find((path) => path.at(-1)!.key === parent.key)
        ?.at(-1)
    const all = parent ? (found?.children ?? []) : server.items
    const end = start + pageSize
    return {
      items: all.slice(start, end).map(alone),
      next: end < all.length ? end : null,
      total: hasTotal ? all.length : undefined,
    }
  }

  function call<Answer>(name: string, signal: AbortSignal, truth: Answer): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const end = (settle: () => void) => ((made.isOpen = false), settle(), settled())
      const made: Call = {
        ...{ name, signal, isOpen: true },
        answer: (...instead) => end(() => resolve((instead.length ? instead[0] : truth) as Answer)),
        fail: (error) => end(() => reject(error)),
      }
      calls.push(made)
    })
  }

  const source = createTreeSource<Item, number>({
    loadChildren: (parent, { cursor, signal }) =>
      call(
        `${parent?.key ?? '/'}${cursor ? `@${cursor}` : ''}`,
        signal,
        pageOf(parent, cursor ?? 0),
      ),
    ...(hasPaths && {
      loadPaths: (keys: Key[], { signal }) =>
        call(
          `paths ${keys.join(' ')}`,
          signal,
          pathsTo(({ key }) => keys.includes(key!)),
        ),
    }),
    ...(hasSearch && {
      search: (text: string, { signal }) =>
        call(
          `search ${text}`,
          signal,
          pathsTo(({ key, label }) => `${label ?? key}`.includes(text)),
        ),
    }),
  })

  const server = {
    /** What it holds. A test may change it. */
    items: typeof tree === 'string' ? parse(tree) : tree,
    source,
    calls,
    /** The calls that are neither over nor aborted. */
    open: () => calls.filter(({ isOpen, signal }) => isOpen && !signal.aborted),
    /** The names of all calls so far. */
    log: () => calls.map(({ name }) => name).join(', '),
    /** The latest call with this name. */
    call(name: string): Call {
      const found = calls.findLast((each) => each.name === name)
      if (!found) throw new Error(`There is no call "${name}" among: ${server.log()}`)
      return found
    },
    /** Answers truly until nothing more is asked. */
    async answerAll() {
      for (let next; (next = server.open()[0]);) await next.answer()
    },
  }
  return server
}
