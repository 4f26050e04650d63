import { TreeError } from '@espalier/core'
import type { Field, Nested } from '../nested'
import { toId, type Id } from './id'
import { list, quote, readRows, type Cells } from './read-rows'

/** How rows name their fields and mark their roots. */
export interface FromParentIdsOptions<Row, Children extends string, Data extends string> {
  /** The field that holds a row's id. Default: `'id'`. */
  keyField?: Field<Row>
  /** The field that holds its parent's id. Default: `'parentId'`. */
  parentField?: Field<Row>
  /** The field that receives the children. Default: `'children'`. */
  childrenField?: Children
  /** Wraps each row in an item, under this field, instead of copying it. */
  dataField?: Data
  /** A parent id that marks a root, besides null, `''`, `'NULL'`, `0` and `-1`. */
  rootId?: string | number | bigint | null
  /** What becomes of a row whose parent is missing, with all below it. Default: `'throw'`. */
  orphans?: 'throw' | 'root' | 'drop'
}

/** The item made of a row: a copy of it or, with a `dataField`, a wrapper. */
export type RowItem<Row, Children extends string, Data extends string> = Nested<
  [Data] extends [never] ? Row : Record<Data, Row>,
  Children
>

/** How tables say "no parent", unless a row has that id. */
const NO_PARENT = /^(|null|0|-1)$/i

/** In place of a parent's index: the row is a root, or is left out. */
const ROOT = -1
const NOWHERE = -2

/**
 * Builds a tree from rows that name their parent, in any order. Siblings keep the input's order.
 * Ids match across types, empty rows are skipped, and field names are trimmed.
 */
export function fromParentIds<
  Row extends object = Record<string, unknown>,
  Children extends string = 'children',
  Data extends string = never,
>(
  rows: Iterable<Row | null | undefined> | null | undefined,
  options?: FromParentIdsOptions<Row, Children, Data>,
): NoInfer<RowItem<Row, Children, Data>[]>
export function fromParentIds(
  rows: Iterable<unknown> | null | undefined,
  {
    keyField = 'id',
    parentField = 'parentId',
    childrenField = 'children',
    dataField,
    rootId,
    orphans,
  }: FromParentIdsOptions<Cells, string, string> = {},
): object[] {
  keyField = keyField.trim()
  parentField = parentField.trim()
  const table = readRows(rows ?? [], { keyField, parentField })
  const indexOf = indexRows(table, keyField, parentField)
  const describe = (index: number): string =>
    `row ${index + 1} (${keyField} ${quote(table[index]![keyField])}, ` +
    `${parentField} ${quote(table[index]![parentField])})`

  const parents = new Int32Array(table.length).fill(NOWHERE)
  const children = Array<Cells[] | undefined>(table.length)
  const lost: number[] = []
  table.forEach((row, index) => {
    if (!row) return
    const id = toId(row[parentField])
    const isRoot = row[parentField] == null || (rootId != null && `${id}` === `${toId(rootId)}`)
    const parent = isRoot ? ROOT : indexOf(id)
    if (parent >= 0) {
      parents[index] = parent
      children[parent] ??= []
    } else if (isRoot || orphans === 'root' || NO_PARENT.test(`${id}`)) parents[index] = ROOT
    else if (orphans !== 'drop') lost.push(index)
  })
  if (lost.length) {
    throw new TreeError(
      'missing-parent',
      `No parent for ${list(lost.map(describe))}. Pass rootId, or orphans: 'root' or 'drop'.`,
    )
  }
  const cycle = findCycle(parents)
  if (cycle) {
    throw new TreeError('cycle', `A row is its own ancestor: ${list(cycle.map(describe))}.`)
  }

  const roots: Cells[] = []
  parents.forEach((parent, index) => {
    if (parent === NOWHERE) return
    const item = toItem(table[index]!, dataField, !children[index])
    if (!dataField && !(keyField in item)) {
      throw new TreeError('invalid-data', `Row ${index + 1} cannot be copied. Pass dataField.`)
    }
    if (childrenField in item) {
      // Stale children are replaced, but a column of that name would be lost.
      if (!Array.isArray(item[childrenField] ?? [])) {
        throw new TreeError(
          'invalid-data',
          `Row ${index + 1} already has "${childrenField}". Pass another childrenField.`,
        )
      }
      delete item[childrenField]
    }
    if (children[index]) item[childrenField] = children[index]
    const siblings = parent === ROOT ? roots : children[parent]!
    siblings.push(item)
  })
  return roots
}

function toItem(row: Cells, dataField: string | undefined, isLeaf: boolean): Cells {
  const item: Cells = {}
  if (dataField) item[dataField] = row
  // A spread copies fastest, and alone can copy this field, but adding children to it is slow.
  else if (isLeaf || Object.hasOwn(row, '__proto__')) return { ...row }
  else Object.assign(item, row)
  return item
}

/** Gives the function that finds an id's row, or -1. */
function indexRows(
  table: (Cells | null)[],
  keyField: string,
  parentField: string,
): (id: Id) => number {
  // Counted ids go in an array, which is several times as quick as a map. 0 means no row.
  const counted = new Int32Array(table.length * 2)
  const others = new Map<Id, number>()
  const indexOf = (id: Id): number =>
    ((typeof id === 'number' && counted[id]) || others.get(id) || 0) - 1
  table.forEach((row, index) => {
    if (!row) return
    const id = toId(row[keyField])
    // Empty text is a cell left blank, except as the id of a database's root.
    if (id === '' && (row[keyField] !== '' || row[parentField] !== null)) {
      throw new TreeError('missing-key', `Row ${index + 1} has no "${keyField}".`)
    }
    if (indexOf(id) >= 0) {
      throw new TreeError(
        'duplicate-key',
        `Duplicate ${keyField} "${id}" in rows ${indexOf(id) + 1} and ${index + 1}.`,
      )
    }
    if (typeof id === 'number' && counted[id] === 0) counted[id] = index + 1
    else others.set(id, index + 1)
  })
  return indexOf
}

/** Climbs from each row until it meets an earlier climb, or its own: a cycle. */
function findCycle(parents: Int32Array): number[] | undefined {
  const climbs = new Int32Array(parents.length)
  for (let climb = 1; climb <= parents.length; climb++) {
    let index = climb - 1
    for (; index >= 0 && !climbs[index]; index = parents[index]!) climbs[index] = climb
    if (index >= 0 && climbs[index] === climb) {
      const cycle = [index]
      while ((index = parents[index]!) !== cycle[0]) cycle.push(index)
      return cycle
    }
  }
}
