import type { Model } from '../../store/internal'
import type { TreeStoreOptions } from '../../store/options'
import type { Key } from '../../tree/keys'
import type { Node } from '../../tree/node'
import type { PropsGetter } from '../binding/props'
import type { ReadOnlyOptions } from '../binding/read-only'
import type { Shell } from '../binding/shell'
import type { TreeState, WidgetView } from '../binding/view'
import type { FocusLeaveOptions } from '../dom/focus-leave'
import type { KeyMap } from '../dom/keyboard'
import type { Tag } from '../field/tags'
import type { PopupOptions } from './popup'

/** The attributes of an `<input>` that submits one key. */
export interface HiddenInputProps {
  type: 'hidden'
  name: string
  value: string
  disabled: boolean | undefined
}

/** The options of a select or a cascader as a field of a form. */
export interface FieldOptions extends ReadOnlyOptions, FocusLeaveOptions {
  /** The name under which a form submits the value. Render `hiddenInputs` for it. */
  name?: string
  /** An empty value stops the form, with the browser's own message. */
  required?: boolean
  /** For a key of the value that is not loaded yet: the keys above it, which are then loaded. */
  getAncestorKeys?(key: Key): readonly Key[]
}

/** The options that a select and a cascader share. */
export interface PickerOptions<T, Level extends 'full' = never>
  extends TreeStoreOptions<T, Level>, PopupOptions, FieldOptions {
  /** Gets the text typed into the input, and `''` when it closes. Pass `filter` to control it. */
  onFilterChange?(text: string): void
}

/** A select's or a cascader's state, for rendering. */
export interface PickerState extends TreeState {
  readonly open: boolean
  /** The text being searched for. */
  readonly filter: string
}

/** What a select and a cascader both give. */
export interface PickerView<T, Getter = PropsGetter, State = PickerState> extends WidgetView<
  T,
  State
> {
  /** The value, for showing it: one tag for each key, in the check strategy. Built when read. */
  readonly tags: Tag<T>[]
  /** With `name`: the attributes of the inputs to render for a form to submit the value. */
  readonly hiddenInputs: HiddenInputProps[]
  /** For a button that opens it. Give it a name, which the popup takes over. */
  readonly getTriggerProps: Getter
  /** For an input that searches: in place of the button, or inside the popup that one opens. */
  readonly getInputProps: Getter
  /** For an element around the list, if there is one, so that a press on it is not "outside". */
  readonly getPopupProps: Getter
  setOpen(open: boolean): void
  /** Takes one key out of the value, as a tag's button does. */
  remove(key: Key): void
  clear(): void
}

export type PickerShell<T> = Shell<T, PickerOptions<T>>

/** What the popup of a combobox is, and does with keys. */
export interface Picker<T> {
  /** The keys while it is open. */
  keys(): KeyMap
  /** Takes a typed letter, calling `open` before it looks for it, and tells whether it did. */
  type(event: KeyboardEvent, open: () => void): boolean
  /** Puts focus where it starts: on the value, or on the first match. */
  start(): void
  /** Whether focus is on a row of the popup. */
  hasPlace(): boolean
  firstMatch(): Node<T> | undefined
  /** Whether a node that is enabled can be in the value. */
  canPick(node: Node<T>): boolean
  /** How many results a search has. */
  matchCount(): number
  /** Whether it is shown without being opened. */
  isInline?(options: PickerOptions<T>): boolean
  /** The text that an input shows for a single value. */
  textOf(tag: Tag<T>): string
  elements(): (HTMLElement | undefined)[]
  /** The elements around virtualised lists, whose scrollbars are the lists'. */
  scrollers(): (HTMLElement | null | undefined)[]
  /** The labels down to a key that is not in the tree, where the key itself tells the way. */
  labelsFor?(model: Model<T>, key: Key): string[] | undefined
}
