import { useState } from 'react'
import { files, viewChoices } from '../../shared/files'
import { FileButtons } from '../components/files/FileButtons'
import { FileNotes } from '../components/files/FileNotes'
import { FileTree } from '../components/files/FileTree'
import { useFiles } from '../components/files/use-files'

export default function Files() {
  const [view, setView] = useState({ isSorted: true, isVirtual: false, isToggling: false })
  const project = useFiles(files, view)
  const shared = useFiles([], view)

  return (
    <div className="demo">
      <div className="panel">
        <div className="toolbar">
          <FileButtons
            tree={project}
            actions={['newFile', 'newFolder', 'rename', 'remove', 'undo', 'redo']}
          />
        </div>
        <div className="toolbar">
          <input
            className="input"
            type="search"
            aria-label="Search files"
            placeholder="Search files"
            value={project.filter}
            onChange={(event) => project.setFilter(event.target.value)}
          />
          <span className="hint">
            {project.filter.trim() && `Matches: ${project.state.matchCount}`}
          </span>
        </div>
        <FileTree tree={project} name="Files" />
      </div>
      <div className="stack">
        <section className="panel second-pane" aria-labelledby="shared">
          <div className="toolbar">
            <h2 id="shared" className="pane-title">
              Shared
            </h2>
            <FileButtons tree={shared} actions={['cut', 'paste']} />
          </div>
          <FileTree tree={shared} name="Shared" />
          {shared.rowCount === 0 && (
            <p className="hint">Drag rows here, or files from your desktop.</p>
          )}
        </section>
        <div className="panel notes">
          <fieldset className="choices">
            <legend>View</legend>
            {viewChoices.map(([name, label]) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={view[name]}
                  onChange={() => setView({ ...view, [name]: !view[name] })}
                />
                {label}
              </label>
            ))}
          </fieldset>
          <h2 id="move">Move the focused row in Files</h2>
          <div className="inline" role="group" aria-labelledby="move">
            <FileButtons tree={project} actions={['cut', 'copy', 'paste', 'outdent', 'indent']} />
            {!view.isSorted && <FileButtons tree={project} actions={['moveUp', 'moveDown']} />}
          </div>
        </div>
      </div>
      <FileNotes />
    </div>
  )
}
