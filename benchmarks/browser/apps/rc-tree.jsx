import Tree from 'rc-tree'
import 'rc-tree/assets/index.css'
import { useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ROW_HEIGHT, VIEWPORT_HEIGHT } from './layout.js'

export const selectors = {
  scroller: '.rc-tree-list-holder',
  row: '.rc-tree-list-holder [role="treeitem"]',
  activeRow: '.rc-tree-treenode-active',
  toggle: '.rc-tree-switcher',
  checkbox: '.rc-tree-checkbox',
}

export function mount(element, { data, checked, isControlled, countRow }) {
  function titleRender({ label }) {
    countRow()
    return label
  }

  function App() {
    const [checkedKeys, onCheck] = useState(checked)
    return (
      <Tree
        treeData={data}
        checkable
        selectable={false}
        showIcon={false}
        defaultExpandAll
        height={VIEWPORT_HEIGHT}
        itemHeight={ROW_HEIGHT}
        titleRender={titleRender}
        {...(isControlled ? { checkedKeys, onCheck } : { defaultCheckedKeys: checked })}
      />
    )
  }

  flushSync(() => createRoot(element).render(<App />))
}
