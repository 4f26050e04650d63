import { useCascader, type Key, type TreeSource } from '@espalier/react'
import { useId } from 'react'
import type { Entry } from '../../shared/entries'
import { RowError } from './RowError'
import { SourceStatus } from './SourceStatus'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  name: string
  source: TreeSource<Entry>
  value: Key[]
  onChange(value: Key[]): void
}

export function ServerCascader({ label, name, source, value, onChange }: Props) {
  const id = useId()
  const { columns, state, hiddenInputs, getInputProps, getPopupProps } = useCascader({
    source,
    name,
    selectedKeys: value,
    onSelectedKeysChange: onChange,
  })
  const { setAnchor, setPopup, style } = useDropdown()
  const input = { id, ref: setAnchor, className: 'input trigger', placeholder: 'Search' }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input {...getInputProps(input)} />
      {state.open && (
        <div {...getPopupProps({ ref: setPopup, style, className: 'popup' })}>
          <div className="columns">
            {columns.map((column) => (
              <div key={column.id} {...column.getProps({ className: 'options' })}>
                {column.rows.map((row) => (
                  <div key={row.id} {...row.props} className="row">
                    <span className="label">{row.text}</span>
                    <RowError error={row.error} />
                    {!state.filter && <span {...row.toggleProps} />}
                  </div>
                ))}
              </div>
            ))}
          </div>
          <SourceStatus state={state} isEmpty={!columns[0]?.rows.length} />
        </div>
      )}
      {hiddenInputs.map((props) => (
        <input key={props.value} {...props} />
      ))}
    </div>
  )
}
