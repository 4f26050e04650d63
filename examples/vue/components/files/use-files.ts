import { stickyRows, useEditableTree } from 'espalier/vue'
import { computed, proxyRefs, ref, shallowRef } from 'vue'
import { add } from '../../../shared/file-actions'
import { copyOf, entriesOf, foldersFirst, openAtFirst, type Entry } from '../../../shared/files'

interface View {
  isSorted: boolean
  isVirtual: boolean
  isToggling: boolean
}

export type Files = ReturnType<typeof useFiles>

/** One pane's tree. Panes exchange rows because they have the same `dragGroup`. */
export function useFiles(entries: Entry[], view: View) {
  const data = shallowRef(entries)
  const filter = ref('')
  const setFilter = (text: string) => (filter.value = text)
  const tree = useEditableTree({
    data,
    onDataChange: (edited) => (data.value = edited),
    defaultExpandedKeys: openAtFirst,
    selectionMode: 'multiple',
    selectionBehavior: () => (view.isToggling ? 'toggle' : 'replace'),
    filter,
    sort: computed(() => (view.isSorted ? foldersFirst : undefined)),
    sticky: stickyRows(),
    indent: 20,
    rowHeight: () => (view.isVirtual ? 28 : undefined),
    dragGroup: 'files',
    copyItem: copyOf,
    canDropData: (types) => types.includes('Files'),
    onDropData(dropped, place): void {
      add({ ...tree, setFilter }, entriesOf(dropped), place)
    },
  })
  // Templates then read `tree.rows` and not `tree.rows.value`.
  return proxyRefs({ ...tree, filter, setFilter })
}
