import type { SourceState } from 'espalier'
import { describeSource } from '../../shared/server-api'

interface Props {
  state: SourceState
  isEmpty: boolean
}

/** Says why there are no rows, or why they are not the latest. */
export function SourceStatus({ state, isEmpty }: Props) {
  const { text, isError } = describeSource(state, isEmpty)
  return <p className={isError ? 'error no-match' : 'hint no-match'}>{text}</p>
}
