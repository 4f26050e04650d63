// treemate's create and flatten with no checks, keeping only its index: what several targets
// are set against.
import { createTreeMate } from 'treemate'

export function create({ data }) {
  const tree = createTreeMate(data)
  return {
    rowCount: () => tree.treeNodeMap.size,
    rows: (start, end) =>
      tree
        .getFlattenedNodes()
        .slice(start, end)
        .map(({ key, level }) => ({ key, level })),
  }
}
