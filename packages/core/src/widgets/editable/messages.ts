/** What a screen reader is told of edits. `labels` are those of the rows concerned. */
export interface EditMessages {
  /** `parent` is a label, or null among the roots; `position` counts from 1. */
  moved(labels: string[], to: { parent: string | null; position: number; count: number }): string
  refused(labels: string[]): string
  cut(labels: string[]): string
  removed(labels: string[]): string
  cancelled(): string
  undone(): string
  redone(): string
  /** The name of the input that renames a row. */
  rename(label: string): string
}

const name = (labels: string[]): string =>
  labels.length === 1 ? labels[0]! : `${labels.length} items`

export const DEFAULT_MESSAGES: EditMessages = {
  moved: (labels, { parent, position, count }) =>
    `Moved ${name(labels)} to position ${position} of ${count} ` +
    (parent === null ? 'at the top level.' : `in ${parent}.`),
  refused: (labels) => `Cannot move ${name(labels)} there.`,
  cut: (labels) => `Cut ${name(labels)}. Go to another row and paste.`,
  removed: (labels) => `Removed ${name(labels)}.`,
  cancelled: () => 'Move cancelled.',
  undone: () => 'Undone.',
  redone: () => 'Redone.',
  rename: (label) => `Rename ${label}`,
}
