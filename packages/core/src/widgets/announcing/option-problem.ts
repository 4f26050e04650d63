import { describe } from '../../tree/describe'

/** Says which of the options that widgets share has the wrong type, if one has. */
export function optionProblem(given: object, names: string[]): string | undefined {
  const options = given as Record<string, unknown>
  const { messages } = options
  const choices: Record<string, unknown[]> = {
    announceChecks: [true, false],
    readOnly: [true, false],
    required: [true, false],
    selectionBehavior: ['replace', 'toggle'],
  }
  const ignored = (name: string, value: unknown, wanted: string): string =>
    `${name} is ${describe(value)}, and is ignored. Pass ${wanted}.`
  for (const [name, allowed] of Object.entries(choices)) {
    if (options[name] != null && !allowed.includes(options[name])) {
      return ignored(name, options[name], allowed.map(describe).join(' or '))
    }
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
