import { useEditableTree, type Key } from 'espalier/react'
import { useState } from 'react'
import { draftFolder, placeAfter } from '../../shared/explorer'
import { connect, messageOf, type Switches } from '../../shared/server-api'
import { EditButtons } from './EditButtons'
import { EntryRow } from './EntryRow'
import { SourceStatus } from './SourceStatus'

interface Props {
  treeName: string
  switches: Switches
  value: Key[]
  onChange(value: Key[]): void
}

export function ServerExplorer({ treeName, switches, value, onChange }: Props) {
  const [filter, setFilter] = useState('')
  const [refusal, setRefusal] = useState('')
  const { source, save } = connect(treeName, switches)
  const { rows, state, store, editor, startRename, runCommand, getTreeProps } = useEditableTree({
    source,
    sourceKey: treeName,
    async onEdit(edits): Promise<void> {
      editor.receive(await save(edits))
    },
    onEditError: (error) => setRefusal(`Not saved. ${messageOf(error)}`),
    checkable: true,
    checkStrategy: 'parent',
    checkedKeys: value,
    onCheckedKeysChange: onChange,
    selectionMode: 'multiple',
    filter,
    indent: 20,
    rowHeight: 28,
  })

  function create() {
    const folder = draftFolder()
    setFilter('')
    editor.insert([folder], placeAfter(store.tree, state.focusedKey))
    startRename(folder.id)
  }

  return (
    <div className="panel">
      <EditButtons state={state} onCreate={create} onRename={startRename} onCommand={runCommand} />
      <div className="toolbar">
        <input
          className="input"
          type="search"
          aria-label="Search entries"
          placeholder="Search entries"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <SourceStatus state={state} isEmpty={rows.length === 0} />
        {(state.error ?? state.searchError) !== undefined && (
          <button className="button" onClick={() => store.load(null)}>
            Try again
          </button>
        )}
      </div>
      <div className="scroller" tabIndex={-1}>
        <ul {...getTreeProps({ 'aria-label': 'Entries', className: 'tree' })}>
          {rows.map((row) => (
            <EntryRow key={row.id} row={row} filter={filter} />
          ))}
        </ul>
      </div>
      {refusal && (
        <div className="refusal">
          <p className="error">{refusal}</p>
          <button className="button" onClick={() => setRefusal('')}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  )
}
