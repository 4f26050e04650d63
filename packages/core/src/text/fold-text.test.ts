import { describe, expect, test } from 'vitest'
import { createTreeStore, getMatchRanges } from '../index'

/** Whether the filter finds the label. The highlight must agree. */
function finds(label, filter) {
  const found = createTreeStore({ data: [{ key: 0, label }], filter }).matchCount === 1
  expect(getMatchRanges(label, filter).length > 0).toBe(found)
  return found
}

describe.each([
  [
    'white space',
    ['New  York', 'New\nYork', 'New\u00a0York', 'New \t York', 'New\u3000York'],
    'new york',
  ],
  ['dashes', ['2019–2020', '2019—2020', '2019\u20112020', '2019−2020'], '2019-2020'],
  ['double quotes', ['“Hi”', '„Hi“', '«Hi»'], '"hi"'],
  ['apostrophes', ['O’ahu', 'Oʻahu', 'Oʼahu'], "o'ahu"],
  [
    'invisible characters',
    ['co\u00adop', 'co\u200bop', 'co\u200eop', 'co\ufe0fop', 'co\ufeffop'],
    'coop',
  ],
  ['a variation selector', ['葛\u{e0100}飾区'], '葛飾区'],
  ['digits', ['٢٠٢٤', '۲۰۲۴', '२०२४', '๒๐๒๔', '２０２４'], '2024'],
  ['the Turkish i', ['İZMİR', 'IZMIR', 'ızmır'], 'izmir'],
  ['numerals in one character', ['Ⅸ①'], 'ix1'],
  ['fractions', ['½'], '1/2'],
  ['kana', ['ガス', 'ｶﾞｽ', 'カ\u3099ス', 'カ゛ス'], 'がす'],
  ['wave dashes', ['1〜3', '1～3'], '1~3'],
  ['Hebrew points', ['שָׁלוֹם', 'שָׁל֑וֹם'], 'שלום'],
  ['a Hebrew final letter', ['שלום'], 'שלומ'],
  ['gershayim', ['צה״ל'], 'צה"ל'],
  ['maqaf', ['תל־אביב'], 'תל-אביב'],
  ['Arabic vowels and stretching', ['مُحَمَّد', 'محـــمد'], 'محمد'],
  ['forms of alef', ['أحمد', 'إحمد', 'ٱحمد'], 'احمد'],
  ['a dagger alef', ['هٰذا'], 'هذا'],
  ['teh marbuta', ['مدرسة'], 'مدرسه'],
  ['Persian yeh and kaf', ['کیش'], 'كيش'],
  ['a Persian half space', ['می\u200cروم'], 'میروم'],
  ['a nukta', ['\u095bमीन', 'ज\u093cमीन'], 'जमीन'],
  ['Hindi nasal signs', ['हँसी'], 'हंसी'],
  ['the order of Thai marks', ['น\u0e49\u0e33', 'น\u0e4d\u0e49\u0e32'], 'น\u0e33\u0e49'],
])('a search overlooks %s', (_, labels, typed) => {
  test.each(labels)('in %j, and when that is typed', (label) => {
    expect([finds(label, typed), finds(typed, label)]).toEqual([true, true])
  })
})

test.each([
  ['하나', 'ㅎ 하 한 하나'],
  ['가나다', 'ㄱ 가 간 가나 가낟 가나다'],
  ['달걀', 'ㄷ 다 달 닭 달갸 달걀'],
  ['과일', 'ㄱ 고 과 광 과이 과일'],
  ['의사', 'ㅇ 으 의 읫 의사'],
  ['없어요', 'ㅇ 어 업 없 없ㅇ 없어 없엉 없어요'],
  ['바꾸다', 'ㅂ 바 밖 바꾸 바꾿 바꾸다'],
  ['น้ำแข็ง', 'น น้ น้ำ น้ำแ น้ำแข น้ำแข็ น้ำแข็ง'],
  ['हिन्दी', 'ह हि हिन हिन् हिन्द हिन्दी'],
  ['Việt', 'Vi Vie Viê Viêt Việt'],
])('%s is found at every keystroke on the way to it', (label, steps) => {
  expect(steps.split(' ').filter((step) => !finds(label, step))).toEqual([])
})

test('every Korean consonant that can end a syllable can also start the next', () => {
  const [open, closed] = ['가까나다라마바사싸아자차카타파하', '각갂간갇갈감갑갓갔강갖갗갘같갚갛']
  const table = [...closed].map((typed) => [...open].filter((next) => finds(`가${next}`, typed)))
  expect(table).toEqual([...open].map((next) => [next]))
})

test.each([
  ['ガス', 'カ'],
  ['カス', 'ガ'],
  ['パン', 'バン'],
  ['びょういん', 'びよういん'],
  ['한국', '하나'],
  ['과', '고아'],
  ['किताब', 'कताब'],
  ['कुल', 'किल'],
  ['กิน', 'กน'],
  ['New York', 'newyork'],
])('%s is not found by %s', (label, typed) => {
  expect(finds(label, typed)).toBe(false)
})
