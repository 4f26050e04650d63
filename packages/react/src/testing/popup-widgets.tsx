import type { CascaderOptions, MenuOptions, SelectOptions } from '@espalier/core'
import type { ReactNode } from 'react'
import { parse, type Item } from '../../../core/src/testing/notation'
import { useCascader, useMenu, useSelect, type WidgetRow } from '../index'

/** A widget's options, with `data` as items or in the notation of `parse`. */
export type Given<Options> = Omit<Options, 'data'> & { data: string | Item[] | null }

const parsed = new Map<string, Item[]>()

/** The same text gives the same array, as an app's constant data would be. */
export function itemsOf(data: string | Item[] | null): Item[] | null {
  if (typeof data !== 'string') return data
  if (!parsed.has(data)) parsed.set(data, parse(data))
  return parsed.get(data)!
}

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

export function Select({ data, search, place = (popup) => popup, ...options }: SelectProps) {
  const select = useSelect({ ...options, data: itemsOf(data) })
  return (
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
  )
}

export type CascaderProps = Given<CascaderOptions<Item>> & Markup

export function Cascader({ data, search, ...options }: CascaderProps) {
  const cascader = useCascader({ ...options, data: itemsOf(data) })
  return (
    <>
      {(search || !options.inline) && <Field picker={cascader} search={search} />}
      {cascader.columns.map((column) => (
        <ul key={column.id} {...column.getProps(options.inline ? { 'aria-label': 'Place' } : {})}>
          {column.rows.map((row) => (
            <Line key={row.id} row={row} text={row.text} />
          ))}
        </ul>
      ))}
      <Value picker={cascader} />
      <output>{JSON.stringify(cascader.state.paths)}</output>
    </>
  )
}

export type MenuProps = Given<MenuOptions<Item>> & {
  /** Writes where each menu's anchor is into `data-x`, which takes a DOM. */
  measures?: boolean
  renderRow?(row: WidgetRow<Item>): ReactNode
} & Pick<Markup, 'place'>

export function Menu({
  data,
  measures,
  place = (popup) => popup,
  renderRow = (row) => <Line key={row.id} row={row} />,
  ...options
}: MenuProps) {
  const menu = useMenu({ ...options, data: itemsOf(data) })
  return (
    <>
      <button {...menu.getTriggerProps()}>Actions</button>
      <section {...menu.getContextProps({ tabIndex: 0, 'aria-label': 'Canvas' })} />
      {place(
        menu.menus.map((panel) => (
          <ul
            key={panel.id}
            {...panel.getProps({ 'data-x': measures && panel.anchor.getBoundingClientRect().x })}
          >
            {panel.rows.map(renderRow)}
          </ul>
        )),
      )}
    </>
  )
}
