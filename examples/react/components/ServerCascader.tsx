import { useCascader, type TreeSource } from 'espalier/react'
import { useId } from 'react'
import { useController, type Control } from 'react-hook-form'
import type { Entry } from '../../shared/entries'
import type { Report } from '../../shared/report'
import { RowError } from './RowError'
import { SourceStatus } from './SourceStatus'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  name: keyof Report
  control: Control<Report>
  source: TreeSource<Entry>
  getSelectable(entry: Entry): boolean
}

export function ServerCascader({ label, name, control, ...options }: Props) {
  const id = useId()
  const { field, fieldState } = useController({ name, control, rules: { required: 'Choose one.' } })
  const { ref } = field
  const { columns, state, hiddenInputs, getInputProps, getPopupProps } = useCascader({
    ...options,
    name,
    required: true,
    selectedKeys: field.value,
    onSelectedKeysChange: field.onChange,
    onFocusLeave: field.onBlur,
  })
  const { setAnchor, setPopup, style } = useDropdown()
  const aria = { 'aria-invalid': fieldState.invalid, 'aria-describedby': `${id}-error` }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input tag-input" ref={setAnchor}>
        <input {...getInputProps({ id, ref, placeholder: 'Search', ...aria })} />
      </div>
      <p id={`${id}-error`} className="error">
        {fieldState.error?.message}
      </p>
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
