import { TreeError } from '@espalier/core'

/** Git writes a path that has unusual bytes as a string of the C language. */
const GIT_QUOTED = /^"(?![A-Za-z]:\\)(?:[^"\\]|\\(?:[0-3][0-7]{2}|[abtnvfr"\\]))*"$/
/** Windows' "Copy as path" and `git status` quote without escapes. A lone name keeps its quotes. */
const PLAINLY_QUOTED = /^"[^"/\\]*[/\\][^"]*"$/
/** The escapes for the bytes from 7 to 13. */
const CONTROLS = 'abtnvfr'

/** Takes a path out of the quotes that a tool has put around it. Undefined if it has none. */
export function unquote(text: string): { path: string; isFromGit: boolean } | undefined {
  if (text[0] !== '"') return undefined
  const path = text.slice(1, -1)
  const isFromGit = path.includes('\\') && GIT_QUOTED.test(text)
  if (isFromGit) return { path: unescape(path), isFromGit }
  return PLAINLY_QUOTED.test(text) ? { path, isFromGit } : undefined
}

function unescape(path: string): string {
  return path.replace(/((?:\\\d{3})+)|\\(.)/g, (_, octals: string | undefined, letter: string) => {
    if (!octals) {
      return CONTROLS.includes(letter) ? String.fromCharCode(7 + CONTROLS.indexOf(letter)) : letter
    }
    const toPercent = (octal: string): string =>
      `%${parseInt(octal.slice(1), 8).toString(16).padStart(2, '0')}`
    try {
      return decodeURIComponent(octals.replace(/\\\d{3}/g, toPercent))
    } catch {
      throw new TreeError(
        'invalid-data',
        `The quoted path "${path}" is not UTF-8. List the paths with -z, and decode them yourself.`,
      )
    }
  })
}
