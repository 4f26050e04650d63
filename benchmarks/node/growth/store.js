import { createTreeStore } from '@espalier/core'

export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index))

/**
 * A store with a subscriber that reads a window, as a mounted tree does. With `values: 'heard'` it
 * has callbacks, and with `'controlled'` they pass each value back. `heard` has the latest of each.
 */
export function mountStore({ values, expandedKeys = [], checkedKeys = [], ...options }) {
  const heard = { expandedKeys, checkedKeys }
  const hear = (name) => (keys) => {
    heard[name] = keys
    if (values === 'controlled') store.setOptions({ [name]: keys })
  }
  const store = createTreeStore({
    checkable: true,
    ...(values === 'controlled'
      ? heard
      : { defaultExpandedKeys: expandedKeys, defaultCheckedKeys: checkedKeys }),
    ...(values && {
      onExpandedKeysChange: hear('expandedKeys'),
      onCheckedKeysChange: hear('checkedKeys'),
    }),
    ...options,
  })
  store.subscribe(() => store.getRows(0, 50))
  store.getRows(0, 50)
  return { store, heard }
}
