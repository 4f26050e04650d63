/** What a framework with reactive data can plug into the store. */
export interface Reactivity {
  /**
   * Runs code that reads the user's data. What a `'tree'` read depends on replaces all that came
   * before, a `'search'` replaces the last search, and a `'branch'` adds to the tree.
   */
  track<R>(read: () => R, scope: 'tree' | 'branch' | 'search'): R
  /** Makes the editor's new data as reactive as the data that it came from. */
  wrap<D extends object>(data: D, like: object): D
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
