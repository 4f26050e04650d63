import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { flatten, fromParentIds, fromParentIdsAsync, map, sort, toParentIds } from '../index'
import { freeze, parse, SEEDED, show, treeError, trees } from '../testing/outline'

const rows = (...pairs) => freeze(pairs.map(([id, parentId]) => ({ id, parentId })))

describe('fromParentIds', () => {
  it('keeps the order of siblings, wherever parents stand, and gives leaves no children', () => {
    expect(fromParentIds(rows([3, 1], [1, null], [2, 1]))).toStrictEqual([
      { id: 1, parentId: null, children: rows([3, 1], [2, 1]) },
    ])
  })

  it('takes any iterable, and nothing as an empty table', () => {
    expect(show(fromParentIds(rows([1, null], [2, 1]).values()))).toBe('1(2)')
    for (const nothing of [[], null, undefined, [{}]]) expect(fromParentIds(nothing)).toEqual([])
  })

  it('uses the field names it is given', () => {
    const options = { keyField: 'code', parentField: 'in', childrenField: 'parts' } as const
    expect(fromParentIds([{ code: 'a' }, { code: 'b', in: 'a' }], options)).toEqual([
      { code: 'a', parts: [{ code: 'b', in: 'a' }] },
    ])
  })

  it('wraps the rows themselves with dataField', () => {
    const table = rows([1, null], [2, 1])
    const tree = fromParentIds(table, { dataField: 'row' })
    expect(tree).toStrictEqual([{ row: table[0], children: [{ row: table[1] }] }])
    expect(tree[0].row).toBe(table[0])
  })

  it('matches ids across types, and leaves them as they were', () => {
    const table = rows([1, null], ['2', '1'], [' 3 ', ' 2'], [4n, 3], [5, 4])
    expect(flatten(fromParentIds(table)).map((item) => item.id)).toEqual([1, '2', ' 3 ', 4n, 5])
    expect(fromParentIds(table)).toHaveLength(1)
  })

  it('keeps apart ids that only look like the same number', () => {
    const table = rows(['01', ''], ['1', ''], ['9007199254740993', '01'], ['9007199254740992', 1])
    expect(show(fromParentIds(table))).toBe('01(9007199254740993) 1(9007199254740992)')
  })

  it.each([null, undefined, '', '  ', 'NULL', 'null', 0, '0', -1, ' -1'])(
    'reads the parent %j as none',
    (parent) => expect(show(fromParentIds(rows([1, parent], [2, 1])))).toBe('1(2)'),
  )

  it.each([0, -1, 'NULL', ''])('reads the parent %j as the row that has that id', (id) => {
    const table = [...rows(['a', id]), { id, parentId: null, name: 'Top' }]
    expect(show(fromParentIds(table))).toBe(`${id}(a)`)
  })

  it('makes roots of the rows under rootId, even if a row has that id', () => {
    expect(show(fromParentIds(rows([1, 'top'], [2, 1]), { rootId: 'top' }))).toBe('1(2)')
    expect(show(fromParentIds(rows([7, null], [1, '7']), { rootId: 7 }))).toBe('7 1')
  })

  it('keeps apart many ids that are a power of two apart, and finds a duplicate among them', () => {
    const chain = Array.from({ length: 30 }, (_, at) => [(at + 1) * 1024, at * 1024])
    expect(flatten(fromParentIds(rows(...chain))).map(({ id }) => id)).toEqual(
      chain.map(([id]) => id),
    )
    expect(() => fromParentIds(rows(...chain, chain[20]))).toThrow('in rows 21 and 31')
  })

  it('treats __proto__ and constructor as ordinary ids and fields', () => {
    const table = rows(['__proto__', null], ['constructor', '__proto__'], ['x', 'constructor'])
    expect(show(fromParentIds(table))).toBe('__proto__(constructor(x))')
    expect(() => fromParentIds(rows([1, 'toString']))).toThrow(treeError('missing-parent'))
    const [item] = fromParentIds(JSON.parse('[{"id":1,"parentId":0,"__proto__":{"admin":true}}]'))
    expect(JSON.stringify(item)).toBe('{"id":1,"parentId":0,"__proto__":{"admin":true}}')
  })

  it('reads a byte-order mark or spaces in a header as if they were not there', () => {
    const messy = [
      { '\uFEFFid': '1', ' parentId ': '', 'name\r': 'A' },
      { '\uFEFFid': '2', ' parentId ': '1', 'name\r': 'B' },
    ]
    expect(fromParentIds(freeze(messy))).toStrictEqual([
      { id: '1', parentId: '', name: 'A', children: [{ id: '2', parentId: '1', name: 'B' }] },
    ])
    const [keyField, parentField] = Object.keys(messy[0])
    expect(show(fromParentIds(messy, { keyField, parentField }))).toBe('1(2)')
  })

  it('skips empty rows, and still numbers rows as the input does', () => {
    const table = [null, {}, { id: ' ', parentId: null, name: '' }, '', ...rows([1, ''], [2, 1])]
    expect(show(fromParentIds(table))).toBe('1(2)')
    expect(() => fromParentIds([...table, { id: 3, parentId: 9 }])).toThrow('row 7')
  })

  it('replaces stale children, but will not lose a column of that name', () => {
    const stale = freeze([{ id: 1, parentId: null, children: [{ id: 9 }] }])
    expect(fromParentIds(stale)).toStrictEqual(rows([1, null]))
    for (const children of [3, 0, '']) {
      expect(() => fromParentIds([{ id: 1, parentId: null, children }])).toThrow(
        treeError('invalid-data', 'childrenField'),
      )
    }
  })

  it('asks for dataField when rows keep their fields in getters', () => {
    class Model {
      #id = 1
      parentId = null
      get id() {
        return this.#id
      }
    }
    expect(() => fromParentIds([new Model()])).toThrow(treeError('invalid-data', 'dataField'))
    expect(fromParentIds([new Model()], { dataField: 'model' })[0].model.id).toBe(1)
  })

  describe('with a missing parent', () => {
    const table = rows([1, null], [2, 9], [3, 2], [4, 8])

    it('names the rows', () => {
      expect(() => fromParentIds(table)).toThrow(
        treeError('missing-parent', 'row 2 (id "2", parentId "9"), row 4 (id "4", parentId "8")'),
      )
      const many = Array.from({ length: 500 }, (_, id) => ({ id, parentId: 'x' }))
      expect(() => fromParentIds(many)).toThrow('and 480 more')
    })

    it('roots or drops the branch on request', () => {
      expect(show(fromParentIds(table, { orphans: 'root' }))).toBe('1 2(3) 4')
      expect(show(fromParentIds(table, { orphans: 'drop' }))).toBe('1')
    })
  })

  it.each(['throw', 'root', 'drop'] as const)('names a cycle, with orphans: %s', (orphans) => {
    expect(() => fromParentIds(rows([1, null], [5, 2], [2, 3], [3, 2]), { orphans })).toThrow(
      treeError('cycle', ': row 3 (id "2", parentId "3"), row 4 (id "3", parentId "2").'),
    )
    expect(() => fromParentIds(rows([1, 1]), { orphans })).toThrow(treeError('cycle'))
  })

  it.each([
    [[{ ID: 1, Parent: 0 }], 'invalid-data', 'field "id". The rows have "ID", "Parent"'],
    [[{ id: 1 }, { id: 2, parent_id: 1 }], 'invalid-data', '"parent_id". Pass one as parentField'],
    [[{ 'id;parentId': '1;' }], 'invalid-data', 'The rows have "id;parentId"'],
    [[{ id: 1, parentId: 2, 'parentId ': '' }], 'invalid-data', 'Row 1 has "parentId" twice'],
    [[['1', '']], 'invalid-data', 'The rows have "0", "1"'],
    [[new Map([['id', 1]])], 'invalid-data', 'The rows have none'],
    [[1, 2], 'invalid-data', 'Row 1 is not an object'],
    ['id,parentId', 'invalid-data', 'iterable of objects'],
    [{ data: [] }, 'invalid-data', 'iterable of objects'],
    [rows([1, ''], ['', 1]), 'missing-key', 'Row 2 has no "id"'],
    [[...rows([1, '']), { id: '', name: 'Total' }], 'missing-key', 'Row 2 has no "id"'],
    [rows([1, ''], [2, 1], [' 1', '']), 'duplicate-key', '"1" in rows 1 and 3'],
  ])('refuses %j', (table, code, message) => {
    expect(() => fromParentIds(table)).toThrow(treeError(code, message))
  })
})

