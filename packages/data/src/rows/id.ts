import { TreeError } from '@espalier/core'

export type Id = string | number

/** How tables say "no parent", unless a row has that id. */
export const NO_PARENT = /^(|null|none|nan|\\n|0|-1)$/i

/**
 * An id in the form in which it is compared, so that `1`, `'1'` and `' 1 '` meet. A blank cell gives
 * `''`. `option` names the field that it was read from, for the error if it cannot be compared.
 */
export function toId(cell: unknown, option: string): Id {
  if (typeof cell === 'number') return cell
  const text = (cell && typeof cell === 'object' ? toText(cell, option) : String(cell ?? '')).trim()
  // Only text that starts with a digit or a minus can be a number, and converting is slow.
  return text < ':' && `${+text}` === text ? +text : text
}

/** `String` alone gives one text for different bytes, for close dates and for all plain objects. */
function toText(cell: object, option: string): string {
  if (ArrayBuffer.isView(cell)) {
    const bytes = [...new Uint8Array(cell.buffer, cell.byteOffset, cell.byteLength)]
    // Drivers also give the text of a binary column as bytes.
    if (bytes.every((byte) => byte > 32 && byte < 127)) return String.fromCharCode(...bytes)
    return `0x${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
  }
  if (cell instanceof Date) return cell.toJSON() ?? ''
  if (Array.isArray(cell)) {
    const parts = cell.map((part) => toId(part, option))
    return parts.length > 1 ? JSON.stringify(parts) : parts.join()
  }
  const text = String((cell as { $oid?: unknown }).$oid ?? cell.toString?.() ?? '[object ')
  if (!text.startsWith('[object ')) return text
  throw new TreeError(
    'invalid-data',
    `An id is an object with the fields ${JSON.stringify(Object.keys(cell))}. ` +
      `Pass a function as ${option} that gives text or a number.`,
  )
}

/** The id that `'1.0'` stands for: pandas writes a column of whole numbers so if it has a blank. */
export function withoutDecimals(id: Id): Id {
  return typeof id === 'string' && /^-?\d+\.0+$/.test(id) ? toId(id.split('.')[0], '') : id
}
