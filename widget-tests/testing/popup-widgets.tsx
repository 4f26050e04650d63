import type { CascaderOptions, MenuOptions, SelectOptions } from '@espalier/core'
import type { useCascader, useSelect, WidgetRow } from '@espalier/react'
import type { ReactNode } from 'react'
import type { Item } from '../../packages/core/src/testing/notation'
import { WithCascader, WithMenu, WithSelect, type Given } from './harness'

function Line({ row, text = row.label }: { row: WidgetRow<Item>; text?: string }) {
  return (
    <li {...row.props}>
      <span {...row.toggleProps} />
      <span {...row.checkboxProps} />
      {row.ignored ? null : text}
    </li>
  )
}

function Field({ picker, search }: { picker: Picker; search?: boolean }) {
  return (
    <>
      <label htmlFor="field">Place</label>
      {search ? (
        <input {...picker.getInputProps({ id: 'field', 'aria-label': 'Place' })} />
      ) : (
        <button {...picker.getTriggerProps({ id: 'field', 'aria-label': 'Place' })} />
      )}
    </>
  )
}

type Picker = ReturnType<typeof useSelect<Item> | typeof useCascader<Item>>

function Value({ picker }: { picker: Picker }) {
  return (
    <>
      {picker.tags.map(({ key, label, disabled }) => (
        <button
          key={key}
          type="button"
          data-testid="tag"
          disabled={disabled}
          onClick={() => picker.remove(key)}
        >
          {label}
        </button>
      ))}
      <button type="button" onClick={picker.clear}>
        Clear
      </button>
      {picker.hiddenInputs.map((props) => (
        <input key={props.value} {...props} />
      ))}
    </>
  )
}

interface Markup {
  /** An input in place of the button. */
  search?: boolean
  /** Puts the popup somewhere else. */
  place?(popup: ReactNode): ReactNode
}

export type SelectProps = Given<SelectOptions<Item>> & Markup

export function Select({ search, place = (popup) => popup, ...options }: SelectProps) {
  return (
    <WithSelect {...options}>
      {(select) => (
        <>
          <Field picker={select} search={search} />
          <Value picker={select} />
          {select.state.open &&
            place(
              <div {...select.getPopupProps({ 'data-testid': 'popup' })}>
                <ul {...select.getListProps()}>
                  {select.rows.map((row) => (
                    <Line key={row.id} row={row} />
                  ))}
                </ul>
              </div>,
            )}
        </>
      )}
    </WithSelect>
  )
}

export type CascaderProps = Given<CascaderOptions<Item>> & Markup

export function Cascader({ search, ...options }: CascaderProps) {
  return (
    <WithCascader {...options}>
      {(cascader) => (
        <>
          {(search || !options.inline) && <Field picker={cascader} search={search} />}
          {cascader.columns.map((column) => (
            <ul
              key={column.id}
              {...column.getProps(options.inline ? { 'aria-label': 'Place' } : {})}
            >
              {column.rows.map((row) => (
                <Line key={row.id} row={row} text={row.text} />
              ))}
            </ul>
          ))}
          <Value picker={cascader} />
          <output>{JSON.stringify(cascader.state.paths)}</output>
        </>
      )}
    </WithCascader>
  )
}

export type MenuProps = Given<MenuOptions<Item>> & {
  /** Writes where each menu's anchor is into `data-x`, which takes a DOM. */
  measures?: boolean
  renderRow?(row: WidgetRow<Item>): ReactNode
} & Pick<Markup, 'place'>

export function Menu({
  measures,
  place = (popup) => popup,
  renderRow = (row) => <Line key={row.id} row={row} />,
  ...options
}: MenuProps) {
  return (
    <WithMenu {...options}>
      {(menu) => (
        <>
          <button {...menu.getTriggerProps()}>Actions</button>
          <section {...menu.getContextProps({ tabIndex: 0, 'aria-label': 'Canvas' })} />
          {place(
            menu.menus.map((panel) => (
              <ul
                key={panel.id}
                {...panel.getProps({
                  'data-x': measures && panel.anchor.getBoundingClientRect().x,
                })}
              >
                {panel.rows.map(renderRow)}
              </ul>
            )),
          )}
        </>
      )}
    </WithMenu>
  )
}
