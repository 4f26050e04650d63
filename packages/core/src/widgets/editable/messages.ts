import type { Announcer } from '../announcing/announcer'
import { WIDGET_MESSAGES, nameOrCount as name, type WidgetMessages } from '../announcing/messages'

/** What a screen reader is told of edits. `labels` are those of the rows concerned. */
export interface EditMessages extends WidgetMessages {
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

export type EditAnnouncer<T> = Announcer<T, EditMessages>

export const editMessages = (): EditMessages => ({
  ...WIDGET_MESSAGES,
  moved: (labels, { parent, position, count }) =>
    `Moved ${name(labels)} to position ${position} of ${count} ` +
    (parent === null ? 'at the top level.' : `in ${parent}.`),
  refused: (labels) => `Cannot move ${name(labels)} there.`,
  cut: (labels) => `Cut ${name(labels)}. Go to another row and paste.`,
  cancelled: () => 'Move cancelled.',
  undone: () => 'Undone.',
  redone: () => 'Redone.',
  rename: (label) => `Rename ${label}`,
})
