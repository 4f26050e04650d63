import { useTree, type Key } from '@espalier/react'
import { useState } from 'react'
import { granted, rights } from '../../shared/rights'

export default function Permissions() {
  const [checkedKeys, setCheckedKeys] = useState<Key[]>(granted)
  const [change, setChange] = useState<{ added: Key[]; removed: Key[] }>({ added: [], removed: [] })
  const tree = useTree({
    data: rights,
    defaultExpandedKeys: 'all',
    checkable: true,
    checkSpread: 'grant',
    checkedKeys,
    onCheckedKeysChange(keys, { added, removed }) {
      setCheckedKeys(keys)
      setChange({ added, removed })
    },
  })

  return (
    <div className="demo">
      <div className="panel">
        <div className="scroller" tabIndex={-1}>
          <ul {...tree.getTreeProps({ 'aria-label': 'Permissions', className: 'tree' })}>
            {tree.rows.map((row) => (
              <li key={row.id} {...row.props} className="row" style={{ '--level': row.level }}>
                <span {...row.toggleProps} />
                <span {...row.checkboxProps} />
                <span className="label">{row.label}</span>
                <span className="detail" aria-hidden>
                  {row.disabled ? 'owners only' : row.data.kind}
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
