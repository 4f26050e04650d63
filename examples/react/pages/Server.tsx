import type { Key } from 'espalier/react'
import { useState, useSyncExternalStore } from 'react'
import { onAddressChange, treeInAddress } from '../../shared/explorer'
import type { Switches } from '../../shared/server-api'
import { RequestLog } from '../components/RequestLog'
import { ServerExplorer } from '../components/ServerExplorer'
import { ServerSwitches } from '../components/ServerSwitches'

export default function Server() {
  const treeName = useSyncExternalStore(onAddressChange, treeInAddress)
  const [switches, setSwitches] = useState<Switches>({})
  const [value, setValue] = useState<Key[]>([])

  return (
    <div className="demo">
      <ServerExplorer treeName={treeName} switches={switches} value={value} onChange={setValue} />
      <div className="panel notes">
        <p className="hint">
          Scroll through Scans, search for “geneve”, or drag a note into the read-only folder.
        </p>
        <ServerSwitches value={switches} onChange={setSwitches} />
        <h2 id="value">Value</h2>
        <pre className="value short" role="region" aria-labelledby="value" tabIndex={0}>
          {JSON.stringify(value, null, 1)}
        </pre>
        <RequestLog />
      </div>
    </div>
  )
}
