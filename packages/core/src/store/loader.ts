import type { Key } from '../tree/keys'
import { canExpand, type Node } from '../tree/node'
import type { Engine } from './engine'
import { graft } from './graft'
import type { Model } from './model'

/** What rows show of loading. */
export interface LoadStatus {
  readonly pending: ReadonlyMap<Key, unknown>
  readonly errors: ReadonlyMap<Key, unknown>
}

/** Owns the requests for children: at most one for each branch, and only its answer counts. */
export class Loader<T> implements LoadStatus {
  readonly #engine: Engine<T>
  readonly pending = new Map<Key, AbortController>()
  /** Aborted when the transaction ends, unless a rollback has put them back. */
  readonly #dropped: [Key, AbortController][] = []
  /** A branch with an error is not asked for again until an action clears it. */
  readonly errors = new Map<Key, unknown>()
  /** Branches that a restored snapshot needs, to be loaded as they arrive. */
  wanted = new Set<Key>()
  /** The row that a restored snapshot had focus on, until it arrives. */
  wantedFocus: Key | null = null
  /** Nothing loads until something subscribes to the store or opens a branch. */
  state: 'idle' | 'running' | 'stopped' = 'idle'

  constructor(engine: Engine<T>) {
    this.#engine = engine
  }

  /** Takes note that these branches are being opened, which is what retries a failed load. */
  opening(keys: Iterable<Key>): void {
    if (this.state === 'idle') this.state = 'running'
    for (const key of keys) if (this.errors.delete(key)) this.#engine.touch()
  }

  /** Ends a transaction: aborts what it dropped, and requests every branch that is waiting. */
  flush(): void {
    for (const [key, request] of this.#dropped.splice(0)) {
      if (this.pending.get(key) !== request) request.abort()
    }
    const { model, options } = this.#engine
    if (this.state !== 'running' || !options.loadChildren) return

    for (const keys of [
      model.parts.expansion.shown.waiting,
      model.filter?.waiting ?? [],
      this.wanted,
    ]) {
      for (const node of model.index.find(keys)) {
        this.wanted.delete(node.key)
        if (node.loaded || this.pending.has(node.key) || this.errors.has(node.key)) continue
        void this.load(node)
      }
    }
  }

  /** To be called in a batch. Settles when the request has been dealt with or aborted. */
  load(node: Node<T> | undefined): Promise<void> {
    const engine = this.#engine
    const { loadChildren } = engine.options
    if (!node || !canExpand(node) || !loadChildren || this.state === 'stopped') {
      return Promise.resolve()
    }
    const { key } = node
    const controller = new AbortController()
    const { signal } = controller
    this.cancel(key)
    this.opening([key])
    this.pending.set(key, controller)
    engine.touch()

    const settle = (apply: () => void): void => {
      if (signal.aborted) return
      engine.batch(() => {
        this.pending.delete(key)
        try {
          apply()
        } catch (error) {
          this.#fail(key, error)
        }
        engine.touch()
      })
    }
    return new Promise((resolve) => {
      signal.addEventListener('abort', () => resolve())
      new Promise<readonly T[]>((answer) => answer(loadChildren(node.data, { signal })))
        .then(
          (items) => settle(() => graft(engine, key, items)),
          (error: unknown) => settle(() => this.#fail(key, error)),
        )
        // A callback or listener threw, and there is no caller to throw to.
        .catch(console.error)
        .then(resolve)
    })
  }

  /** Forgets a node's request and error. */
  cancel(key: Key): void {
    const request = this.pending.get(key)
    this.pending.delete(key)
    this.errors.delete(key)
    if (request) this.#dropped.push([key, request])
  }

  /** Drops the requests and errors of branches that have gone, or been given children. */
  prune(getOldNode: (key: Key) => Node<T> | undefined): void {
    for (const key of [...this.pending.keys(), ...this.errors.keys()]) {
      const node = this.#engine.model.index.nodes.get(key)
      if (node && canExpand(node) && (!node.loaded || getOldNode(key)?.loaded)) continue
      this.cancel(key)
      this.#engine.touch()
    }
  }

  /** Whether new data brings the row that a restored snapshot had focus on. */
  bringsFocus(before: Model<T>, after: Model<T>): boolean {
    return after.index.nodes.has(this.wantedFocus) && !before.index.nodes.has(this.wantedFocus)
  }

  /** Takes in new options: new data, or a controlled value that opens branches. */
  follow(previous: Model<T>): void {
    const { index, parts } = this.#engine.model
    if (previous.index !== index) return this.prune((key) => previous.index.nodes.get(key))
    const { waiting } = previous.parts.expansion.shown
    const opened = [...parts.expansion.shown.waiting].filter((key) => !waiting.has(key))
    if (opened.length > 0) this.opening(opened)
  }

  stop(): void {
    this.state = 'stopped'
    for (const key of this.pending.keys()) {
      this.cancel(key)
      this.#engine.touch()
    }
  }

  #fail(key: Key, error: unknown): void {
    const engine = this.#engine
    const nodes = engine.model.index.find([key])
    this.errors.set(key, error)
    engine.model.filter?.set(nodes, false)
    engine.change('expansion', key, (expansion) => expansion.set(nodes, false))
  }
}
