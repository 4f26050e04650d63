import { messageOf } from '../../shared/server-api'

export function RowError({ error }: { error: unknown }) {
  return error !== undefined && <span className="label error"> {messageOf(error)}</span>
}
