import { useCascader, type Key } from 'espalier/react'
import { useId } from 'react'
import type { Rules } from '../../shared/region-rules'
import { regions } from '../../shared/regions'
import { Tags } from './Tags'
import { useDropdown } from './use-dropdown'

const data = regions.filter((country) => country.children?.length)

interface Props {
  label: string
  value: Key[]
  onChange(value: Key[]): void
  inline?: boolean
  rules?: Rules
}

export function RegionPicker({ label, value, onChange, inline, rules }: Props) {
  const id = useId()
  const { columns, tags, state, remove, getInputProps, getPopupProps } = useCascader({
    data,
    inline,
    ...rules,
    checkable: true,
    checkStrategy: 'parent',
    checkedKeys: value,
    onCheckedKeysChange: onChange,
  })
  const { setAnchor, setPopup, style } = useDropdown()
  const popup = { ref: setPopup, style, className: 'popup columns' }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input tag-input" ref={setAnchor}>
        <Tags tags={tags} onRemove={remove} />
        <input {...getInputProps({ id, placeholder: 'Search' })} />
      </div>
      {state.open && (
        <div {...(inline ? { className: 'columns' } : getPopupProps(popup))}>
          {columns.map((column) => (
            <div key={column.id} {...column.getProps({ className: 'options' })}>
              {column.rows.map((row) => (
                <div key={row.id} {...row.props} className="row">
                  <span {...row.checkboxProps} />
                  <span className="label">{row.text}</span>
                  {!state.filter && <span {...row.toggleProps} />}
                </div>
              ))}
            </div>
          ))}
          <p className="hint no-match">{columns[0]?.rows.length === 0 && 'No match'}</p>
        </div>
      )}
    </div>
  )
}
