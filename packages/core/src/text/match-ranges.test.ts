import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTreeStore, getMatchRanges, splitByMatches } from '../index'
import { runs } from '../testing/arbitraries'

const marked = (label: string, text: string | null) =>
  splitByMatches(label, text)
    .map((part) => (part.matched ? `[${part.text}]` : part.text))
    .join('')

test.each([
  ['Île-de-France', ' ile ', '[Île]-de-France'],
  ['Cafe\u0301 noir', 'cafe', '[Cafe\u0301] noir'],
  ['e\u0301te\u0301 chaud', 'CHAUD', 'e\u0301te\u0301 [chaud]'],
  ['Cafe', 'café', '[Cafe]'],
  ['İstanbul', 'stan', 'İ[stan]bul'],
  ['Große Straße', 'strasse', 'Große [Straße]'],
  ['Łódź', 'lodz', '[Łódź]'],
  ['ΟΔΟΣ', 'οδός', '[ΟΔΟΣ]'],
  ['oﬃce', 'fi', 'o[ﬃ]ce'],
  ['🌳 tree', 'tree', '🌳 [tree]'],
  ['서울 특별시', '특별', '서울 [특별]시'],
  ['one by one', 'one', '[one] by [one]'],
  ['banana', 'an', 'b[anan]a'],
  ['<b>c++</b>', 'c++', '<b>[c++]</b>'],
  ['abc', '.', 'abc'],
  ['a b', ' ', 'a b'],
  ['abc', null, 'abc'],
])('marks %j for %j as %j', (label, text, expected) => {
  expect(marked(label, text)).toBe(expected)
})

test('gives ranges to slice the label by, and no empty part', () => {
  expect(getMatchRanges('e\u0301 e', 'É')).toEqual([
    [0, 2],
    [3, 4],
  ])
  expect(splitByMatches('a', 'a')).toEqual([{ text: 'a', matched: true }])
  expect(splitByMatches('', 'a')).toEqual([])
})

test('marks something in just the labels that the filter matches, and loses no text', () => {
  const unit = fc.constantFrom(...'aAeéÉsSßσΣςiİıﬁ🌳 .\u0301\u0323각가ｶﾞガ')
  fc.assert(
    fc.property(fc.string({ unit }), fc.string({ unit, maxLength: 2 }), (label, filter) => {
      const parts = splitByMatches(label, filter)
      const store = createTreeStore({ data: [{ key: 0, label }], filter })
      expect(parts.map((part) => part.text).join('')).toBe(label)
      expect(parts.some((part) => part.matched)).toBe(store.getRow(0)!.matched)
    }),
    runs(500),
  )
})