describe('fromParentIdsAsync', () => {
  async function* stream(table) {
    yield* table
  }

  it('takes a promise of rows or of a stream, and promises as rows', async () => {
    const table = rows([2, 1], [1, null])
    for (const source of [
      Promise.resolve(table),
      Promise.resolve(stream(table)),
      table.map(async (row) => row),
    ]) {
      expect(show(await fromParentIdsAsync(source))).toBe('1(2)')
    }
    expect(await fromParentIdsAsync(Promise.resolve(null))).toEqual([])
    await expect(fromParentIdsAsync(Promise.resolve({ rows: table }))).rejects.toEqual(
      treeError('invalid-data'),
    )
  })

  it('gives what fromParentIds does', async () => {
    const table = rows([2, 1], [1, null], [3, 9])
    expect(show(await fromParentIdsAsync(stream(table), { orphans: 'root' }))).toBe('1(2) 3')
    await expect(fromParentIdsAsync(stream(table))).rejects.toEqual(treeError('missing-parent'))
    expect(show(await fromParentIdsAsync(table, { orphans: 'drop' }))).toBe('1(2)')
  })
})

describe('toParentIds', () => {
  it('gives rows without children, parents first', () => {
    expect(toParentIds(parse('a(b) c()'))).toStrictEqual(rows(['a', null], ['b', 'a'], ['c', null]))
  })

  it('falls back on key, and takes the options of fromParentIds', () => {
    const data = { key: 1, parts: [{ key: 2 }] }
    expect(toParentIds(data, { childrenField: 'parts', parentField: 'in', rootId: 0 })).toEqual([
      { key: 1, in: 0 },
      { key: 2, in: 1 },
    ])
    const table = rows([1, null], [2, 1])
    const wrapped = fromParentIds(table, { dataField: 'row' })
    expect(toParentIds(wrapped, { dataField: 'row' })).toEqual(table)
  })

  it('refuses ids that could not be read back', () => {
    expect(() => toParentIds({ name: 'x' })).toThrow(treeError('missing-key', 'at x'))
    expect(() => toParentIds([{ id: 1 }, { id: '1' }])).toThrow(treeError('duplicate-key'))
  })

  it('round-trips, with the rows in any order', () => {
    const byId = (a, b) => a.id.localeCompare(b.id)
    const bare = (tree) => map(tree, ({ id }) => ({ id }))
    const cases = trees.chain((data) => {
      const table = toParentIds(data)
      return fc.tuple(fc.constant(data), fc.shuffledSubarray(table, { minLength: table.length }))
    })
    fc.assert(
      fc.property(cases, ([data, shuffled]) => {
        expect(bare(fromParentIds(toParentIds(data)))).toEqual(data)
        expect(sort(bare(fromParentIds(shuffled)), byId)).toEqual(sort(data, byId))
      }),
      SEEDED,
    )
  })
})
