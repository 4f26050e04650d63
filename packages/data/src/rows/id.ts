/**
 * An id in the form in which it is compared, so that `1`, `'1'` and `' 1 '` meet as property names.
 * Numbers stay numbers, which engines look up much faster. A blank cell gives `''`.
 */
export function toId(cell: unknown): string | number {
  return typeof cell === 'number' ? cell : String(cell ?? '').trim()
}
