import type { Key } from '../../index'
import type { Item } from '../../testing/notation'
import { flatten, freeze, printKey } from './items'

/**
 * A server with a whole tree, in which each key is once. It leaves out the children of the lazy
 * branches until it is asked for them. It never hears of the editor's edits.
 */
export function createBackend(tree: Item[], lazyPicks: number[]) {
  const top: Item = { children: structuredClone(tree) }
  const all = () => flatten(top.children)
  const branches = all().filter(({ type, children }) => children && !type)
  const lazy = new Set(lazyPicks.map((pick) => branches[pick % branches.length]))

  const send = (items: Item[]): Item[] =>
    items.map((item) => {
      const { children, ...fields } = item
      if (lazy.has(item)) return { ...fields, isLeaf: false }
      return children ? { ...fields, children: send(children) } : fields
    })

  function takeOut(item: Item): void {
    const parent = [top, ...all()].find(({ children }) => children?.includes(item))!
    parent.children = parent.children!.filter((child) => child !== item)
  }

  return {
    isLazy: (key: Key) => [...lazy].some((item) => item?.key === key),
    roots: () => freeze(send(top.children!)),
    childrenOf: (key: Key) => freeze(send(all().find((item) => item.key === key)?.children ?? [])),
    /** Moves an item, or now and then deletes it. Says what it did. */
    change(pick: number, targetPick: number): string | undefined {
      const item = all()[pick % all().length]
      if (!item) return
      takeOut(item)
      if (targetPick % 5 === 4) return `deletes ${printKey(item.key!)}`
      const targets = [top, ...all().filter(({ children }) => children)]
      const target = targets[targetPick % targets.length]!
      target.children!.push(item)
      return `moves ${printKey(item.key!)} into ${target === top ? 'the roots' : printKey(target.key!)}`
    },
  }
}
