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

const known = new Map<string, string>()
let collator: Intl.Collator | undefined

/** Gives what stands for a character beyond ASCII, which is nothing if searches ignore it. */
export function foldLetter(letter: string): string {
  let folded = known.get(letter)
  if (folded === undefined) known.set(letter, (folded = lookUp(letter)))
  return folded
}

function lookUp(letter: string): string {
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
