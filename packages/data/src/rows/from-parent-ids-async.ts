import { fromParentIds, type FromParentIdsOptions, type RowItem } from './from-parent-ids'

/** `fromParentIds` for rows that arrive over time, as from a stream or a database cursor. */
export async function fromParentIdsAsync<
  Row extends object = Record<string, unknown>,
  Children extends string = 'children',
  Data extends string = never,
>(
  rows: AsyncIterable<Row | null | undefined> | Iterable<Row | null | undefined>,
  options?: FromParentIdsOptions<Row, Children, Data>,
): Promise<NoInfer<RowItem<Row, Children, Data>[]>> {
  if (!(Symbol.asyncIterator in Object(rows))) {
    return fromParentIds<Row, Children, Data>(rows as Iterable<Row>, options)
  }
  const table = []
  for await (const row of rows) table.push(row)
  return fromParentIds<Row, Children, Data>(table, options)
}
