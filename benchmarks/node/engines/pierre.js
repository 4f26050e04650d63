import { eachItem } from '../../data/generate.js'

// The package does not export its path store, so it is reached by its place.
const { PathStore } = await import(
  new URL('path-store/src/store.js', import.meta.resolve('@pierre/trees'))
)

/** Its quickest input: paths that are already in order, prepared ahead. */
export function prepare({ data }) {
  const [folders, paths] = [new Map(), []]
  eachItem(data, ({ key, children }, parent) => {
    const path = [folders.get(parent?.key), key, children && '/'].join('')
    if (children) folders.set(key, path)
    else paths.push(path)
  })
  return { folders, preparedInput: PathStore.preparePresortedInput(paths) }
}

export function create({ folders, preparedInput }) {
  const store = new PathStore({
    preparedInput,
    initialExpansion: 'open',
    flattenEmptyDirectories: false,
  })
  return {
    rowCount: () => store.getVisibleCount(),
    rows: (start, end) =>
      store.getVisibleSlice(start, end - 1).map((row) => ({ key: row.name, level: row.depth })),
    fold: (key, isOpen) =>
      isOpen ? store.expand(folders.get(key)) : store.collapse(folders.get(key)),
  }
}
