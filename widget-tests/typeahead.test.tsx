import { expect, it } from 'vitest'
import { enter, focused, renderTree } from './testing/render-tree'

it.each([
  ['a doubled letter', 'top|Abel|Ada|Aarhus', 'aa', 'Aarhus'],
  ['what follows a doubled letter', 'top|Aachen|Abel|Aarhus', 'aar', 'Aarhus'],
  ['a doubled digit', 'top|1|10|11|12', '11', '11'],
  ['the next row, if no label starts with the repeat', 'top|1|10|11|12', '111', '12'],
  ['a doubled letter past a row that was passed in cycling', 'top|a1|a2|aab', 'aab', 'aab'],
  ['a label after its icon', 'top|📁 Docs', 'd', '📁 Docs'],
  ['a label after its punctuation', 'top|“Quoted”|.env', 'en', '.env'],
  ['the punctuation itself', 'top|env|.env', '.e', '.env'],
  ['no later word of a label', 'top|My docs|2 docs', 'd', 'top'],
  ['a label with other white space', 'top|New Delhi|New\u00a0 York', 'new y', 'New\u00a0 York'],
  ['a label across Caps Lock', 'top|maple|McCoy|Cy', 'm{CapsLock}cc', 'McCoy'],
  ['Korean, key by key', 'top|하마|한국|하나', 'ㅎㅏㄴㅏ', '하나'],
  ['a Korean vowel of two keys', 'top|고기|과일', 'ㄱㅗㅏ', '과일'],
  ['katakana, from a kana keyboard', 'top|カサ|ガス', 'か゛', 'ガス'],
  ['the same row after a Thai tone mark', 'top|น้ำ|นก', 'น้', 'น้ำ'],
  ['no row by a mark alone', 'top|น้ำ', '้', 'top'],
])('typing reaches %s', async (_, labels, keys, expected) => {
  await renderTree(labels.split('|').map((label) => ({ key: label, label })))
  await enter(keys)
  expect(focused()).toBe(expected)
})
