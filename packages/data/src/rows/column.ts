import { TreeError } from '@espalier/core'
import { toId, type Id } from './id'

/** A row, or the item made of it. */
export type Cells = Record<string, unknown>

/** Where rows hold an id: in a field, or wherever a function finds it. */
export interface Column {
  /** The option that chose it. */
  readonly option: string
  /** Undefined for a function. */
  readonly field?: string
  /** What messages call it. */
  readonly name: string
  read(row: Cells): unknown
  idOf(row: Cells): Id
}

/** The column that an option stands for. `fallback` is a field to read where that one is unset. */
export function toColumn(option: string, source: unknown, fallback?: string): Column {
  if (typeof source !== 'string' && typeof source !== 'function') {
    throw new TreeError('invalid-option', `${option} must be a field's name or a function.`)
  }
  const field = typeof source === 'string' ? source.trim() : undefined
  const read =
    field === undefined
      ? (source as Column['read'])
      : (row: Cells) => row[field] ?? (fallback ? row[fallback] : row[field])
  return { option, field, name: field ?? option, read, idOf: (row) => toId(read(row), option) }
}
