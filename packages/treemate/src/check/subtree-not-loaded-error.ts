/** Thrown when a check reaches a node whose children are not loaded, unless `allowNotLoaded`. */
export class SubtreeNotLoadedError extends Error {
  constructor() {
    // treemate's message, to the letter: it is all that tells this error apart in a log filter.
    super('SubtreeNotLoadedError: checking a subtree whose required nodes are not fully loaded.')
  }
}
