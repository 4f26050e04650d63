import { useTree } from 'espalier/react'
import { useEffect, useState } from 'react'
import { keepState } from '../../shared/keep-state'
import { fetchFeatures, type Feature } from '../../shared/mdn'

// A branch with no children is one that is still to be loaded.
const platform: Feature[] = [{ key: '', label: 'The web platform', isLeaf: false }]

export default function Lazy() {
  const [fail, setFail] = useState(false)
  const { rows, state, store, getTreeProps } = useTree({
    data: platform,
    defaultExpandedKeys: [''],
    loadChildren: (feature, { signal }) => fetchFeatures(feature.key, { signal, fail }),
    checkable: true,
    checkStrategy: 'parent',
    rowHeight: 28,
  })
  useEffect(() => keepState(store, 'react-features'), [store])

  return (
    <div className="demo">
      <div className="panel">
        <div className="toolbar">
          <label>
            <input type="checkbox" role="switch" checked={fail} onChange={() => setFail(!fail)} />
            Make requests fail
          </label>
        </div>
        <div className="scroller" tabIndex={-1}>
          <ul {...getTreeProps({ 'aria-label': 'Features', className: 'tree' })}>
            {rows.map((row) => (
              <li key={row.id} {...row.props} className="row" style={{ '--level': row.level }}>
                <span {...row.toggleProps} />
                <span {...row.checkboxProps} />
                <span className="label">{row.label}</span>{' '}
                {row.error instanceof Error && (
                  <span className="label error">{row.error.message}. Open it to try again.</span>
                )}
              </li>
            ))}
          </ul>
        </div>
      </div>
      <div className="panel notes">
        <h2 id="value">Value</h2>
        <p className="hint">Tick a branch before it has loaded, and its children arrive ticked.</p>
        <pre className="value" role="region" aria-labelledby="value" tabIndex={0}>
          {JSON.stringify(state.checkedKeys, null, 1)}
        </pre>
      </div>
    </div>
  )
}
