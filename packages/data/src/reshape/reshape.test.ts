import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  clone,
  compress,
  condense,
  count,
  dedupe,
  filter,
  findAll,
  flatMap,
  flatten,
  fold,
  fromPaths,
  listPaths,
  map,
  sort,
} from '../index'
import { freeze, ids, parse, SEEDED, show, treeError, trees } from '../testing/outline'

const data = parse('a(b(c d) e()) f(g)')
const anyOf = (text) => (item) => text.split(' ').includes(item.id)

describe('map', () => {
  it('changes items parents first, and puts the children back', () => {
    let number = 0
    expect(show(map(data, (item) => ({ id: item.id + number++ })))).toBe(
      'a0(b1(c2 d3) e4()) f5(g6)',
    )
  })

  it('renames the children field', () => {
    const renamed = map(parse('a(b c())'), (item) => item, { into: 'items' })
    expect(renamed).toStrictEqual([{ id: 'a', items: [{ id: 'b' }, { id: 'c', items: [] }] }])
    expect(show(map(renamed, (item) => item, { childrenField: 'items', into: 'children' }))).toBe(
      'a(b c())',
    )
  })

  it('keeps children that the function gives to a leaf', () => {
    expect(show(map(parse('a(b)'), (item) => ({ ...item, children: parse('x') })))).toBe('a(b(x))')
  })

  it('refuses a result that is no item', () => {
    expect(() => map(data, (item) => item.id)).toThrow(treeError('invalid-data', 'gave "a" for a'))
    expect(() => map(data)).toThrow(treeError('invalid-option'))
  })
})

it('flatMap gives none, one or several for each item, children first', () => {
  const changes = {
    b: (item) => item.children,
    c: (item) => [item, item],
    d: () => null,
    f: () => [],
  }
  expect(show(flatMap(data, (item) => (changes[item.id] ?? (() => item))(item)))).toBe('a(c c e())')
})

it('filter keeps the ancestors of matches, and their descendants on request', () => {
  expect(show(filter(data, anyOf('d f')))).toBe('a(b(d)) f()')
  expect(show(filter(data, 'b', { descendants: true }))).toBe('a(b(c d))')
  expect(filter(data, 'g')[0]).toBe(data[1])
})

it('compress hangs each match under its nearest kept ancestor', () => {
  expect(show(compress(data, anyOf('a c d g')))).toBe('a(c d) g')
})

it('fold gives one result per root', () => {
  expect(fold(data, (item, results) => `${results.join('')}${item.id}`)).toEqual(['cdbea', 'gf'])
  expect(fold(data, (_, results) => results)[1]).toEqual([[]])
})

it('sort is stable, goes to every depth, and shares what was in order', () => {
  const sorted = sort(data, (a, b) => b.id.localeCompare(a.id))
  expect(show(sorted)).toBe('f(g) a(e() b(d c))')
  expect(sorted[0]).toBe(data[1])
  expect(show(sort(data, () => 0))).toBe(show(data))
})

it('dedupe keeps the first item with each key, and all without one', () => {
  expect(show(dedupe(parse('a(b a(x)) b(y) x __proto__ __proto__')))).toBe('a(b) x __proto__')
  expect(dedupe([{ type: 'divider' }, { type: 'divider' }])).toHaveLength(2)
})

describe('condense', () => {
  const files = freeze(fromPaths(['src/main/java/A.java', 'src/main/java/B.java', 'docs/x.md']))

  it('merges each chain of only children', () => {
    expect(condense(files).map(({ key, name }) => [key, name])).toEqual([
      ['src/main/java', 'src/main/java'],
      ['docs/x.md', 'docs/x.md'],
    ])
    expect(condense(files)[1]).not.toHaveProperty('children')
    expect(listPaths(condense(files), { match: { kind: 'file' } })).toEqual(
      listPaths(files, { match: { kind: 'file' } }),
    )
  })

  it('merges only the matches, in the way it is told', () => {
    expect(condense(files, { match: { kind: 'directory' } })[1]).toBe(files[1])
    const merge = (parent, only) => ({ id: parent.id + only.id })
    expect(show(condense(parse('a(b(c(d e(f))))'), { merge }))).toBe('abc(d ef)')
  })
})

describe('clone', () => {
  it('copies plain values deeply, and shares other objects', () => {
    const item = freeze({ id: 'a', meta: { tags: ['x'] }, made: new Date(0) })
    const [copy] = clone(item)
    copy.meta.tags.push('y')
    expect(item.meta.tags).toEqual(['x'])
    expect(copy.made).toBe(item.made)
  })

  it('points links between items to the copies', () => {
    const root = { id: 'a', children: [] }
    root.children.push({ id: 'b', parent: root })
    const [copy] = clone(freeze(root))
    expect(copy).not.toBe(root)
    expect(copy.children[0].parent).toBe(copy)
  })

  it('keeps a field named __proto__ as a field', () => {
    const json = '[{"__proto__":{"__proto__":{"x":1}},"children":[{}]}]'
    expect(JSON.stringify(clone(JSON.parse(json)))).toBe(json)
  })
})

it('keeps the class of an item that it copies', () => {
  class Folder {
    children = parse('x y')
  }
  expect(filter(new Folder(), 'x')[0]).toBeInstanceOf(Folder)
  expect(clone(new Folder())[0]).toBeInstanceOf(Folder)
})

describe('for any tree', () => {
  const holds = (law) => () => fc.assert(fc.property(trees, law), SEEDED)
  const isEven = (item) => Number(item.id.slice(1)) % 2 === 0

  it(
    'a reshaping that changes nothing gives the same roots',
    holds((tree) => {
      const same = [
        map(tree, (item) => item),
        flatMap(tree, (item) => item),
        filter(tree, {}),
        compress(tree, {}),
        sort(tree, () => 0),
        dedupe(tree),
      ]
      for (const roots of same) {
        expect(roots).toHaveLength(tree.length)
        roots.forEach((root, index) => expect(root).toBe(tree[index]))
      }
    }),
  )

  it(
    'two maps are one map of both functions',
    holds((tree) => {
      const [f, g] = [({ id }) => ({ id: `${id}f` }), ({ id }) => ({ id: `${id}g` })]
      expect(map(map(tree, f), g)).toEqual(map(tree, (item) => g(f(item))))
    }),
  )

  it(
    'compress keeps what findAll finds, and filter the way to it',
    holds((tree) => {
      expect(ids(flatten(compress(tree, isEven)))).toBe(ids(findAll(tree, isEven)))
      expect(ids(flatten(filter(tree, isEven)))).toBe(
        ids(findAll(tree, (item) => count(item, { match: isEven }))),
      )
    }),
  )

  it(
    'a clone is equal, and shares no item',
    holds((tree) => {
      expect(clone(tree)).toStrictEqual(tree)
      expect(flatten(clone(tree)).some(Object.isFrozen)).toBe(false)
    }),
  )
})
