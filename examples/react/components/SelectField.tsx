import { useSelect, type Key } from 'espalier/react'
import { useId } from 'react'
import type { Choice } from '../../shared/choices'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  name: string
  data: Choice[]
  defaultSelectedKeys?: Key[]
  rowHeight?: number
  required?: boolean
}

export function SelectField({ label, ...options }: Props) {
  const id = useId()
  const select = useSelect(options)
  const { setAnchor, setPopup, style } = useDropdown()

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <button {...select.getTriggerProps({ id, ref: setAnchor, className: 'button trigger' })}>
        {select.tags[0]?.label ?? 'Choose one'}
      </button>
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
              <div key={row.id} {...row.props} className="row">
                <span className="label">{row.label}</span>
              </div>
            ))}
          </div>
        </div>
      )}
      {select.hiddenInputs.map((props) => (
        <input key={props.value} {...props} />
      ))}
    </div>
  )
}
