import { shortcuts } from '../../../shared/file-actions'

export function FileNotes() {
  return (
    <div className="panel notes file-notes">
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
      <h2>Dragging</h2>
      <p className="hint">
        With a finger, hold a row to pick it up. Of a file from your desktop only the name is read,
        and nothing leaves the browser.
      </p>
    </div>
  )
}
