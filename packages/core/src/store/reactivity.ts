/** What a framework with reactive data can plug into the store. */
export interface Reactivity {
  /**
   * Runs code that reads the user's data. What a `'tree'` read depends on replaces all that came
   * before, a `'search'` replaces the last search, and a `'branch'` adds to the tree.
   */
  track<R>(read: () => R, scope: 'tree' | 'branch' | 'search'): R
  /** Makes the editor's new data as reactive as the data that it came from. */
  wrap<D extends object>(data: D, like: object): D
  /** Gives the item behind a read-only view of it, for the editor to copy or to hand on. */
  unwrap?<D>(item: D): D
  /** Runs callbacks and listeners, so that an effect which calls an action follows none of it. */
  untracked?(run: () => void): void
  /** Called when most of what `'branch'` reads depend on has left the tree. Pass a new `revision`. */
  renew?(): void
  /** Called when state is read by a getter that a template may use. */
  observe(): void
  /** Called before the store is used, to pass in options that have changed meanwhile. */
  flush(): void
}

export const NO_REACTIVITY: Reactivity = {
  track: (read) => read(),
  wrap: (data) => data,
  observe() {},
  flush() {},
}
