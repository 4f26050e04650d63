import { splitByMatches } from 'espalier'
import type { EditableRow, SourceRow } from 'espalier/react'
import { memo } from 'react'
import type { Entry } from '../../shared/entries'
import { RowError } from './RowError'

interface Props {
  row: SourceRow<EditableRow<Entry>>
  filter: string
}

export const EntryRow = memo(function EntryRow({ row, filter }: Props) {
  return (
    <li
      {...row.props}
      className="row"
      style={{ '--level': row.level, '--drop-level': row.drop?.level }}
    >
      <span {...row.toggleProps} />
      <span {...row.checkboxProps} />
      {!row.isMore && <span className="file-icon" />}
      {row.renameProps ? (
        <input {...row.renameProps} />
      ) : (
        <span className="label">
          {splitByMatches(row.label, row.matched ? filter : '').map(({ text, matched }, at) =>
            matched ? <mark key={at}>{text}</mark> : text,
          )}
        </span>
      )}
      <RowError error={row.error} />
    </li>
  )
})
