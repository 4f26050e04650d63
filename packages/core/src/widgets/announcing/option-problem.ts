import { describe } from '../../tree/describe'

/** Says which of the options for announcing has the wrong type, if one has. */
export function optionProblem(
  { messages, announceChecks }: { messages?: unknown; announceChecks?: unknown },
  names: string[],
): string | undefined {
  const ignored = (name: string, value: unknown, wanted: string): string =>
    `${name} is ${describe(value)}, and is ignored. Pass ${wanted}.`
  if (announceChecks != null && typeof announceChecks !== 'boolean') {
    return ignored('announceChecks', announceChecks, 'true or false')
  }
  if (messages == null) return
  if (describe(messages) !== 'an object') {
    return ignored('messages', messages, 'an object of functions')
  }
  for (const name of names) {
    const message = (messages as Record<string, unknown>)[name]
    if (message != null && typeof message !== 'function') {
      return ignored(`messages.${name}`, message, 'a function that returns the text')
    }
  }
}
