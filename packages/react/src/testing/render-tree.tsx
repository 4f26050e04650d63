import type { EditableTreeOptions, TreeWidgetOptions } from '@espalier/core'
import { cleanup, render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode, type ReactNode } from 'react'
import { afterEach } from 'vitest'
import { parse, type Item } from '../../../core/src/testing/notation'
import { useEditableTree, useTree, type EditableRow, type WidgetRow } from '../index'

export { parse, keys } from '../../../core/src/testing/notation'
export * from '../../../core/src/testing/page'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
afterEach(cleanup)

interface Markup {
  treeProps?: object
  /** Rendered in each row, after the label. */
  extra?: (row: WidgetRow<Item>) => ReactNode
}

export function Rows({ tree, treeProps, extra }: Markup & { tree: ReturnType<typeof useTree> }) {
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

export function Tree({ treeProps, extra, ...options }: TreeWidgetOptions<Item> & Markup) {
  return <Rows tree={useTree(options)} treeProps={treeProps} extra={extra} />
}

/** Renders, under StrictMode, a tree in a scroller between two buttons. */
function renderWith<Options, View>(useHook: (options: Options) => View) {
  return (items: string | Item[], first: Partial<Options> & Markup = {}) => {
    const views: View[] = []
    let props = { data: typeof items === 'string' ? parse(items) : items, ...first }
    function App({ treeProps, extra, ...options }: Markup) {
      const tree = useHook(options as Options)
      views.push(tree)
      return <Rows tree={tree} treeProps={treeProps} extra={extra} />
    }
    const page = () => (
      <StrictMode>
        <button>before</button>
        <div style={{ overflowY: 'auto' }}>
          <App {...props} />
        </div>
        <button>after</button>
      </StrictMode>
    )
    const { rerender, unmount } = render(page())
    const user = userEvent.setup({ delay: null })
    return {
      user,
      unmount,
      view: () => views.at(-1)!,
      /** Tabs into the tree, and presses keys. */
      async enter(keys = '') {
        await user.tab()
        await user.tab()
        if (keys) await user.keyboard(keys)
      },
      update(changes: Partial<Options> & Markup) {
        props = { ...props, ...changes }
        rerender(page())
      },
    }
  }
}

export const renderTree = renderWith<TreeWidgetOptions<Item>, ReturnType<typeof useTree<Item>>>(
  useTree,
)
export const renderEditable = renderWith<
  EditableTreeOptions<Item>,
  ReturnType<typeof useEditableTree<Item>>
>(useEditableTree)

/** Options for a tree that starts with every branch open. */
export const OPEN = { defaultExpandedKeys: 'all' } as const
