import userEvent from '@testing-library/user-event'
import { cleanup, render } from '@testing-library/vue'
import { afterEach } from 'vitest'
import { defineComponent, h, nextTick, type VNode } from 'vue'
import type { Item } from '../../../core/src/testing/notation'
import { shown } from '../../../core/src/testing/page'
import { useEditableTree, useTree, type EditableRow } from '../index'

export { parse } from '../../../core/src/testing/notation'
export * from '../../../core/src/testing/page'

afterEach(cleanup)

/** Options for a tree that starts with every branch open. */
export const OPEN = { defaultExpandedKeys: 'all' } as const

/** The labels of the rows after the next render. */
export const shownNext = (): Promise<string> => nextTick().then(() => shown())

function renderRow(row: EditableRow<Item>): VNode {
  return h('li', { key: row.id, ...row.props }, [
    h('span', row.toggleProps),
    h('span', row.checkboxProps),
    row.renameProps ? h('input', row.renameProps) : row.label,
  ])
}

/** A component with a tree in a scroller. */
export function treeComponent(useIt: () => ReturnType<typeof useTree>, treeProps = {}) {
  return defineComponent(() => {
    const { rows, getTreeProps } = useIt()
    return () =>
      h(
        'div',
        { style: 'overflow-y: auto' },
        h('ul', getTreeProps(treeProps), rows.value.map(renderRow)),
      )
  })
}

function renderWith<Options, View>(use: (options: Options) => View) {
  return async (options: Options, treeProps = {}) => {
    let tree!: View
    const { unmount } = render(treeComponent(() => (tree = use(options)), treeProps))
    await nextTick()
    return { tree, unmount, user: userEvent.setup() }
  }
}

export const renderTree = renderWith(useTree<Item>)
export const renderEditable = renderWith(useEditableTree<Item>)
