import { describe, expect, it } from 'vitest'
import * as toolkit from '../index'
import { count, find, findAll, insert, locate, remove, update, upsert, walk } from '../index'
import { freeze, ids, parse, show, treeError } from '../testing/outline'

describe('an item of the tree', () => {
  const data = freeze([{ a: 1, b: 2 }, { c: 3, children: [{ a: 1 }, {}] }, { a: 1 }])
  const [inner, blank] = data[1].children

  it('means itself, not its look-alikes', () => {
    expect(remove(data, data[2])).toEqual(data.slice(0, 2))
    expect(find(data, inner)).toBe(inner)
    expect(findAll(data, blank)).toHaveLength(1)
    expect(insert(data, { d: 4 }, { after: data[2] })[3]).toEqual({ d: 4 })
    expect(count(data, { ...inner })).toBe(3)
  })

  it('is still the destination after upsert has changed what is in it', () => {
    const tree = parse('a(b) c')
    for (const into of [tree[0], locate(tree, 'a')]) {
      expect(show(upsert(tree, [{ id: 'b', n: 1 }, { id: 'x' }], { into }))).toBe('a(b x) c')
    }
  })

  it('is looked for past bad data, and not among items that are made on each read', () => {
    expect(find([data[0], null], { a: 1 })).toBe(data[0])
    let reads = 0
    const lazy = (n) => ({
      n,
      get children() {
        reads++
        return [lazy(n + 1)]
      },
    })
    expect(find(lazy(0), { n: 2 }).n).toBe(2)
    expect(reads).toBeLessThan(10)
  })
})

describe('a place', () => {
  it('means one position of an item that stands in several', () => {
    const twin = { id: 'x' }
    const data = [{ id: 'a', children: [twin, twin] }, twin]
    expect([...walk(data)].map((place) => show(remove(data, place)))).toEqual([
      'x',
      'a(x) x',
      'a(x) x',
      'a(x x)',
    ])
    expect(ids(walk(data, { skipBelow: locate(data, 'a') }))).toBe('a x')
  })

  it('finds its item after other edits have shifted it', () => {
    const data = parse('a(b c d) e')
    const places = ['b', 'c', 'e'].map((key) => locate(data, key))
    expect(show(places.reduce((tree, place) => remove(tree, place), data))).toBe('a(d)')
  })
})

describe('on items that wrap their rows', () => {
  const rows = [{ id: 1 }, { id: 2, parentId: 1 }, { id: 3 }]
  const data = freeze(toolkit.fromParentIds(rows, { dataField: 'row' }))
  const keyField = (item) => item.row.id
  const keys = (tree) => toolkit.flatten(tree).map(keyField).join(' ')
  const fresh = { row: { id: 4 } }

  describe.each([
    ['find', (options) => find(data, 2, options).row, rows[1]],
    ['count', (options) => count(data, 2, options), 1],
    ['select', (options) => keys(toolkit.select(data, [1, 2], options)), '2'],
    ['skipBelow', (options) => count(data, { ...options, skipBelow: 1 }), 2],
    ['filter', (options) => keys(toolkit.filter(data, 2, options)), '1 2'],
    ['remove', (options) => keys(remove(data, 1, options)), '3'],
    ['update', (options) => keys(update(data, 3, fresh, options)), '1 2 4'],
    ['move', (options) => keys(toolkit.move(data, 3, { before: 2 }, options)), '1 3 2'],
    [
      'upsert',
      (options) => keys(upsert(data, [{ row: rows[1] }, fresh], undefined, options)),
      '1 2 3 4',
    ],
  ])('%s', (_, run, expected) => {
    it('takes a function as keyField', () => expect(run({ keyField })).toEqual(expected))
    it('asks for one', () =>
      expect(() => run({})).toThrow(treeError('missing-key', 'Pass keyField')))
  })

  it('dedupe and validate take one too', () => {
    expect(keys(toolkit.dedupe([...data, data[1]], { keyField }))).toBe('1 2 3')
    expect(toolkit.validate([...data, 5], { keyField })).toMatchObject([{ code: 'invalid-data' }])
  })
})

it('a key finds nothing, and is no error, where there are no items or only dividers', () => {
  for (const data of [[], [{ type: 'divider' }], [{ children: [{ id: 2 }] }]]) {
    expect(find(data, 1)).toBeUndefined()
  }
})

it('count takes its match second, or in its options', () => {
  const data = [
    { id: 'a', order: 1, parts: [{ id: 'b', order: 1 }] },
    { id: 'c', match: true },
  ]
  const options = { childrenField: 'parts' }
  for (const match of ['a', { id: 'c' }, { order: 1 }, (item) => item.order]) {
    expect(count(data, match)).toBe(1)
  }
  expect(count(data, { order: 1 }, options)).toBe(2)
  expect(count(data, { match: true }, options)).toBe(1)
  expect(count(data, options)).toBe(3)
  expect(count(data, { ...options, match: 'b' })).toBe(1)
})
