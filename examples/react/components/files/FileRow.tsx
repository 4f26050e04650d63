import { splitByMatches } from 'espalier'
import type { EditableRow } from 'espalier/react'
import { memo } from 'react'
import { extensionOf, type Entry } from '../../../shared/files'

export const FileRow = memo(function FileRow({
  row,
  filter,
}: {
  row: EditableRow<Entry>
  filter: string
}) {
  return (
    <li
      {...row.props}
      className="row"
      style={{ '--level': row.level, '--drop-level': row.drop?.level }}
    >
      <span className="guides">
        {row.guides?.map((goesOn, level) => (
          <span key={level} data-goes-on={goesOn} />
        ))}
      </span>
      <span {...row.toggleProps} />
      <span className="file-icon" data-extension={extensionOf(row.label)} />
      {row.renameProps ? (
        <input {...row.renameProps} />
      ) : (
        <span className="label">
          {splitByMatches(row.label, filter).map(({ text, matched }, at) =>
            matched ? <mark key={at}>{text}</mark> : text,
          )}
        </span>
      )}
    </li>
  )
})
