import type { Search } from './nodes'

const SEARCH = /^(-?\d+):([GR]):(.+)$/

/** Reads `MAXDEPTH:TYPE:PATTERN`. The pattern may hold colons of its own. */
export function parseSearch(text: string): Search {
  const [, maxDepth, type, pattern] = SEARCH.exec(text.trim()) ?? []
  if (pattern === undefined) {
    throw new Error(`"${text.trim()}" is not MAXDEPTH:TYPE:PATTERN, where TYPE is G or R.`)
  }
  // Throws for a pattern that is no regular expression, while its file is still known.
  if (type === 'R') new RegExp(pattern)
  return { maxDepth: Number(maxDepth), patternType: type === 'G' ? 'glob' : 'regex', pattern }
}
