import { stickyRows, useTree } from '@espalier/vue'
import { createApp, h, ref, shallowRef } from 'vue'
import { ROW_HEIGHT } from './layout.js'

export { ESPALIER_SELECTORS as selectors } from './layout.js'

export function mount(element, { data, checked, isControlled, countRow }) {
  function Row({ row }) {
    countRow()
    const style = { paddingInlineStart: `${row.level * 16}px` }
    return h('li', { ...row.props, style }, [
      h('span', row.toggleProps),
      h('span', row.checkboxProps),
      row.label,
    ])
  }
  Row.props = ['row']

  const sticky = shallowRef()

  function setup() {
    const filter = ref('')
    const { rows, getTreeProps } = useTree({
      data,
      filter,
      checkable: true,
      defaultExpandedKeys: 'all',
      rowHeight: ROW_HEIGHT,
      sticky,
      ...(isControlled ? { checkedKeys: shallowRef(checked) } : { defaultCheckedKeys: checked }),
    })
    const onInput = (event) => (filter.value = event.target.value)
    return () => [
      h(
        'div',
        { class: 'scroller' },
        h(
          'ul',
          getTreeProps({ 'aria-label': 'Plants' }),
          rows.value.map((row) => h(Row, { key: row.id, row })),
        ),
      ),
      h('input', { value: filter.value, onInput }),
    ]
  }

  createApp({ setup }).mount(element)
  return { setSticky: (isOn) => void (sticky.value = isOn ? stickyRows() : undefined) }
}
