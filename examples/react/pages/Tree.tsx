import { useTree, type CheckStrategy, type WidgetRow } from 'espalier/react'
import { memo, useState } from 'react'
import { regions, type Region } from '../../shared/regions'
import { strategies } from '../../shared/strategies'

// A row stays the same object until it changes, so memo skips all the others.
const RegionRow = memo(function RegionRow({ row }: { row: WidgetRow<Region> }) {
  return (
    <li {...row.props} className="row" style={{ '--level': row.level }}>
      <span {...row.toggleProps} />
      <span {...row.checkboxProps} />
      <span className="label">{row.label}</span>
      <span className="detail" aria-hidden>
        {row.key}
      </span>
    </li>
  )
})

export default function Tree() {
  const [checkStrategy, setCheckStrategy] = useState<CheckStrategy>('all')
  const tree = useTree({ data: regions, checkable: true, announceChecks: true, checkStrategy })
  const { checkedKeys } = tree.state

  return (
    <div className="demo">
      <div className="panel">
        <div className="scroller" tabIndex={-1}>
          <ul {...tree.getTreeProps({ 'aria-label': 'Regions', className: 'tree' })}>
            {tree.rows.map((row) => (
              <RegionRow key={row.id} row={row} />
            ))}
          </ul>
        </div>
      </div>
      <div className="panel notes">
        <fieldset className="choices">
          <legend>Strategy</legend>
          {strategies.map(({ name, meaning }) => (
            <label key={name}>
              <input
                type="radio"
                name="strategy"
                checked={name === checkStrategy}
                onChange={() => setCheckStrategy(name)}
              />
              <code>{name}</code> <span className="hint">{meaning}</span>
            </label>
          ))}
        </fieldset>
        <h2 id="value">Value</h2>
        <p role="status">Keys: {checkedKeys.length}</p>
        <pre className="value" role="region" aria-labelledby="value" tabIndex={0}>
          {JSON.stringify(checkedKeys, null, 1)}
        </pre>
      </div>
    </div>
  )
}
