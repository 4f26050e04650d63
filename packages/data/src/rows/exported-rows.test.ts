// Rows as drivers, ORMs and exports give them.
import { describe, expect, it } from 'vitest'
import { attach, collect, fromParentIds, listPaths, toParentIds } from '../index'
import { freeze, show, treeError } from '../testing/outline'

const rows = (...pairs) => pairs.map(([id, parentId]) => ({ id, parentId }))
const hex = (text) => Buffer.from(text, 'hex')

class ObjectId {
  #text
  constructor(text) {
    this.#text = text
  }
  toString() {
    return this.#text
  }
}

describe.each([
  ['bytes', (n) => hex(`11ee8${n}`)],
  ['bytes that look like spaces', (n) => Uint8Array.of(9 + n)],
  ['$oid', (n) => ({ $oid: `65a${n}` })],
  ['an ObjectId', (n) => new ObjectId(`65a${n}`)],
  ['dates in one second', (n) => new Date(n)],
  ['arrays', (n) => [['a,b', 'c'], ['a', 'b,c'], ['a,b,c']][n]],
])('ids that are %s', (_, id) => {
  const table = [
    { id: id(0), parentId: null, name: 'a' },
    { id: id(1), parentId: null, name: 'b' },
    { id: id(2), parentId: id(1), name: 'c' },
  ]

  it('are told apart, in both directions', () => {
    expect(listPaths(fromParentIds(table))).toEqual(['a', 'b', 'b/c'])
    expect(toParentIds(fromParentIds(table))).toEqual(table)
  })

  it('never stand in for a parent that is missing', () => {
    expect(() => fromParentIds([table[0], table[2]])).toThrow(treeError('missing-parent'))
  })
})

it('matches bytes that are text with that text, and other bytes with no number', () => {
  expect(fromParentIds(rows([Buffer.from('eu'), null], ['fr', 'eu']))).toHaveLength(1)
  expect(() => fromParentIds(rows([10, null], [2, hex('10')]))).toThrow('parentId "0x10"')
})

it('attaches records by binary ids', () => {
  const data = [{ id: hex('80') }, { id: hex('81') }]
  const attached = attach(data, [{ on: hex('81') }], { referenceField: 'on', into: 'notes' })
  expect(attached.map((item) => item.notes?.length)).toEqual([undefined, 1])
})

it('refuses other objects as ids, and takes the function that it asks for', () => {
  const table = rows([1, null], [2, { id: 1 }])
  expect(() => fromParentIds(table)).toThrow(
    treeError('invalid-data', '["id"]. Pass a function as parentField'),
  )
  expect(show(fromParentIds(table, { parentField: (row) => row.parentId?.id }))).toBe('1(2)')
})

it('takes functions for the columns, and calls them for no empty row', () => {
  const table = [{}, { code: '1' }, { code: '1.2' }]
  const tree = fromParentIds(table, {
    keyField: (row) => row.code.trim(),
    parentField: (row) => row.code.split('.').slice(0, -1).join('.'),
  })
  expect(listPaths(tree, { field: 'code' })).toEqual(['1', '1/1.2'])
  expect(toParentIds(tree, { keyField: (item) => item.code })[1].parentId).toBe('1')
  const notes = attach(tree, [{ on: { code: '1.2' } }], {
    keyField: (item) => item.code,
    referenceField: (note) => note.on.code,
    into: 'notes',
  })
  expect(notes[0].children[0].notes).toHaveLength(1)
  expect(() => fromParentIds(table, { keyField: 0 })).toThrow(
    treeError('invalid-option', 'keyField'),
  )
  expect(() => toParentIds(tree, { parentField: () => 1 })).toThrow(treeError('invalid-option'))
})

describe('a parent written with decimals', () => {
  it('is the whole number, or none', () => {
    expect(show(fromParentIds(rows(['1', 'nan'], ['2', '1.0'], [3, '2.00'], ['4', '0.0'])))).toBe(
      '1(2(3)) 4',
    )
    expect(show(fromParentIds(rows([1, '9.0']), { rootId: 9 }))).toBe('1')
    expect(show(fromParentIds(rows([1, '9.0']), { rootId: '9.0' }))).toBe('1')
  })

  it('is the row that has that id as written, if one has', () => {
    expect(show(fromParentIds(rows(['1', ''], ['1.0', ''], ['a', '1.0'])))).toBe('1 1.0(a)')
    expect(() => fromParentIds(rows(['1.1', ''], ['a', '1.10']))).toThrow(
      treeError('missing-parent'),
    )
  })

  it('is read so in a record too', () => {
    const records = [{ on: '1.0' }, { on: '1' }, { on: '2.0' }]
    const [one, two] = attach([{ id: 1 }, { id: 2 }, { id: '2.0' }], records, {
      referenceField: 'on',
      into: 'notes',
      orphans: 'throw',
    })
    expect([collect(one, 'notes'), collect(two, 'notes')]).toEqual([records.slice(0, 2), []])
  })
})

describe('rows that all lack the parent field', () => {
  it.each([
    [{}, {}],
    [{ order: 0 }, { order: 1 }],
    [{ rank: 2 }, { rank: 1 }],
    [{ meta: {} }, { transparent: true }],
  ])('are roots: %j, %j', (a, b) =>
    expect(
      show(
        fromParentIds([
          { id: 1, ...a },
          { id: 2, ...b },
        ]),
      ),
    ).toBe('1 2'),
  )

  it.each([
    ['ParentID', null, null],
    ['pid', 0, 0],
    ['boss', undefined, 1],
    ['Übergeordnet', '', '1.0'],
    ['folder_id', 0, 1],
  ])('are refused if %s may hold it', (field, a, b) => {
    expect(() =>
      fromParentIds([
        { id: 1, [field]: a },
        { id: 2, [field]: b },
      ]),
    ).toThrow(treeError('invalid-data', `"${field}". Pass one as parentField`))
  })
})

it('says which rootId makes roots of the rows that are their own parents', () => {
  const table = rows([2, 1], [1, 1], ['x', 'x'], [3, 'x'], [4, 2])
  expect(() => fromParentIds(table)).toThrow(treeError('cycle', 'pass rootId: ["1", "x"].'))
  expect(show(fromParentIds(table, { rootId: ['1', 'x'] }))).toBe('1(2(4)) x(3)')
  expect(show(fromParentIds(rows([0, 0], [1, 0]), { rootId: 0 }))).toBe('0(1)')
})

it('takes several parent ids as marks of a root', () => {
  const rootId = ['top', 'out']
  const tree = fromParentIds(rows([1, 'top'], [2, 'out'], [3, 2]), { rootId })
  expect(show(tree)).toBe('1 2(3)')
  expect(toParentIds(tree, { rootId })).toEqual(rows([1, 'top'], [2, 'top'], [3, 2]))
})

it('keeps the class of a row, and leaves the row as it was', () => {
  class Folder {
    constructor(fields) {
      this.fields = fields
    }
    get id() {
      return this.fields.id
    }
    get parentId() {
      return this.fields.parentId
    }
    get children() {
      return [{ id: 'stale' }]
    }
  }
  const tree = fromParentIds(freeze(rows([1, null], [2, 1]).map((row) => new Folder(row))))
  expect(show(tree)).toBe('1(2)')
  expect(tree[0]).toBeInstanceOf(Folder)
  expect(tree[0].children[0]).toBeInstanceOf(Folder)
})

it('reads back the rows of items that have a key and no id', () => {
  const table = toParentIds([{ key: 'a', children: [{ key: 'b' }] }])
  expect(listPaths(fromParentIds(table), { field: 'key' })).toEqual(['a', 'a/b'])
})
