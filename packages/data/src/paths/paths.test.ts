import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { atPath, find, findAll, fromPaths, listPaths, setPath, validate } from '../index'
import { freeze, parse, SEEDED, treeError } from '../testing/outline'

const listed = (data) => listPaths(data, { markFolders: true })

describe('fromPaths', () => {
  const clean = [
    { key: 'a', name: 'a', kind: 'directory', children: [{ key: 'a/b', name: 'b', kind: 'file' }] },
  ]

  it.each([
    [['a/b']],
    [['a\\b']],
    [['/a//b']],
    [['./a/./b', '', '.', '/']],
    [['a/b', 'a/b']],
    [['a', 'a/b']],
    [['a/b', 'a']],
    [['a/', 'a/b']],
  ])('reads %j', (paths) => expect(fromPaths(paths)).toStrictEqual(clean))

  it('makes an empty folder of a name with a separator after it', () => {
    expect(fromPaths(['a', 'a/'])).toEqual([{ ...clean[0], children: [] }])
  })

  it('splits only at the separator it is given', () => {
    const data = fromPaths(new Set(['net > TCP/IP']), { separator: ' > ' })
    expect(data[0].children).toEqual([{ key: 'net > TCP/IP', name: 'TCP/IP', kind: 'file' }])
  })

  it('refuses what is not a list of text', () => {
    expect(() => fromPaths('a/b')).toThrow(treeError('invalid-data', 'not "a/b"'))
    expect(() => fromPaths([{ path: 'a' }])).toThrow(treeError('invalid-data', 'not an object'))
    expect(() => fromPaths(['a'], { separator: '' })).toThrow(treeError('invalid-option'))
  })

  it('round-trips through listPaths, and agrees with setPath and atPath', () => {
    const name = fc.constantFrom('a', 'b', 'é x', '__proto__', 'constructor', '..', '1')
    const path = fc.array(name, { minLength: 1, maxLength: 4 }).map((names) => names.join('/'))
    fc.assert(
      fc.property(
        fc.array(
          fc.oneof(
            path,
            path.map((text) => `${text}/`),
          ),
        ),
        (paths) => {
          const data = freeze(fromPaths(paths))
          expect(fromPaths(listed(data))).toEqual(data)
          for (const text of paths) {
            expect(find(data, atPath(text)).key).toBe(text.replace(/\/$/, ''))
          }
          const item = (text) =>
            text.endsWith('/') ? { kind: 'directory', children: [] } : { kind: 'file' }
          expect(listed(data).reduce((tree, text) => setPath(tree, text, item(text)), [])).toEqual(
            data,
          )
        },
      ),
      SEEDED,
    )
  })
})

describe('listPaths', () => {
  it('lists all items or the matches', () => {
    const data = fromPaths(['a/b', 'c/'])
    expect(listPaths(data)).toEqual(['a', 'a/b', 'c'])
    expect(listPaths(data, { match: { kind: 'file' }, separator: '.' })).toEqual(['a.b'])
  })

  it('names items by any field, which all must have', () => {
    expect(listPaths(parse('a(b)'), { field: 'id' })).toEqual(['a', 'a/b'])
    expect(() => listPaths(parse('a'))).toThrow(treeError('invalid-data', 'a has no "name"'))
  })
})

describe('setPath', () => {
  const data = freeze(fromPaths(['src/a.ts', 'docs/x.md']))

  it('makes missing folders, and shares the other branches', () => {
    const result = setPath(data, 'src/lib/b.ts', { kind: 'file', size: 3 })
    expect(listed(result[0])).toEqual(['src/', 'src/a.ts', 'src/lib/', 'src/lib/b.ts'])
    expect(find(result, 'src/lib/b.ts')).toEqual({
      key: 'src/lib/b.ts',
      name: 'b.ts',
      kind: 'file',
      size: 3,
    })
    expect(result[1]).toBe(data[1])
  })

  it('merges into what is there, so a folder keeps its children', () => {
    expect(setPath(data, '/src/', { open: true })).toEqual([{ ...data[0], open: true }, data[1]])
  })

  it('lets items of different kinds share a name, under different keys', () => {
    const result = setPath(setPath(data, 'src', { kind: 'file' }), 'docs/x.md/y', { kind: 'file' })
    expect(findAll(result, atPath('src')).map((item) => item.kind)).toEqual(['directory', 'file'])
    expect(find(result, atPath('src', { kind: 'file' }))).toBe(result[2])
    expect(listed(result[1])).toEqual(['docs/', 'docs/x.md', 'docs/x.md/', 'docs/x.md/y'])
    expect(validate(result)).toEqual([])
  })

  it('uses the field names it is given, and an array of names as it is', () => {
    const options = { field: 'title', childrenField: 'pages', keyField: 'slug' }
    expect(setPath([], ['a/b', 'c'], { slug: 'own' }, options)).toEqual([
      { slug: 'a/b', title: 'a/b', kind: 'directory', pages: [{ slug: 'own', title: 'c' }] },
    ])
  })

  it('refuses an empty path, and what is no item', () => {
    expect(() => setPath(data, '/', {})).toThrow(treeError('invalid-option'))
    expect(() => setPath(data, 'a', 'text')).toThrow(treeError('invalid-data'))
  })
})

it('atPath matches whole paths from a root', () => {
  const data = parse('a(b(a(b))) b')
  expect(findAll(data, atPath('a/b', { field: 'id' }))).toEqual([data[0].children[0]])
  expect(findAll(data, atPath('', { field: 'id' }))).toEqual([])
})
