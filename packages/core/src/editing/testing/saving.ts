import { vi } from 'vitest'
import {
  createTreeEditor,
  type TreeEditorOptions,
  type TreeNode,
  type TreeStoreOptions,
} from '../../index'
import { example, text } from '../../testing/example'
import type { Item } from '../../testing/notation'
import { settled } from '../../testing/server'

/** Nodes in the notation, with `=` before a label that is not the key. */
export function shapeOf(nodes: readonly TreeNode<Item>[]): string {
  return nodes
    .map(({ key, label, children }) => {
      const below = children.length > 0 ? `(${shapeOf(children)})` : ''
      return `${key}${label === String(key) ? '' : `=${label}`}${below}`
    })
    .join(' ')
}

interface Options extends Partial<TreeStoreOptions<Item>> {
  /** What `onEdit` returns. Default: a promise that the test settles. */
  answer?: boolean
  historyLimit?: number
}

/** An example whose editor has `onEdit`. */
export function saving(tree: string | null, { answer, historyLimit, ...options }: Options = {}) {
  const made = example(tree, options)
  const { store } = made
  const calls: { resolve(value: unknown): void; reject(error: unknown): void }[] = []
  const onEdit = vi.fn<NonNullable<TreeEditorOptions<Item>['onEdit']>>(
    () => answer ?? new Promise((resolve, reject) => calls.push({ resolve, reject })),
  )
  const onEditError = vi.fn()
  const onDataChange = made.onData
  return {
    ...made,
    editor: createTreeEditor(store, { onDataChange, onEdit, onEditError, historyLimit }),
    onEdit,
    onEditError,
    shape: () => shapeOf(store.tree.roots),
    pending: () => text(store.tree.flatten().filter(({ key }) => store.getRow(key)!.pending)),
    accept: (value?: unknown) => (calls.shift()!.resolve(value), settled()),
    reject: (error: unknown) => (calls.shift()!.reject(error), settled()),
  }
}
