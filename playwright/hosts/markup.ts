// The widgets' markup, written once for React and Vue. `h` is the framework's way to make an element.
import { createTreeSource, stickyRows } from '@espalier/core'
import { parse } from '../../packages/core/src/testing/notation'
import { sourceOf } from './source'

/** `[2, 3]` gives the keys `0`, `0.0`, `0.1`, `0.2`, `1` and so on. */
const branchesOf = ([count, ...below], prefix = '') =>
  Array.from({ length: count }, (_, at) => ({
    key: prefix + at,
    children: below.length > 0 ? branchesOf(below, `${prefix}${at}.`) : undefined,
  }))

/**
 * A widget's options. `data` is a number of rows, `{ widths }` for each level, or in the notation
 * of `parse`. `sticky` is what `stickyRows` takes, and `pageSize` gives each branch endless pages.
 * `source` is what `sourceOf` takes.
 */
export function toOptions({ data, pageSize, ...options }) {
  if (options.source) options.source = sourceOf(options.source)
  if (pageSize) {
    options.source = createTreeSource({
      loadChildren: async ({ key }, { cursor = 0 }) => ({
        items: Array.from({ length: pageSize }, (_, at) => ({ key: `${key}/${cursor + at}` })),
        next: cursor + pageSize,
      }),
      loadPaths: async (keys) =>
        keys.map((key) =>
          key.split('/').map((_, at, steps) => ({
            key: steps.slice(0, at + 1).join('/'),
            isLeaf: at === steps.length - 1,
          })),
        ),
    })
  }
  if (options.sticky) options.sticky = stickyRows(options.sticky)
  if (data?.widths) return { ...options, data: branchesOf(data.widths) }
  if (typeof data === 'number') {
    return { ...options, data: Array.from({ length: data }, (_, key) => ({ key })) }
  }
  return { ...options, data: typeof data === 'string' ? parse(data) : data }
}

export function createMarkup(h) {
  const line = (row, rowExtra) => [
    h('span', row.toggleProps),
    row.renameProps ? h('input', row.renameProps) : row.label,
    rowExtra && h(rowExtra, null),
  ]
  const rowsOf = (rows, { rowExtra, rowTag = 'div' } = {}) =>
    rows.map((row) => h(rowTag, { key: row.id, ...row.props }, ...line(row, rowExtra)))

  /** Each branch holds its children, in a list of its own. */
  function nestedRows(rows, level = 0) {
    return rows.flatMap((row, at) => {
      if (row.level !== level) return []
      const end = rows.findIndex((other, index) => index > at && other.level <= level)
      const below = rows.slice(at + 1, end < 0 ? undefined : end)
      const group = below.length > 0 && h('ul', { role: 'group' }, ...nestedRows(below, level + 1))
      return h('li', { key: row.id, ...row.props }, h('div', null, ...line(row)), group)
    })
  }

  const tree = (view, markup = {}) =>
    markup.isNested
      ? h('ul', view.getTreeProps({ 'aria-label': 'Items' }), ...nestedRows(view.rows))
      : h('div', view.getTreeProps({ 'aria-label': 'Items' }), ...rowsOf(view.rows, markup))

  const select = (
    view,
    { place = (popup) => popup, triggerProps, popupProps, hasSearchBox } = {},
  ) =>
    h(
      'div',
      null,
      h(
        'button',
        view.getTriggerProps({ 'aria-label': 'Place', ...triggerProps }),
        view.tags[0]?.label ?? 'Choose',
      ),
      ...view.tags.map(({ key, label }) =>
        h('button', { key, type: 'button', onClick: () => view.remove(key) }, `Remove ${label}`),
      ),
      ...view.hiddenInputs.map((props) => h('input', { key: `input ${props.value}`, ...props })),
      view.state.open &&
        place(
          h(
            'div',
            view.getPopupProps({ key: 'popup', 'data-popup': '', ...popupProps }),
            hasSearchBox && h('input', view.getInputProps({ 'aria-label': 'Search' })),
            h('div', view.getListProps(), ...rowsOf(view.rows)),
          ),
        ),
    )

  const menu = (view, markup = {}) =>
    h(
      'div',
      null,
      h('button', view.getTriggerProps(), 'Actions'),
      ...view.menus.map((panel) =>
        h(
          'div',
          { key: panel.id, ...panel.getProps() },
          ...rowsOf(panel.rows, markup),
          markup.footer,
        ),
      ),
    )

  const inlineCascader = (view) =>
    h(
      'div',
      { style: { display: 'flex' } },
      ...view.columns.map((column) =>
        h(
          'div',
          { key: column.id, ...column.getProps({ 'aria-label': 'Place' }) },
          ...rowsOf(column.rows),
        ),
      ),
    )

  return {
    useCascader: inlineCascader,
    useTree: tree,
    useEditableTree: tree,
    useSelect: select,
    useMenu: menu,
  }
}
