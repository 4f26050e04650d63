import { describe } from '../../tree/describe'
import type { Key } from '../../tree/keys'
import { canExpand, type Node } from '../../tree/node'
import type { Patch } from '../../tree/patch'
import { readChanges } from '../../tree/read-changes'
import type { StoreContext } from '../context'
import type { LoadRequest } from './requests'

/** How a request has ended. */
interface Answer<T> {
  key: Key
  request: LoadRequest
  /** Gives the children, or throws what the loader did. */
  open(): readonly T[]
  onApplied(): void
}

/**
 * Each transaction gives the callbacks a whole value, and renders. So while more answers than this
 * are still to come, those that arrive are gathered for a moment.
 */
const MANY_REQUESTS = 100
const GATHER_MS = 50

/** Calls `loadChildren`, and turns its answers into patches. */
export class Loader<T> {
  readonly #context: StoreContext<T>
  /** Answers that come together are applied together, so that they make one call to each callback. */
  readonly #answers: Answer<T>[] = []

  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(context: StoreContext<T>) {
    this.#context = context
  }

  /** Ends a transaction: aborts what it dropped, and requests the branches that it left waiting. */
  flush(): void {
    const { requests, options, state, model } = this.#context
    requests.abortDropped()
    if (state.checks.shown.toLoad.size > 0) requests.retry([])
    if (!requests.isRunning || !options.loadChildren) return
    const { filter } = state.search
    const expansion = state.expansion.shown
    const checks = state.checks.shown
    const isExpanded = (node: Node<T>): boolean =>
      expansion.has(node) || !!filter?.toggled.get(node.key)

    const { due, interrupted } = requests.takeDue()
    for (const [key, isExplicit] of interrupted) {
      if (isExplicit) void this.load(key, true)
      else due.push([key, false])
    }
    for (const waiting of [expansion.toLoad, filter?.toLoad]) {
      for (const key of waiting ?? []) due.push([key, true])
      waiting?.clear()
    }
    for (const key of checks.toLoad) {
      if (!checks.clearing.has(key)) continue
      requests.retry([key])
      due.push([key, false])
    }
    checks.toLoad.clear()
    for (const [key, ifExpanded] of due) {
      const node = model.index.nodes.get(key)
      if (!node || node.loaded || (ifExpanded && !isExpanded(node))) continue
      if (!requests.isLoading(key) && requests.errorOf(key) === undefined) {
        void this.load(key, false)
      }
    }
  }

  /** To be called in a batch. Settles when the request has been dealt with or aborted. */
  load(key: Key, isExplicit: boolean): Promise<void> {
    const { requests, options, model } = this.#context
    const { loadChildren } = options
    const node = model.index.nodes.get(key)
    const request = node && canExpand(node) && loadChildren && requests.begin(key, isExplicit)
    if (!request) return Promise.resolve()
    const { signal } = request.controller
    return new Promise((onApplied) => {
      const receive = (open: Answer<T>['open']): void =>
        this.#receive({ key, request, open, onApplied })
      signal.addEventListener('abort', () => onApplied())
      new Promise<readonly T[]>((resolve) => resolve(loadChildren(node.data, { signal }))).then(
        (items) => receive(() => items),
        (error: unknown) =>
          receive(() => {
            throw error
          }),
      )
    })
  }

  #receive(answer: Answer<T>): void {
    const toCome = this.#context.requests.pendingCount - this.#answers.push(answer)
    if (toCome > MANY_REQUESTS) this.#timer ??= setTimeout(() => this.#applyAnswers(), GATHER_MS)
    else void Promise.resolve().then(() => this.#applyAnswers())
  }

  #applyAnswers(): void {
    if (this.#answers.length === 0) return
    clearTimeout(this.#timer)
    this.#timer = undefined
    const answers = this.#answers.splice(0)
    try {
      this.#context.batch(() => answers.forEach((answer) => this.#apply(answer)))
    } catch (error) {
      // A callback or a listener threw, and there is no caller to throw to.
      console.error(error)
    }
    for (const { onApplied } of answers) onApplied()
  }

  #apply({ key, request, open }: Answer<T>): void {
    const context = this.#context
    const { requests, model, state, reactivity } = context
    if (!requests.isCurrent(key, request)) return
    const { index } = model
    const branch = index.nodes.get(key)!
    const rules = { isImmutable: state.settings.isImmutable, movesLoaded: request.isExplicit }
    let patch: Patch<T>
    try {
      patch = reactivity.track(() => readChanges(index, branch, open(), rules), 'branch')
    } catch (error) {
      const unexplained = `loadChildren failed for ${describe(key)}, and gave no reason.`
      return this.#fail(branch, error === undefined ? new Error(unexplained) : error)
    }
    requests.end(key)
    context.apply({ patch, values: 'update' })
  }

  #fail(branch: Node<T>, error: unknown): void {
    const { requests, state } = this.#context
    const { key } = branch
    for (const checks of state.checks.states) checks.clearing.delete(key)
    state.search.filter?.set([branch], false)
    state.expansion.amend(key, (expansion) => expansion.set([branch], false))
    requests.end(key, error)
  }
}
