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
  /** `onEdit` has refused a step. `error` is undefined if it returned `false` at once. */
  notSaved?(labels: string[], error: unknown): string
  /** The name of the input that renames a row. */
  rename(label: string): string
  /** Rows were copied, and wait to be pasted. */
  copied?(labels: string[]): string
  /** Copies of rows were dropped or pasted. */
  copiedTo?(
    labels: string[],
    to: { parent: string | null; position: number; count: number },
  ): string
  copyRefused?(labels: string[]): string
  /** The tree has a key of the rows that were to go into it. */
  alreadyThere?(labels: string[]): string
  /** Loading all that is below the rows would take too many requests. */
  tooLarge?(labels: string[]): string
  /** The rows are still on their way between two trees. */
  busy?(labels: string[]): string
  /** The tree that the rows came from has kept them, so they were taken out again. */
  notMoved?(labels: string[]): string
  /** As `notMoved`, but taking them out again was refused too. */
  leftInBoth?(labels: string[]): string
  /** Rows were dropped on something that is no tree of the group. */
  draggedOut?(labels: string[]): string
  /** Files or other data were dropped or pasted. `parent` is as for `moved`. */
  dataReceived?(data: { fileNames: string[]; parent: string | null }): string
  dataRefused?(): string
}

export type EditAnnouncer<T> = Announcer<T, EditMessages>

const within = (parent: string | null): string =>
  parent === null ? 'at the top level' : `in ${parent}`

const where = ({ parent, position, count }: Parameters<EditMessages['moved']>[1]): string =>
  `position ${position} of ${count} ${within(parent)}`

export const editMessages = (): EditMessages => ({
  ...WIDGET_MESSAGES,
  moved: (labels, to) => `Moved ${name(labels)} to ${where(to)}.`,
  refused: (labels) => `Cannot move ${name(labels)} there.`,
  cut: (labels) => `Cut ${name(labels)}. Go to another row and paste.`,
  cancelled: () => 'Move cancelled.',
  undone: () => 'Undone.',
  redone: () => 'Redone.',
  notSaved: (labels) =>
    labels.length > 0
      ? `The change to ${name(labels)} was not saved.`
      : 'The change was not saved.',
  rename: (label) => `Rename ${label}`,
  copied: (labels) => `Copied ${name(labels)}.`,
  copiedTo: (labels, to) => `Copied ${name(labels)} to ${where(to)}.`,
  copyRefused: (labels) => `Cannot copy ${name(labels)} there.`,
  alreadyThere: (labels) =>
    `Cannot add ${name(labels)}: this tree already has ${labels.length > 1 ? 'some' : 'it, or part of it'}.`,
  tooLarge: (labels) => `There is too much to load in ${name(labels)}.`,
  busy: (labels) => `Wait until ${name(labels)} can be edited: a move is being saved.`,
  notMoved: (labels) => `Could not move ${name(labels)}. The move was taken back.`,
  leftInBoth: (labels) => `Could not finish moving ${name(labels)}, now in both trees.`,
  draggedOut: (labels) => `Dropped ${name(labels)} outside the tree.`,
  dataReceived: ({ fileNames, parent }) =>
    `Received ${fileNames.length > 0 ? name(fileNames) : 'data'} ${within(parent)}.`,
  dataRefused: () => 'Cannot put that there.',
})
