import { TreeError } from '@espalier/core'
import { toId } from './id'

/** A row, or the item made of it. */
export type Cells = Record<string, unknown>

/**
 * Gives the rows with clean field names, and null for each empty one, so that rows keep their
 * numbers. `required` maps options to the fields they name, each of which some row must have.
 */
export function readRows(
  rows: Iterable<unknown>,
  required: Record<string, string>,
): (Cells | null)[] {
  if (typeof rows !== 'object' || !(Symbol.iterator in rows)) {
    throw new TreeError('invalid-data', 'Rows must be an array or other iterable of objects.')
  }
  const [idField] = Object.values(required)
  const table = [...rows].map((row, index) => {
    if (row && typeof row === 'object') return cleanRow(row as Cells, index, idField!)
    if (toId(row) === '') return null
    throw new TreeError('invalid-data', `Row ${index + 1} is not an object.`)
  })
  for (const [option, field] of Object.entries(required)) {
    if (table.some(Boolean) && !table.some((row) => row && field in row)) {
      const fields = new Set(table.flatMap((row) => Object.keys(row ?? {})))
      throw new TreeError(
        'invalid-data',
        `No row has the field "${field}". The rows have ${list([...fields].map(quote)) || 'none'}. ` +
          `Pass one as ${option}.`,
      )
    }
  }
  return table
}

function cleanRow(row: Cells, index: number, idField: string): Cells | null {
  // A Map or a promise has no fields, yet is no empty row.
  let isEmpty = toId(row[idField]) === '' && !(Symbol.toStringTag in row)
  let isClean = true
  for (const field in row) {
    isEmpty &&= toId(row[field]) === ''
    // A byte-order mark counts as space.
    isClean &&= field === field.trim()
  }
  if (isEmpty) return null
  if (isClean) return row
  const cells = new Map<string, unknown>()
  for (const [field, cell] of Object.entries(row)) {
    if (cells.has(field.trim())) {
      throw new TreeError('invalid-data', `Row ${index + 1} has "${field.trim()}" twice.`)
    }
    cells.set(field.trim(), cell)
  }
  return Object.fromEntries(cells)
}

/** Shows a name or id in a message. */
export const quote = (text: unknown): string => `"${text}"`

/** Keeps a message short when a whole table is wrong. */
const MAX_LISTED = 20

/** Lists things in a message. */
export function list(texts: string[]): string {
  const rest = texts.length - MAX_LISTED
  return texts.slice(0, MAX_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}
