import type { Key } from 'espalier/react'
import { useState } from 'react'
import { loadDates, raffles, years } from '../../shared/paths'
import { REGION_RULES, rulesNamed } from '../../shared/region-rules'
import { PathPicker } from '../components/PathPicker'
import { RegionPicker } from '../components/RegionPicker'

export default function Cascader() {
  const [value, setValue] = useState<Key[]>([])
  const [inline, setInline] = useState(false)
  const [rules, setRules] = useState<string[]>([])
  const [day, setDay] = useState<Key[][]>([[2024, 2, 29]])
  const [ticket, setTicket] = useState<Key[][]>([])

  const toggleRule = (name: string) =>
    setRules(rules.includes(name) ? rules.filter((each) => each !== name) : [...rules, name])

  return (
    <>
      <div className="demo">
        <div className="panel fields">
          <RegionPicker
            key={String([inline, rules])}
            label="Regions"
            value={value}
            onChange={setValue}
            inline={inline}
            rules={rulesNamed(rules)}
          />
        </div>
        <div className="panel notes">
          <label>
            <input type="checkbox" checked={inline} onChange={() => setInline(!inline)} />
            Show the columns inline
          </label>
          <h2 id="rules">Rules</h2>
          <div className="switches" role="group" aria-labelledby="rules">
            {Object.keys(REGION_RULES).map((name) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={rules.includes(name)}
                  onChange={() => toggleRule(name)}
                />
                {name}
              </label>
            ))}
          </div>
          <h2 id="value">Value</h2>
          <p className="hint">A search may run over several levels: try “spain / gal”.</p>
          <pre className="value" role="region" aria-labelledby="value" tabIndex={0}>
            {JSON.stringify(value, null, 1)}
          </pre>
        </div>
      </div>
      <div className="demo">
        <div className="panel fields">
          <PathPicker
            label="Day"
            data={years}
            loadChildren={loadDates}
            paths={day}
            onChange={setDay}
          />
          <PathPicker label="Ticket" data={raffles} paths={ticket} onChange={setTicket} />
        </div>
        <div className="panel notes">
          <h2 id="paths">Paths</h2>
          <p className="hint">
            Months and days repeat their keys, and load when they are needed. The summer raffle has
            100,000 tickets, and those that are sold cannot be picked. Columns open under the mouse.
          </p>
          <pre className="value" role="region" aria-labelledby="paths" tabIndex={0}>
            {[...day, ...ticket].map((path) => JSON.stringify(path)).join('\n')}
          </pre>
        </div>
      </div>
    </>
  )
}
