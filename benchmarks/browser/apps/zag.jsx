import { useVirtualizer } from '@tanstack/react-virtual'
import { normalizeProps, useMachine } from '@zag-js/react'
import * as treeView from '@zag-js/tree-view'
import { useRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ROW_HEIGHT } from './layout.js'

export const selectors = {
  scroller: '.scroller',
  row: '.row',
  activeRow: '.row:focus',
  toggle: '.toggle',
  checkbox: '.checkbox',
}

export function mount(element, { data, checked, expanded, countRow }) {
  const collection = treeView.collection({
    rootNode: { key: 'root', label: '', children: data },
    nodeToValue: (node) => node.key,
    nodeToString: (node) => node.label,
  })

  function Row({ api, entry, top }) {
    countRow()
    const props = entry.node.children ? api.getBranchControlProps(entry) : api.getItemProps(entry)
    const style = { position: 'absolute', top, paddingInlineStart: entry.indexPath.length * 16 }
    return (
      <div {...props} className="row" style={style}>
        {entry.node.children && <span {...api.getBranchTriggerProps(entry)} className="toggle" />}
        <span {...api.getNodeCheckboxProps(entry)} className="checkbox" />
        {entry.node.label}
      </div>
    )
  }

  function App() {
    const scroller = useRef(null)
    const service = useMachine(treeView.machine, {
      id: 'plants',
      collection,
      defaultExpandedValue: expanded,
      defaultCheckedValue: checked,
      scrollToIndexFn: ({ index }) => virtualizer.scrollToIndex(index),
    })
    const api = treeView.connect(service, normalizeProps)
    const entries = api.getVisibleNodes()
    const virtualizer = useVirtualizer({
      count: entries.length,
      getScrollElement: () => scroller.current,
      estimateSize: () => ROW_HEIGHT,
    })
    return (
      <div {...api.getRootProps()}>
        <div {...api.getTreeProps()} ref={scroller} className="scroller">
          <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
            {virtualizer.getVirtualItems().map(({ index, start }) => (
              <Row key={entries[index].node.key} api={api} entry={entries[index]} top={start} />
            ))}
          </div>
        </div>
      </div>
    )
  }

  flushSync(() => createRoot(element).render(<App />))
}
