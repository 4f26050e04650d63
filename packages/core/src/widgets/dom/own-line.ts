// Markup may nest a branch's rows inside its row. What is in those is not the row's own.

const TREE = '[role=tree]'

/** Whether an element is in a row, and not in a row of the same tree inside it. */
export function isOnOwnLine(row: Element | undefined, element: Element | null): boolean {
  if (!row?.contains(element)) return false
  const nearest = element!.closest('[role=treeitem][data-kind]')
  const isNested = nearest !== row && row.contains(nearest)
  return !isNested || nearest!.closest(TREE) !== row.closest(TREE)
}
