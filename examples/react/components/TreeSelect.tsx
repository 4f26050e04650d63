import { useSelect, type Key } from 'espalier/react'
import { useId } from 'react'
import type { Choice } from '../../shared/choices'
import { Tags } from './Tags'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  name: string
  data: Choice[]
  defaultCheckedKeys?: Key[]
  required?: boolean
}

export function TreeSelect({ label, ...options }: Props) {
  const id = useId()
  const select = useSelect({
    ...options,
    checkable: true,
    announceChecks: true,
    checkStrategy: 'parent',
    rowHeight: 28,
  })
  const { setAnchor, setPopup, style } = useDropdown()

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input tag-input" ref={setAnchor}>
        <Tags tags={select.tags} onRemove={select.remove} />
        <input {...select.getInputProps({ id, placeholder: 'Search' })} />
        {select.tags.length > 0 && (
          <button type="button" className="hint" onClick={select.clear}>
            Clear
          </button>
        )}
      </div>
      {select.state.open && (
        <div
          {...select.getPopupProps({
            ref: setPopup,
            style,
            tabIndex: 0,
            className: 'popup options',
          })}
        >
          <div {...select.getListProps()}>
            {select.rows.map((row) => (
              <div key={row.id} {...row.props} className="row" style={{ '--level': row.level }}>
                <span {...row.toggleProps} />
                <span {...row.checkboxProps} />
                <span className="label">{row.label}</span>
              </div>
            ))}
          </div>
          <p className="hint no-match">{select.rowCount === 0 && 'No match'}</p>
        </div>
      )}
      {select.hiddenInputs.map((props) => (
        <input key={props.value} {...props} />
      ))}
    </div>
  )
}
