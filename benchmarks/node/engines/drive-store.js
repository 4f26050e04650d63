/** Drives a build of the core: today's, or the released one. */
export function driveStore({ createTreeEditor, createTreeStore }, { data, checked }, options) {
  const store = createTreeStore({
    data,
    checkable: true,
    defaultExpandedKeys: 'all',
    defaultCheckedKeys: checked,
    ...options,
  })
  let editor
  return {
    store,
    rowCount: () => store.rowCount,
    rows: (start, end) =>
      store
        .getRows(start, end)
        .map((row) => ({ key: row.key, level: row.level, check: row.checkState })),
    tick: (key, isChecked) => (isChecked ? store.check([key]) : store.uncheck([key])),
    value: () => store.getCheckedKeys(),
    fold: (key, isOpen) => (isOpen ? store.expand([key]) : store.collapse([key])),
    search: (filter) => store.setOptions({ filter }),
    setData: (next) => store.setOptions({ data: next }),
    update(key, item) {
      editor ??= createTreeEditor(store)
      editor.update(key, item)
      return editor.getData()
    },
    move(key, into, index) {
      editor ??= createTreeEditor(store)
      editor.move([key], { into, index })
      return editor.getData()
    },
  }
}
