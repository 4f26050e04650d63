import type { Key } from '@espalier/react'
import { useState } from 'react'
import { RegionPicker } from '../components/RegionPicker'

export default function Cascader() {
  const [value, setValue] = useState<Key[]>([])
  const [inline, setInline] = useState(false)

  return (
    <div className="demo">
      <div className="panel fields">
        <RegionPicker
          key={String(inline)}
          label="Regions"
          value={value}
          onChange={setValue}
          inline={inline}
        />
      </div>
      <div className="panel notes">
        <label>
          <input type="checkbox" checked={inline} onChange={() => setInline(!inline)} />
          Show the columns inline
        </label>
        <h2 id="value">Value</h2>
        <p className="hint">A search may run over several levels: try “spain / gal”.</p>
        <pre className="value" role="region" aria-labelledby="value" tabIndex={0}>
          {JSON.stringify(value, null, 1)}
        </pre>
      </div>
    </div>
  )
}
