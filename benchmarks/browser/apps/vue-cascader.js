import { useCascader } from '@espalier/vue'
import { createApp, h } from 'vue'
import { OPTIONS } from './columns.js'

export { makeData, selectors } from './columns.js'

export function mount(element, { data, countRow }) {
  function Row({ row }) {
    countRow()
    return h('li', row.props, [h('span', row.checkboxProps), row.text])
  }
  Row.props = ['row']

  const drawColumn = ({ id, rows, getProps }) =>
    h(
      'div',
      { key: id, class: 'scroller' },
      h(
        'ul',
        getProps({ 'aria-label': 'Options' }),
        rows.map((row) => h(Row, { key: row.id, row })),
      ),
    )

  function setup() {
    const { columns } = useCascader({ data, ...OPTIONS })
    return () => h('div', { class: 'columns' }, columns.value.map(drawColumn))
  }

  createApp({ setup }).mount(element)
}
