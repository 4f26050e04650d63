import { useTree, type Key } from 'espalier/react'
import { useState } from 'react'
import { granted, rights } from '../../shared/rights'

export default function Permissions() {
  const [checkedKeys, setCheckedKeys] = useState<Key[]>(granted)
  const [change, setChange] = useState<{ added: Key[]; removed: Key[] }>({ added: [], removed: [] })
  const [readOnly, setReadOnly] = useState(false)
  const tree = useTree({
    data: rights,
    defaultExpandedKeys: 'all',
    checkable: true,
    checkSpread: 'grant',
    getCheckable: (right) => right.kind !== 'folder',
    getCheckDisabled: (right) => !!right.lock,
    readOnly,
    checkedKeys,
    onCheckedKeysChange(keys, { added, removed }) {
      setCheckedKeys(keys)
      setChange({ added, removed })
    },
  })
  const { checkState } = tree.state

  return (
    <div className="demo">
      <div className="panel">
        <div className="toolbar switches">
          <label>
            <input
              type="checkbox"
              ref={(input) => void (input && (input.indeterminate = checkState === 'mixed'))}
              checked={checkState === 'checked'}
              disabled={readOnly}
              onChange={() => tree.store[checkState === 'checked' ? 'uncheck' : 'check']('all')}
            />{' '}
            Grant all
          </label>
          <label>
            <input type="checkbox" checked={readOnly} onChange={() => setReadOnly(!readOnly)} />{' '}
            Read only
          </label>
        </div>
        <div className="scroller" tabIndex={-1}>
          <ul {...tree.getTreeProps({ 'aria-label': 'Permissions', className: 'tree' })}>
            {tree.rows.map((row) => (
              <li key={row.id} {...row.props} className="row" style={{ '--level': row.level }}>
                <span {...row.toggleProps} />
                <span {...row.checkboxProps} />
                <span className="label">{row.label}</span>
                <span className="detail" aria-hidden>
                  {row.data.lock ?? row.data.kind}
                </span>
              </li>
            ))}
          </ul>
        </div>
      </div>
      <div className="panel notes">
        <p>
          With <code>checkSpread: 'grant'</code>, checking a button also grants its page and module,
          and checking a page grants its buttons. Unchecking takes back only the row and what is
          inside it.
        </p>
        <p>
          A folder has no check box (<code>getCheckable</code>), and Home and Billing are locked (
          <code>getCheckDisabled</code>).
        </p>
        <h2 id="value">Value</h2>
        <pre className="value" role="region" aria-labelledby="value" tabIndex={0}>
          {JSON.stringify(checkedKeys, null, 1)}
        </pre>
        <h2>Last change</h2>
        <dl className="difference">
          <dt>Added</dt>
          <dd>{change.added.join(', ') || 'nothing'}</dd>
          <dt>Removed</dt>
          <dd>{change.removed.join(', ') || 'nothing'}</dd>
        </dl>
      </div>
    </div>
  )
}
