import { useCascader } from '@espalier/react'
import { memo } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { OPTIONS } from './columns.js'

export { makeData, selectors } from './columns.js'

export function mount(element, { data, countRow }) {
  const Row = memo(function Row({ row }) {
    countRow()
    return (
      <li {...row.props}>
        <span {...row.checkboxProps} />
        {row.text}
      </li>
    )
  })

  function App() {
    const { columns } = useCascader({ data, ...OPTIONS })
    return (
      <div className="columns">
        {columns.map((column) => (
          <div key={column.id} className="scroller">
            <ul {...column.getProps({ 'aria-label': 'Options' })}>
              {column.rows.map((row) => (
                <Row key={row.id} row={row} />
              ))}
            </ul>
          </div>
        ))}
      </div>
    )
  }

  flushSync(() => createRoot(element).render(<App />))
}
