import { stickyRows, useTree } from '@espalier/react'
import { memo, useEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ROW_HEIGHT } from './layout.js'

export { ESPALIER_SELECTORS as selectors } from './layout.js'

export function mount(element, { data, checked, isControlled, countRow }) {
  const Row = memo(function Row({ row }) {
    countRow()
    return (
      <li {...row.props} style={{ paddingInlineStart: row.level * 16 }}>
        <span {...row.toggleProps} />
        <span {...row.checkboxProps} />
        {row.label}
      </li>
    )
  })

  const app = {}

  function App() {
    const [checkedKeys, onCheckedKeysChange] = useState(checked)
    const [filter, setFilter] = useState('')
    const [isSticky, setSticky] = useState(false)
    useEffect(() => void (app.setSticky = setSticky), [])
    const tree = useTree({
      data,
      filter,
      checkable: true,
      defaultExpandedKeys: 'all',
      rowHeight: ROW_HEIGHT,
      sticky: isSticky ? stickyRows() : undefined,
      ...(isControlled ? { checkedKeys, onCheckedKeysChange } : { defaultCheckedKeys: checked }),
    })
    return (
      <>
        <div className="scroller">
          <ul {...tree.getTreeProps({ 'aria-label': 'Plants' })}>
            {tree.rows.map((row) => (
              <Row key={row.id} row={row} />
            ))}
          </ul>
        </div>
        <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      </>
    )
  }

  flushSync(() => createRoot(element).render(<App />))
  return app
}
