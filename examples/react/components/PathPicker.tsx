import { useCascader, type Key } from 'espalier/react'
import { useId } from 'react'
import type { Step } from '../../shared/paths'
import { useDropdown } from './use-dropdown'

interface Props {
  label: string
  data: Step[]
  loadChildren?(item: Step): Promise<Step[]>
  paths: Key[][]
  onChange(paths: Key[][]): void
}

export function PathPicker({ label, data, loadChildren, paths, onChange }: Props) {
  const id = useId()
  const { columns, tags, state, getTriggerProps, getPopupProps } = useCascader({
    data,
    loadChildren,
    paths,
    onPathsChange: onChange,
    getSelectable: (step) => !step.isSold,
    rowHeight: 28,
    expandOnHover: true,
  })
  const { setAnchor, setPopup, style } = useDropdown()

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <button {...getTriggerProps({ id, ref: setAnchor, className: 'button trigger' })}>
        {tags[0]?.path.join(' / ') ?? 'Choose one'}
      </button>
      {state.open && (
        <div {...getPopupProps({ ref: setPopup, style, className: 'popup columns thirds' })}>
          {columns.map((column) => (
            <div key={column.id} className="options" tabIndex={0}>
              <div {...column.getProps()}>
                {column.rows.map((row) => (
                  <div key={row.id} {...row.props} className="row">
                    <span className="label">{row.text}</span>
                    {row.data.isSold && <span className="detail">sold</span>}
                    {!row.isLeaf && <span {...row.toggleProps} />}
                  </div>
                ))}
              </div>
            </div>
          ))}
        </div>
      )}
    </div>
  )
}
