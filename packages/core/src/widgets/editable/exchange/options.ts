import type { EditPlace } from '../../../editing/place'
import { describe } from '../../../tree/describe'
import type { TreeNode } from '../../../tree/node'

/** The options that let rows be copied, and let rows and data cross the edge of a tree. */
export interface ExchangeOptions<T> {
  /** Trees on a page that have the same text here exchange rows, by dragging and by pasting. */
  dragGroup?: string
  /** Turns on copying. It gives a copy with a new key, and is called for each descendant too. */
  copyItem?(item: T): T
  /** What dragged, cut or copied rows are to other drop zones and apps, by MIME type. */
  getDragData?(nodes: TreeNode<T>[]): Record<string, string>
  /** Whether data from outside may go to a place. Files have the type `'Files'`. Default: always. */
  canDropData?(types: readonly string[], place: EditPlace): boolean
  /** Takes files, text or links that were dropped or pasted. Read them before any `await`. */
  onDropData?(dataTransfer: DataTransfer, place: EditPlace): void
}

const TYPES = {
  dragGroup: 'string',
  copyItem: 'function',
  getDragData: 'function',
  canDropData: 'function',
  onDropData: 'function',
} as const

/** An option, unless it has the wrong type. */
export function exchangeOption<T, Name extends keyof ExchangeOptions<T>>(
  options: ExchangeOptions<T>,
  name: Name,
): ExchangeOptions<T>[Name] | undefined {
  return (typeof options[name] === TYPES[name] && options[name]) || undefined
}

/** Says which of the options has the wrong type, if one has. */
export function exchangeProblem<T>(options: ExchangeOptions<T>): string | undefined {
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof typeof TYPES]
    if (value != null && typeof value !== type) {
      return `${name} is ${describe(value)}, and is ignored. Pass a ${type}.`
    }
  }
}
