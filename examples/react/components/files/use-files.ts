import { stickyRows, useEditableTree } from 'espalier/react'
import { useState } from 'react'
import { add } from '../../../shared/file-actions'
import { copyOf, entriesOf, foldersFirst, openAtFirst, type Entry } from '../../../shared/files'

interface View {
  isSorted: boolean
  isVirtual: boolean
  isToggling: boolean
}

export type Files = ReturnType<typeof useFiles>

/** One pane's tree. Panes exchange rows because they have the same `dragGroup`. */
export function useFiles(entries: Entry[], { isSorted, isVirtual, isToggling }: View) {
  const [data, setData] = useState(entries)
  const [filter, setFilter] = useState('')
  const tree = useEditableTree({
    data,
    onDataChange: setData,
    defaultExpandedKeys: openAtFirst,
    selectionMode: 'multiple',
    selectionBehavior: isToggling ? 'toggle' : 'replace',
    filter,
    sort: isSorted ? foldersFirst : undefined,
    sticky: stickyRows(),
    indent: 20,
    rowHeight: isVirtual ? 28 : undefined,
    dragGroup: 'files',
    copyItem: copyOf,
    canDropData: (types) => types.includes('Files'),
    onDropData(dropped, place): void {
      add({ ...tree, setFilter }, entriesOf(dropped), place)
    },
  })
  return { ...tree, filter, setFilter }
}
