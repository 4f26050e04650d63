import { foldLetter } from './fold-letter'

/** What needs more than a change of case. */
const NOT_PLAIN = /[^ -~]| {2}/
/** What cannot be folded one character at a time. */
const UNFINISHED = /[\u3099\u309a]| {2}/
/** A kana and its voicing mark, which has a space before it if it was a character of its own. */
const VOICED_KANA = /([ぁ-ゞ]) ?([\u3099\u309a])/g

/**
 * Gives the form in which text is compared: without case, accents or invisible characters, and
 * with one space for any run of white space.
 */
export function foldText(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.toLowerCase()
  const folded = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^ -~]/gu, foldLetter)
  if (!UNFINISHED.test(folded)) return folded
  // が is not か with an accent, so it must not start with か.
  return folded
    .replace(VOICED_KANA, (_, kana: string, mark: string) => (kana + mark).normalize())
    .replace(/ {2,}/g, ' ')
}
