import type { Edit, EditDetails, Key } from '@espalier/core'
import type { Item } from '../../../core/src/testing/notation'

/** Something that a server has been asked, and has not answered yet. */
export interface Question {
  edits?: Edit<Item>[]
  cause?: EditDetails['cause']
  answer(isYes: boolean): void
}

export const keysIn = (items: readonly Item[]): Key[] =>
  items.flatMap(({ key, children = [] }) => [key!, ...keysIn(children)])

/** A server that holds a whole tree, and applies the edits that it accepts, in order. */
export function paneServer(items: Item[], onInsert: (key: Key) => void) {
  const top: Item = { children: structuredClone(items) }
  const questions: Question[] = []

  function parentOf(key: Key, branch = top): Item | undefined {
    const { children = [] } = branch
    if (children.some((child) => child.key === key)) return branch
    return children.map((child) => parentOf(key, child)).find(Boolean)
  }
  const find = (key: Key | null) =>
    key === null ? top : parentOf(key)?.children!.find((child) => child.key === key)

  function take(key: Key): Item {
    const siblings = parentOf(key)!.children!
    return siblings.splice(siblings.indexOf(find(key)!), 1)[0]!
  }

  function apply(edit: Edit<Item>): void {
    if (edit.type === 'update') return void (find(edit.key)!.label = edit.item.label)
    const moved = edit.type === 'insert' ? structuredClone(edit.items) : edit.keys.map(take)
    if (edit.type === 'remove') return
    if (edit.type === 'insert') keysIn(moved).forEach(onInsert)
    const siblings = find(edit.parentKey)!.children!
    siblings.splice(siblings.findIndex(({ key }) => key === edit.afterKey) + 1, 0, ...moved)
  }

  /** Like a real one, it has no use for keys that it does not know, or has already. */
  const fits = (edit: Edit<Item>): boolean =>
    edit.type === 'insert'
      ? !keysIn(edit.items).some(find)
      : (edit.type === 'update' ? [edit.key] : edit.keys).every(find)

  const ask = <Answer>(work: () => Answer, about?: Omit<Question, 'answer'>) =>
    new Promise<Answer>((resolve, reject) => {
      const answer = (isYes: boolean) => (isYes ? resolve(work()) : reject(new Error('No.')))
      questions.push({ ...about, answer })
    })

  const childrenOf = (parent: Item | null) =>
    (find(parent && parent.key!)?.children ?? []).map((item) => ({ ...item, children: undefined }))

  const save = (edits: Edit<Item>[]) => edits.every((edit) => fits(edit) && (apply(edit), true))

  return {
    items: top.children!,
    questions,
    save,
    childrenOf,
    onEdit: (edits: Edit<Item>[], { cause }: EditDetails) =>
      ask(() => save(edits), { edits, cause }),
    loadChildren: (parent: Item) => ask(() => childrenOf(parent)),
    /** Two at a time. The cursor is the keys that have been sent, so that edits do not shift it. */
    loadPage: (parent: Item | null, { cursor = [] }: { cursor?: Key[] }) =>
      ask(() => {
        const rest = childrenOf(parent).filter(({ key }) => !cursor.includes(key!))
        const items = rest.slice(0, 2)
        return { items, next: rest.length > 2 ? [...cursor, ...keysIn(items)] : null }
      }),
  }
}
