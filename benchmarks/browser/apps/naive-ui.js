import { NTree } from 'naive-ui'
import { createApp, h, markRaw, shallowRef } from 'vue'
import { VIEWPORT_HEIGHT } from './layout.js'

export const selectors = {
  scroller: '.v-vl',
  row: '.n-tree-node',
  activeRow: '.n-tree-node--pending',
  toggle: '.n-tree-node-switcher',
  checkbox: '.n-checkbox',
}

export function mount(element, { data, checked, isControlled, countRow }) {
  function renderLabel({ option }) {
    countRow()
    return option.label
  }

  // Kept out of Vue's deep tracking, as Vue advises for large data.
  const checkedKeys = shallowRef(markRaw(checked))
  const onUpdateCheckedKeys = (keys) => (checkedKeys.value = keys)
  const render = () =>
    h(NTree, {
      data: markRaw(data),
      checkable: true,
      cascade: true,
      selectable: false,
      blockLine: true,
      defaultExpandAll: true,
      virtualScroll: true,
      animated: false,
      style: `height: ${VIEWPORT_HEIGHT}px`,
      renderLabel,
      ...(isControlled
        ? { checkedKeys: checkedKeys.value, onUpdateCheckedKeys }
        : { defaultCheckedKeys: checked }),
    })

  createApp({ render }).mount(element)
}
