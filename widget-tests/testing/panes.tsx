// Two editable trees side by side, and the system's clipboard, which happy-dom does not have.
import type { EditableTreeOptions } from '@espalier/core'
import type { useEditableTree } from '@espalier/react'
import { onTestFinished } from 'vitest'
import type { Item } from '../../packages/core/src/testing/notation'
import { WithEditableTree, act, dispatch, fireEvent, render, screen } from './harness'
import { parse } from './render-tree'

type Side = 'left' | 'right'
type Options = Partial<EditableTreeOptions<Item>>

export const said = () => screen.getByRole('status').textContent.trim()

/** Gives `a` the key `a+`. */
export const copyItem = (item: Item): Item => ({ ...item, key: `${item.key}+` })

const outlineOf = (nodes: readonly { label: string; children: never[] }[]): string =>
  nodes
    .map(({ label, children }) =>
      children.length > 0 ? `${label}(${outlineOf(children)})` : label,
    )
    .join(' ')

/** The trees are in one group, and start with every branch open. */
export async function renderPanes(
  left: string,
  right: string,
  first: Partial<Record<Side | 'both', Options>> = {},
) {
  const views = {} as Record<Side, ReturnType<typeof useEditableTree<Item>>>
  const common = { dragGroup: 'files', defaultExpandedKeys: 'all', ...first.both }
  const options: Record<Side, Options | null> = {
    left: { data: parse(left), ...common, ...first.left },
    right: { data: parse(right), ...common, ...first.right },
  }
  const pane = (side: Side) => (
    <div key={side}>
      {options[side] && (
        <WithEditableTree {...options[side]}>
          {(tree) => (
            <ul {...(views[side] = tree).getTreeProps({ 'aria-label': side })}>
              {tree.rows.map((row) => (
                <li key={row.id} {...row.props}>
                  {row.renameProps ? <input {...row.renameProps} /> : row.label}
                </li>
              ))}
            </ul>
          )}
        </WithEditableTree>
      )}
    </div>
  )
  const page = () => <div>{[pane('left'), pane('right')]}</div>
  const { rerender } = await render(page())
  return {
    views,
    /** All nodes of both trees, hidden ones too: `a(b) | c`. */
    outline: () =>
      [views.left, views.right]
        .map(({ store }) => outlineOf(store.tree.roots))
        .join(' | ')
        .trim(),
    /** Null unmounts the tree. */
    update(side: Side, changes: Options | null) {
      options[side] = changes && { ...options[side], ...changes }
      return rerender(page())
    },
  }
}

export function dataOf(contents: Record<string, string> | File[]): DataTransfer {
  const data = new DataTransfer()
  if (!Array.isArray(contents)) {
    for (const [type, text] of Object.entries(contents)) data.setData(type, text)
    return data
  }
  for (const file of contents) data.items.add(file)
  return Object.defineProperty(data, 'types', { value: ['Files'] })
}

/** Gives the page a clipboard for the length of a test. */
export function fakeClipboard() {
  const clipboard = { data: dataOf({}) }
  document.execCommand = (command) => {
    const clipboardData = dataOf({})
    const event = new ClipboardEvent(command, { clipboardData, bubbles: true, cancelable: true })
    if (!document.body.dispatchEvent(event)) clipboard.data = clipboardData
    return true
  }
  onTestFinished(() => void Reflect.deleteProperty(document, 'execCommand'))
  return clipboard
}

/** Presses Ctrl and a key on an element. For V, the browser's `paste` event follows, if it may. */
export async function ctrlOn(
  element: HTMLElement,
  key: string,
  clipboard?: { data: DataTransfer },
) {
  await act(() => element.focus())
  const isLeftAlone = await fireEvent.keyDown(element, { key, ctrlKey: true })
  if (isLeftAlone && key === 'v' && clipboard) {
    const init = { clipboardData: clipboard.data, bubbles: true, cancelable: true }
    await dispatch(document.body, new ClipboardEvent('paste', init))
  }
  return isLeftAlone
}
