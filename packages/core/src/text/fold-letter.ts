// What a character counts as in a search, after Unicode's decomposition and in lower case.

/** Each word is a character, and then what people type for it. */
const TYPED_AS =
  // Letters that Unicode does not decompose.
  'øo łl đd ðd ħh ıi ßss æae œoe ςσ ґг ' +
  // Punctuation that keyboards lack.
  `‘' ’' ‚' ‛' ʻ' ʼ' ′' “" ”" „" ‟" «" »" −- ⁄/ 〜~ ` +
  // Hebrew: geresh, gershayim and the final letters.
  `\u05f3' \u05f4" ךכ םמ ןנ ףפ ץצ ` +
  // Arabic: alef wasla, teh marbuta, and the forms of heh, yeh and kaf that keyboards differ in.
  'ٱا ةه ہه ەه ىي یي کك ' +
  // Korean vowels that take two keys, and compound consonants that are shown alone.
  'ᅪㅗㅏ ᅫㅗㅐ ᅬㅗㅣ ᅯㅜㅓ ᅰㅜㅔ ᅱㅜㅣ ᅴㅡㅣ ᄚㄹㅎ ᄡㅂㅅ'

/**
 * The keys for each consonant that ends a Korean syllable. While 하나 is typed the input shows 한,
 * so a final consonant must equal the one that starts the next syllable.
 */
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'
const FIRST_FINAL = 0x11a8
const KATAKANA_TO_HIRAGANA = -0x60

/** By code point: what stands for it, which may be nothing. */
const known = new Map<number, string>()
/** By UTF-16 unit: 1 if it is known to stand for itself, as most do. */
let staysAsIs: Uint8Array | undefined
let collator: Intl.Collator | undefined

/** Replaces each character with what stands for it. Line feeds stay. */
export function foldLetters(text: string): string {
  const stays = (staysAsIs ??= new Uint8Array(0x10000).fill(1, 0x20, 0x7f).fill(1, 0xa, 0xb))
  let folded = ''
  let copied = 0
  for (let at = 0; at < text.length; at++) {
    if (stays[text.charCodeAt(at)]) continue
    const code = text.codePointAt(at)!
    let typed = known.get(code)
    if (typed === undefined) {
      const letter = String.fromCodePoint(code)
      known.set(code, (typed = lookUp(letter)))
      if (typed === letter && !/[\ud800-\udfff]/.test(letter)) stays[code] = 1
    }
    folded += text.slice(copied, at) + typed
    if (code > 0xffff) at++
    copied = at + 1
  }
  return folded + text.slice(copied)
}

function lookUp(letter: string): string {
  if (/\p{Unified_Ideograph}/u.test(letter)) return letter
  const code = letter.charCodeAt(0)
  const typed =
    FINALS.split(' ')[code - FIRST_FINAL] ??
    TYPED_AS.split(' ')
      .find((word) => word[0] === letter)
      ?.slice(1)
  if (typed) return typed.normalize('NFKD')
  if (/[ァ-ヶヽ]/.test(letter)) return String.fromCharCode(code + KATAKANA_TO_HIRAGANA)
  if (/[\u3099\u309a]/.test(letter)) return letter
  if (/\p{White_Space}/u.test(letter)) return ' '
  if (/\p{Pd}/u.test(letter)) return '-'

  // Unicode's collation data, by which browsers find text, knows digits and which marks are optional.
  const { compare } = (collator ??= new Intl.Collator('en', { sensitivity: 'base' }))
  return ['', ...'0123456789'].find((plain) => compare(plain, letter) === 0) ?? letter
}
