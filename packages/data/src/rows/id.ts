export type Id = string | number

/** An id in the form in which it is compared, so that `1`, `'1'` and `' 1 '` meet. A blank cell gives `''`. */
export function toId(cell: unknown): Id {
  if (typeof cell === 'number') return cell
  const text = String(cell ?? '').trim()
  // Only text that starts with a digit or a minus can be a number, and converting is slow.
  return text < ':' && `${+text}` === text ? +text : text
}
