import type { Filling, Slot } from './nodes'
import { parseSearch } from './search'

/** What opens and closes a slot, as regular expressions. */
const DELIMITERS = [
  ['##', '##'],
  ['//', '//'],
  ['/\\*', '\\*/'],
  ['<!--', '-->'],
  ['\\{\\{<<', '>>\\}\\}'],
]

/** A slot in any style. Only the style that matched captures anything. */
const SLOT = new RegExp(
  [
    '"_SOCKO(?<collects>:COLLECT)?"\\s*:\\s*(?<json>"(?:[^"\\\\\\n]|\\\\.)*")(?:\\s*,)?',
    // A pattern may hold the closing delimiter, as `**/*` does, if a space comes before the real one.
    ...DELIMITERS.map(
      ([open, close]) => `${open}[ \\t]*SOCKO:(?:(COLLECT:\\S+)[ \\t]+|(.*?))${close}`,
    ),
  ].join('|'),
  'g',
)

/** Takes the slots out of a socket's text, and notes where each was in what is left. */
export function extractSlots(text: string): { content: string; slots: Slot[] } {
  const slots: Slot[] = []
  let content = ''
  let end = 0
  for (const match of text.matchAll(SLOT)) {
    content += text.slice(end, match.index)
    end = match.index + match[0].length
    slots.push({ ...parseFilling(instructionOf(match)), position: content.length })
  }
  return { content: content + text.slice(end), slots }
}

/** What follows `SOCKO:` in a comment, or the same for a JSON member. */
function instructionOf(match: RegExpExecArray): string {
  const { collects, json } = match.groups!
  if (json !== undefined) return (collects ? 'COLLECT:' : '') + JSON.parse(json)
  return match.slice(1).find((group) => group !== undefined)!
}

function parseFilling(instruction: string): Filling {
  const text = instruction.trim()
  if (text.startsWith('COLLECT:')) {
    return { type: 'collector', ...parseSearch(text.slice('COLLECT:'.length)) }
  }
  const isVariable = text.startsWith('E:')
  const name = isVariable ? text.slice('E:'.length).trim() : text
  if (name === '') throw new Error('A slot has no name.')
  return { type: isVariable ? 'environment' : 'cartridge', name }
}
