import { foldText } from './fold-text'

/** A stretch of a label: `label.slice(start, end)`. */
export type MatchRange = [start: number, end: number]

/** Where a filter's text is in a label, by the filter's own rules, for highlighting. */
export function getMatchRanges(label: string, text: string | null | undefined): MatchRange[] {
  const wanted = foldText(text?.trim() ?? '')
  if (!wanted) return []

  // Folding changes lengths, so each folded unit remembers the letter, with accents, it came from.
  let folded = ''
  const origins: MatchRange[] = []
  for (const { 0: letter, index } of label.matchAll(/.\p{M}*/gsu)) {
    folded += foldText(letter)
    while (origins.length < folded.length) origins.push([index, index + letter.length])
  }

  const ranges: MatchRange[] = []
  for (let at = folded.indexOf(wanted); at >= 0; at = folded.indexOf(wanted, at + wanted.length)) {
    const [start] = origins[at]!
    const [, end] = origins[at + wanted.length - 1]!
    const last = ranges.at(-1)
    if (last && start <= last[1]) last[1] = end
    else ranges.push([start, end])
  }
  return ranges
}

/** A piece of a label, to render in a `<mark>` if it is matched. */
export interface LabelPart {
  text: string
  matched: boolean
}

/** Cuts a label at the ranges that `getMatchRanges` gives. */
export function splitByMatches(label: string, text: string | null | undefined): LabelPart[] {
  const cuts = [0, ...getMatchRanges(label, text).flat()]
  return cuts
    .map((cut, at) => ({ text: label.slice(cut, cuts[at + 1]), matched: at % 2 === 1 }))
    .filter((part) => part.text)
}
