import { useTree } from 'espalier/react'
import { useRef, type SubmitEvent } from 'react'
import { plantOrchards } from '../../shared/million'

const orchards = plantOrchards()

export default function Million() {
  const list = useRef<HTMLUListElement>(null)
  const { rows, rowCount, store, getTreeProps } = useTree({
    data: orchards,
    checkable: true,
    rowHeight: 28,
  })

  function jump(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const key = Number(new FormData(event.currentTarget).get('key'))
    store.reveal(key)
    store.focus(key)
    list.current?.focus({ preventScroll: true })
  }

  return (
    <div className="demo">
      <div className="panel">
        <div className="toolbar">
          <button className="button" onClick={() => store.expand('all')}>
            Open all
          </button>
          <button className="button" onClick={() => store.collapse('all')}>
            Close all
          </button>
          <button className="button" onClick={() => store.check('all')}>
            Tick all
          </button>
          <button className="button" onClick={() => store.uncheck('all')}>
            Untick all
          </button>
        </div>
        <div className="scroller" tabIndex={-1}>
          <ul {...getTreeProps({ 'aria-label': 'Orchards', className: 'tree' })} ref={list}>
            {rows.map((row) => (
              <li key={row.id} {...row.props} className="row" style={{ '--level': row.level }}>
                <span {...row.toggleProps} />
                <span {...row.checkboxProps} />
                <span className="label">{row.label}</span>
                <span className="detail" aria-hidden>
                  {row.key}
                </span>
              </li>
            ))}
          </ul>
        </div>
      </div>
      <div className="panel notes">
        <h2>Rows</h2>
        <p role="status" className="figure">
          {rowCount.toLocaleString('en')}
        </p>
        <p className="hint">{rows.length} of them are in the DOM.</p>
        <h2>Jump to a node</h2>
        <form className="inline" onSubmit={jump}>
          <label>
            Key
            <input
              className="input"
              name="key"
              type="number"
              min={1}
              max={1_000_000}
              defaultValue={654_321}
              required
            />
          </label>
          <button className="button">Jump</button>
        </form>
      </div>
    </div>
  )
}
