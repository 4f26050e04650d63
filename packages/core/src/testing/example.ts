import { expect, vi } from 'vitest'
import {
  createTreeEditor,
  createTreeStore,
  TreeError,
  type Key,
  type TreeErrorCode,
  type TreeStoreOptions,
} from '../index'
import { parse, type Item } from './notation'
import { fakeServer } from './server'

/** Keys as text, to compare with a line in the notation. */
export const text = (keys: readonly (Key | { key: Key })[]): string =>
  keys.map((key) => (typeof key === 'object' ? key.key : key)).join(' ')

/** A checkable store with an editor, a server and a subscriber, and a spy on every callback. */
export function example(tree: string | null, options: Partial<TreeStoreOptions<Item>> = {}) {
  const { requests, loadChildren } = fakeServer()
  const [onChecked, onExpanded, onSelected] = [vi.fn(), vi.fn(), vi.fn()]
  const [onData, listener] = [vi.fn(), vi.fn()]
  const store = createTreeStore<Item>({
    data: tree === null ? null : parse(tree),
    checkable: true,
    selectionMode: 'multiple',
    loadChildren,
    onCheckedKeysChange: onChecked,
    onExpandedKeysChange: onExpanded,
    onSelectedKeysChange: onSelected,
    ...options,
  })
  const editor = createTreeEditor(store, { onDataChange: onData })
  store.subscribe(listener)
  return {
    ...{ store, editor, requests, onChecked, onExpanded, onSelected, onData, listener },
    value: () => text(store.getCheckedKeys()),
    rows: () => text(store.getRows()),
    row: (key: Key) => store.getRow(key)!,
    stateOf: (key: Key) => store.getRow(key)!.checkState,
    setData: (next: string) => store.setOptions({ data: parse(next) }),
    /** Answers the latest request for a branch. */
    answer: (key: Key, children: string) =>
      requests.findLast((request) => request.key === key)!.answer(parse(children)),
  }
}

/** Expects a call to throw a `TreeError` with this code, and gives its message. */
export function refusal(code: TreeErrorCode, run: () => unknown): string {
  try {
    run()
  } catch (error) {
    expect(error).toBeInstanceOf(TreeError)
    expect(error).toMatchObject({ name: 'TreeError', code })
    return (error as TreeError).message
  }
  return expect.unreachable(`Nothing was thrown, where ${code} was due.`)
}
