/**
 * Visits `nodes` in row order, going below each one for which `visit` returns true. It keeps its
 * own stack, so no tree is too deep.
 */
export function walk<N extends { children?: N[] }>(
  nodes: readonly N[],
  visit: (node: N) => boolean,
): void {
  const lists: Array<readonly N[]> = []
  const positions: number[] = []
  let list = nodes
  let position = 0
  for (;;) {
    if (position < list.length) {
      const node = list[position++]!
      if (visit(node) && node.children) {
        lists.push(list)
        positions.push(position)
        list = node.children
        position = 0
      }
    } else if (lists.length > 0) {
      list = lists.pop()!
      position = positions.pop()!
    } else {
      return
    }
  }
}
