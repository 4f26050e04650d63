import { useEditableTree } from '@espalier/react'
import { useState } from 'react'
import {
  file,
  files,
  folder,
  moves,
  openAtFirst,
  placeAtFocus,
  shortcuts,
  type Entry,
} from '../../shared/files'
import { FileRow } from '../components/FileRow'

export default function Files() {
  const [data, setData] = useState(files)
  const [filter, setFilter] = useState('')
  const [isVirtual, setIsVirtual] = useState(false)
  const { rows, state, store, editor, startRename, runCommand, getTreeProps } = useEditableTree({
    data,
    onDataChange: setData,
    defaultExpandedKeys: openAtFirst,
    selectionMode: 'multiple',
    filter,
    indent: 20,
    rowHeight: isVirtual ? 28 : undefined,
  })

  function create(entry: Entry) {
    setFilter('')
    editor.insert([entry], placeAtFocus(store))
    store.select([entry.id])
    startRename(entry.id)
  }

  // Unlike disabled, aria-disabled lets a button keep focus when it has nothing more to do.
  return (
    <div className="demo">
      <div className="panel">
        <div className="toolbar">
          <button className="button" onClick={() => create(file('Untitled'))}>
            New file
          </button>
          <button className="button" onClick={() => create(folder('Untitled'))}>
            New folder
          </button>
          <button
            className="button"
            aria-disabled={state.focusedKey === null}
            onClick={() => state.focusedKey !== null && startRename(state.focusedKey)}
          >
            Rename
          </button>
          <button
            className="button"
            aria-disabled={state.focusedKey === null}
            onClick={() => runCommand('remove')}
          >
            Delete
          </button>
          <button
            className="button"
            aria-disabled={!state.canUndo}
            onClick={() => runCommand('undo')}
          >
            Undo
          </button>
          <button
            className="button"
            aria-disabled={!state.canRedo}
            onClick={() => runCommand('redo')}
          >
            Redo
          </button>
        </div>
        <div className="toolbar">
          <input
            className="input"
            type="search"
            aria-label="Search files"
            placeholder="Search files"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
          <span className="hint">{filter.trim() && `Matches: ${state.matchCount}`}</span>
        </div>
        <div className="scroller" tabIndex={-1}>
          <ul {...getTreeProps({ 'aria-label': 'Files', className: 'tree' })}>
            {rows.map((row) => (
              <FileRow key={row.id} row={row} filter={filter} />
            ))}
          </ul>
        </div>
      </div>
      <div className="panel notes">
        <h2>Keyboard</h2>
        <dl className="shortcuts">
          {shortcuts.map(({ keys, action }) => (
            <div key={keys}>
              <dt>{action}</dt>
              <dd>
                <kbd>{keys}</kbd>
              </dd>
            </div>
          ))}
        </dl>
        <h2 id="move">Move the focused row</h2>
        <div className="inline" role="group" aria-labelledby="move">
          {moves.map(({ command, label }) => (
            <button
              key={command}
              className="button"
              aria-disabled={
                command === 'paste' ? state.cutKeys.length === 0 : state.focusedKey === null
              }
              onClick={() => runCommand(command)}
            >
              {label}
            </button>
          ))}
        </div>
        <h2>Dragging</h2>
        <p className="hint">
          With a finger, hold a row to pick it up. Below the last row of a folder, move sideways to
          choose the level.
        </p>
        <label>
          <input type="checkbox" checked={isVirtual} onChange={() => setIsVirtual(!isVirtual)} />
          Render only the rows in view
        </label>
      </div>
    </div>
  )
}
