import { describe, expect, it } from 'vitest'
import {
  atPath,
  copy,
  find,
  findAll,
  flatten,
  fromPaths,
  listPaths,
  move,
  remove,
  setPath,
} from '../index'
import { freeze, treeError } from '../testing/outline'

const [NFC, NFD] = ['caf\u00e9', 'cafe\u0301']
const keys = (data) => flatten(data).map(({ key }) => key)

describe('a listing', () => {
  it.each([
    ['line ends', [`${NFC}\r`, `${NFC}/a\r`, `${NFC}/b\r\n`, '\r']],
    ['a byte-order mark', [`\uFEFF${NFC}/a`, `${NFC}/b`]],
    ['two spellings of a letter', [`${NFC}/a`, `${NFD}/b`]],
    ['spaces around separators', [`${NFC} / a`, ` ${NFC}\u00a0/b `]],
    ["git's quotes", ['\uFEFF"caf\\303\\251/a"\r', '"caf\\303\\251/b"']],
    ['plain quotes', [`"${NFC}/a"`, `"${NFC}\\.\\b"`]],
  ])('with %s reads as a clean one', (_, paths) => {
    expect(fromPaths(paths)).toEqual(fromPaths([`${NFC}/a`, `${NFC}/b`]))
  })

  it('may have spaces around a separator of its own', () => {
    expect(keys(fromPaths(['a > b', 'a>c', 'a >'], { separator: '>' }))).toEqual([
      'a',
      'a>b',
      'a>c',
    ])
  })

  it('keeps the first spelling of a name, which any spelling then finds', () => {
    const data = fromPaths([`${NFD}/a`])
    expect(find(data, atPath(`${NFC} /a\r`)).key).toBe(`${NFD}/a`)
    expect(setPath(data, `${NFC}/b`, {})).toHaveLength(1)
    expect(findAll(data, atPath([NFC]))).toEqual([])
  })

  it.each([
    [String.raw`"a\\b/50% \"x\"\t\346\227\245"`, ['a\\b', '50% "x"\t日']],
    [String.raw`"C:\temp\new"`, ['C:', 'temp', 'new']],
    ['"Heroes"', ['"Heroes"']],
    ['"a"/"b"', ['"a"', '"b"']],
  ])('reads %s', (path, names) => {
    expect(flatten(fromPaths([path])).map(({ name }) => name)).toEqual(names)
  })

  it('is refused, with the remedy, if it cannot be decoded', () => {
    expect(() => fromPaths(['"caf\\351"'])).toThrow(treeError('invalid-data', '-z'))
    expect(() => fromPaths(['a\0b\0'])).toThrow(treeError('invalid-data', 'null character'))
    expect(() => fromPaths(['a/b\ra/c'])).toThrow(treeError('invalid-data', 'several lines'))
  })
})

describe('keys that are paths', () => {
  const data = freeze(fromPaths(['a/x/1', 'b/z']))
  const x = find(data, 'a/x')

  it.each([
    ['move', move(data, atPath('a/x'), { into: 'b' }), 'a b b/z b/x b/x/1'],
    ['move to the roots', move(data, 'a/x', { before: 'a' }), 'x x/1 a b b/z'],
    ['move of a root', move(data, 'b', { into: 'a/x' }), 'a a/x a/x/1 a/x/b a/x/b/z'],
    ['copy', copy(data, 'a/x', { before: 'b/z' }), 'a a/x a/x/1 b b/x b/x/1 b/z'],
    [
      'copy under a new name',
      copy(data, 'b/z', { into: 'a' }, { change: (item) => ({ ...item, name: 'y' }) }),
      'a a/x a/x/1 a/y b b/z',
    ],
    ['setPath', setPath(data, 'b/y', x), 'a a/x a/x/1 b b/z b/y b/y/1'],
    ['setPath after remove', setPath(remove(data, x), 'b/y', x), 'a b b/z b/y b/y/1'],
    [
      'setPath of a renamed item',
      setPath(data, 'y', { ...x, name: 'y' }),
      'a a/x a/x/1 b b/z y y/1',
    ],
    ['setPath onto an item', setPath(data, 'b', x), 'a a/x a/x/1 b b/1'],
  ])('follow %s', (_, result, expected) => {
    expect(keys(result).join(' ')).toBe(expected)
    expect(listPaths(result)).toEqual(keys(result))
  })

  it('get a number where the path is taken, and lose it where it is free', () => {
    const twice = copy(data, 'a/x', { into: 'a' })
    expect(keys(twice[0])).toEqual(['a', 'a/x', 'a/x/1', 'a/x (2)', 'a/x (2)/1'])
    expect(keys(move(twice, 'a/x (2)', { into: 'b' })[1])).toEqual(['b', 'b/z', 'b/x', 'b/x/1'])
  })

  it('follow with the separator that is given', () => {
    const options = { separator: ' > ' }
    const moved = move(fromPaths(['a > x', 'b'], options), 'a > x', { into: 'b' }, options)
    expect(keys(moved)).toEqual(['a', 'b', 'b > x'])
  })

  it('stay when change gives one, or when the parent stays', () => {
    const change = (item) => ({ ...item, key: `${item.key}~` })
    expect(keys(copy(data, 'a/x', { into: 'b' }, { change })[1])).toEqual([
      'b',
      'b/z',
      'a/x~',
      'a/x/1~',
    ])
    expect(keys(move([x, data[1]], x, { after: 'b' }))).toEqual(['b', 'b/z', 'a/x', 'a/x/1'])
  })

  it('are not seen in keys that only look like them', () => {
    const people = [
      { key: 'Al', name: 'Al' },
      { key: 'Bo', name: 'Bo' },
      { key: 'org/app', name: 'app' },
    ]
    expect(keys(move(people, (_, { index }) => index > 0, { into: 'Al' }))).toEqual(keys(people))
    expect(keys(setPath([], 'team/Bo', people[1]))).toEqual(['team', 'Bo'])
  })
})
