import type { Change } from '../store/change'
import type { StoreContext } from '../store/context'
import type { Key } from '../tree/keys'
import type { NodeIndex } from '../tree/node-index'
import { withDescendants } from '../tree/walk'
import { applyDraft, type Aftermath } from './apply-draft'
import type { WithChildren } from './copy-item'
import { DraftTree } from './draft-tree'
import { asSent, type Recorded } from './operations'
import { Recorder, type Recording } from './recorder'

/** Edits that have been applied as one patch. */
export interface Part<T> extends Aftermath<T>, Recording<T> {}

/** How an editor works. */
export interface Manner<T> {
  readonly withChildren: WithChildren<T>
  /** Whether anything needs to know what its edits were, and not only how to reverse them. */
  readonly isDescribed: boolean
  /** Whether they go to `onEdit`, or wait for others that do. */
  readonly isSent: boolean
}

export interface DraftOptions<T> {
  /** The part that the draft is to reverse. */
  reverses?: Aftermath<T> | undefined
  keepsState?: boolean
  /** Default: the store's own. */
  index?: NodeIndex<T>
}

/** Starts drafts of a store's tree, and applies them. */
export class Parts<T> {
  readonly #context: StoreContext<T>
  readonly #onApply: (changed: Iterable<Key>, recording: Recording<T>) => void

  /** `onApply` hears of each patch, with the keys that got other items. */
  constructor(
    context: StoreContext<T>,
    onApply: (changed: Iterable<Key>, recording: Recording<T>) => void,
  ) {
    this.#context = context
    this.#onApply = onApply
  }

  draft(withChildren: WithChildren<T>, options: DraftOptions<T> = {}): DraftTree<T> {
    const { reverses, keepsState = false, index = this.#context.model.index } = options
    const { reactivity } = this.#context
    const unwrap = <D>(item: D): D => reactivity.unwrap?.(item) ?? item
    return new DraftTree(index, {
      withChildren,
      unwrap,
      originals: reverses?.originals,
      keepsState,
    })
  }

  recorder({ withChildren, isDescribed }: Manner<T>, reverses?: Aftermath<T>): Recorder<T> {
    return new Recorder(this.draft(withChildren, { reverses }), isDescribed)
  }

  /** A recording that has done nothing makes no patch. */
  apply(
    { draft, recording }: Pick<Recorder<T>, 'draft' | 'recording'>,
    reverses?: Aftermath<T>,
    change?: Partial<Pick<Change<T>, 'values' | 'rekeyed'>>,
  ): Part<T> {
    if (recording.reverse.length === 0) {
      const { items } = this.#context.state.data
      return { ...recording, items, originals: new Map(), receipts: {}, removedKeys: new Set() }
    }
    const part = { ...applyDraft(this.#context, draft, reverses, change), ...recording }
    this.#onApply(draft.changedKeys(), recording)
    return part
  }

  /** Takes a part back, as far as that still fits. An undo spares what has come from elsewhere. */
  reverse(part: Part<T>, manner: Manner<T>, cause?: 'undo' | 'redo'): Part<T> {
    const recorder = this.recorder(manner, part)
    for (const operation of part.reverse.toReversed()) {
      if (cause === 'undo' && takesGuests(recorder.draft, operation)) continue
      recorder.repeat(cause && manner.isSent ? asSent(operation) : operation)
    }
    return this.apply(recorder, part)
  }

  /** Gives a function that puts back what reversing the parts made from now on does not. */
  checkpoint(): () => void {
    const context = this.#context
    const requests = context.requests.checkpoint()
    const focus = context.state.focus.checkpoint()
    const checks = context.state.checks.shown.checkpoint()
    return () => {
      requests()
      focus(context.state.focus)
      checks(context.state.checks.shown)
      context.afterAction()
    }
  }
}

/** Whether it removes an inserted branch that holds nodes which did not come with it. */
function takesGuests<T>(draft: DraftTree<T>, operation: Recorded<T>): boolean {
  const node = operation.type === 'remove' && operation.holds && draft.get(operation.keys[0]!)
  if (!node) return false
  const held = new Set(operation.holds)
  return withDescendants([draft.refresh(node)]).some(
    ({ key, ignored }) => !ignored && !held.has(key),
  )
}
