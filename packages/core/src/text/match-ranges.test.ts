import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTreeStore, getMatchRanges, splitByMatches } from '../index'
import { runs } from '../testing/arbitraries'

const marked = (label, text, mode?) =>
  splitByMatches(label, text, mode)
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
  ['in  New \r\n York', 'new york', 'in  [New \r\n York]'],
  ['Donau\u00addampf\u00adschiff', 'audampf', 'Don[au\u00addampf\u00ad]schiff'],
  ['가나다', '간', '[가나]다'],
  ['한국'.normalize('NFD'), '하', '[한]국'.normalize('NFD')],
  ['ｶﾞｽとカス', 'がす', '[ｶﾞｽ]とカス'],
  ['ガスとカス', 'カ', 'ガスと[カ]ス'],
  ['שָׁלוֹם', 'של', '[שָׁל]וֹם'],
  ['परीक्षा', 'क', 'परी[क्षा]'],
  ['น้ำตก', 'น', '[น้ำ]ตก'],
  ['a 👩🏽‍💻', '💻', 'a [👩🏽‍💻]'],
  [undefined, 'a', ''],
  [2025, '5', '202[5]'],
  ['Room 5', 5, 'Room [5]'],
])('marks %j for %j as %j', (label, text, expected) => {
  expect(marked(label, text)).toBe(expected)
})

test.each([
  ['Annual report 2024', '2024  annual', '[Annual] report [2024]'],
  ['reporter', 'port reporter or', '[reporter]'],
  ['東京都 港区', '港\u3000東京', '[東京]都 [港]区'],
])('marks each word in %j for %j', (label, text, expected) => {
  expect(marked(label, text, 'words')).toBe(expected)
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
  const unit = fc.constantFrom(...'aAeéÉsSßσΣςiİıﬁ🌳 .\u0301\u0323각가간나ㄴｶﾞガか\n\u00adक्षำ้')
  fc.assert(
    fc.property(fc.string({ unit }), fc.string({ unit, maxLength: 2 }), (label, filter) => {
      const parts = splitByMatches(label, filter)
      const store = createTreeStore({ data: [{ key: 0, label }], filter })
      expect(parts.map((part) => part.text).join('')).toBe(label)
      expect(parts.some((part) => part.matched)).toBe(store.getRow(0)!.matched)
    }),
    runs(2000),
  )
})

test("with 'words', marks something in every label that matches", () => {
  const unit = fc.constantFrom(...'aé 가간\n')
  fc.assert(
    fc.property(fc.string({ unit }), fc.string({ unit, maxLength: 4 }), (label, filter) => {
      const store = createTreeStore({ data: [{ key: 0, label }], filter, matches: 'words' })
      const words = filter.split(/\s/).filter(Boolean)
      const hasAll =
        words.length > 0 && words.every((word) => getMatchRanges(label, word).length > 0)
      expect(store.matchCount).toBe(Number(hasAll))
      if (hasAll) expect(getMatchRanges(label, filter, 'words')).not.toEqual([])
    }),
    runs(500),
  )
})
