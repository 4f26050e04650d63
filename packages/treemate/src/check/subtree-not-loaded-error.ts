/** Thrown when a check reaches a node whose children are not loaded, unless `allowNotLoaded`. */
export class SubtreeNotLoadedError extends Error {
  constructor() {
    super('SubtreeNotLoadedError: load the nodes below this one first, or pass allowNotLoaded.')
  }
}
