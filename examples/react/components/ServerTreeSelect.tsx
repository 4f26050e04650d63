import { useSelect, type TreeSource } from 'espalier/react'
import { useId, useState } from 'react'
import { useController, type Control } from 'react-hook-form'
import type { Entry } from '../../shared/entries'
import type { Report } from '../../shared/report'
import { RowError } from './RowError'
import { SourceStatus } from './SourceStatus'
import { Tags } from './Tags'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  name: keyof Report
  control: Control<Report>
  source: TreeSource<Entry>
  maxKeys: number
  getCheckable(entry: Entry): boolean
}

export function ServerTreeSelect({ label, name, control, ...options }: Props) {
  const id = useId()
  const { field, fieldState } = useController({
    name,
    control,
    rules: { required: 'Choose at least one.' },
  })
  const { ref } = field
  const [isRefused, setRefused] = useState(false)
  const select = useSelect({
    ...options,
    name,
    required: true,
    checkable: true,
    announceChecks: true,
    checkStrategy: 'parent',
    checkedKeys: field.value,
    onCheckedKeysChange(keys) {
      setRefused(false)
      field.onChange(keys)
    },
    onMaxKeys: () => setRefused(true),
    onOpenChange: () => setRefused(false),
    onFocusLeave: field.onBlur,
    accordion: true,
    rowHeight: 28,
  })
  const { setAnchor, setPopup, style } = useDropdown()
  const popup = { ref: setPopup, style, tabIndex: 0, className: 'popup options' }
  const aria = { 'aria-invalid': fieldState.invalid, 'aria-describedby': `${id}-hint ${id}-error` }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <p id={`${id}-hint`} className={isRefused ? 'error' : 'hint'}>
        Up to {options.maxKeys}.{isRefused && ' Remove one first.'}
      </p>
      <div className="input tag-input" ref={setAnchor}>
        <Tags tags={select.tags} onRemove={select.remove} />
        <input {...select.getInputProps({ id, ref, placeholder: 'Search', ...aria })} />
      </div>
      <p id={`${id}-error`} className="error">
        {fieldState.error?.message}
      </p>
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
