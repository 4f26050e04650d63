import type { EditableTreeOptions, TreeWidgetOptions } from '@espalier/core'
import type { EditableRow, useEditableTree, useTree, WidgetRow } from '@espalier/react'
import type { ComponentType, ReactNode } from 'react'
import { parse, type Item } from '../../packages/core/src/testing/notation'
import { WithEditableTree, WithTree, press, render, user, type Given } from './harness'

export { parse, keys } from '../../packages/core/src/testing/notation'
export * from '../../packages/core/src/testing/page'

/** Options for a tree that starts with every branch open. */
export const OPEN = { defaultExpandedKeys: 'all' } as const

interface Markup {
  treeProps?: object
  /** Rendered in each row, after the label. */
  extra?: (row: WidgetRow<Item>) => ReactNode
}

function drawTree(tree: ReturnType<typeof useTree<Item>>, { treeProps, extra }: Markup) {
  return (
    <ul {...tree.getTreeProps({ 'aria-label': 'Items', ...treeProps })}>
      {tree.rows.map((row: EditableRow<Item>) => (
        <li key={row.id} {...row.props}>
          <span {...row.toggleProps} />
          <span {...row.checkboxProps} />
          {row.renameProps ? <input {...row.renameProps} /> : row.label}
          {extra?.(row)}
        </li>
      ))}
    </ul>
  )
}

export function Tree({ treeProps, extra, ...options }: Given<TreeWidgetOptions<Item>> & Markup) {
  return <WithTree {...options}>{(tree) => drawTree(tree, { treeProps, extra })}</WithTree>
}

/** Renders a tree in a scroller between two buttons. */
function renderWith<Options, View>(With: ComponentType) {
  return async (items: string | Item[], first: Partial<Options> & Markup = {}) => {
    let latest: View
    let props = { data: typeof items === 'string' ? parse(items) : items, ...first }
    const page = ({ treeProps, extra, ...options }: Markup) => (
      <>
        <button>before</button>
        <div style={{ overflowY: 'auto' }}>
          <With {...options}>{(tree) => drawTree((latest = tree), { treeProps, extra })}</With>
        </div>
        <button>after</button>
      </>
    )
    const { rerender, unmount } = await render(page(props))
    return {
      unmount,
      view: () => latest,
      update: (changes: Partial<Options> & Markup) =>
        rerender(page((props = { ...props, ...changes }))),
    }
  }
}

export const renderTree = renderWith<TreeWidgetOptions<Item>, ReturnType<typeof useTree<Item>>>(
  WithTree,
)
export const renderEditable = renderWith<
  EditableTreeOptions<Item>,
  ReturnType<typeof useEditableTree<Item>>
>(WithEditableTree)

/** Tabs into the tree, and presses keys. */
export async function enter(keys = ''): Promise<void> {
  await user.tab()
  await user.tab()
  if (keys) await press(keys)
}
