import { useSelect, type Key, type TreeSource } from '@espalier/react'
import { useId } from 'react'
import type { Entry } from '../../shared/entries'
import { RowError } from './RowError'
import { SourceStatus } from './SourceStatus'
import { Tags } from './Tags'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  name: string
  source: TreeSource<Entry>
  value: Key[]
  onChange(value: Key[]): void
}

export function ServerTreeSelect({ label, name, source, value, onChange }: Props) {
  const id = useId()
  const select = useSelect({
    source,
    name,
    checkable: true,
    announceChecks: true,
    checkStrategy: 'parent',
    checkedKeys: value,
    onCheckedKeysChange: onChange,
    rowHeight: 28,
  })
  const { setAnchor, setPopup, style } = useDropdown()
  const popup = { ref: setPopup, style, tabIndex: 0, className: 'popup options' }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input tag-input" ref={setAnchor}>
        <Tags tags={select.tags} onRemove={select.remove} />
        <input {...select.getInputProps({ id, placeholder: 'Search' })} />
      </div>
      {select.state.open && (
        <div {...select.getPopupProps(popup)}>
          <div {...select.getListProps()}>
            {select.rows.map((row) => (
              <div key={row.id} {...row.props} className="row" style={{ '--level': row.level }}>
                <span {...row.toggleProps} />
                <span {...row.checkboxProps} />
                <span className="label">{row.label}</span>
                <RowError error={row.error} />
              </div>
            ))}
          </div>
          <SourceStatus state={select.state} isEmpty={select.rowCount === 0} />
        </div>
      )}
      {select.hiddenInputs.map((props) => (
        <input key={props.value} {...props} />
      ))}
    </div>
  )
}
