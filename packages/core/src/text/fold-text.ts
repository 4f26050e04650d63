const BEYOND_ASCII = /[^ -~]/
/** Accents, and the optional vowel signs of Hebrew and Arabic. Other marks make other letters. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f]/g
/** Letters that Unicode does not take apart, and quotes that keyboards type plainly. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  '‘': "'",
  '’': "'",
}

/** Takes case and accents out of text, so that it can be compared. */
export function foldText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter)
}
