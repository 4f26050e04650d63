import { expect, test } from 'vitest'
import { keys, parse } from './notation'

test('reads branches, marks, groups and dividers', () => {
  expect(parse('a(b c!) d? [g e] - f?()')).toEqual([
    { key: 'a', children: [{ key: 'b' }, { key: 'c', disabled: true }] },
    { key: 'd', isLeaf: false },
    { key: 'g', type: 'group', children: [{ key: 'e' }] },
    { type: 'divider' },
    { key: 'f', isLeaf: false, children: [] },
  ])
})

test('tells numbers from strings', () => {
  expect(keys("0 '' '1' c++ Île-de-France")).toEqual([0, '', '1', 'c++', 'Île-de-France'])
})

test.each(['a(b', 'a)', '[]'])('refuses %s', (text) => {
  expect(() => parse(text)).toThrow('A key is missing')
})
