export const WINDOW = 50

/** Reads the rows around `row`, as a mounted tree does after each action. */
export function look(tree, row = 0, extra) {
  const start = Math.max(0, row - 10)
  return { count: tree.rowCount(), rows: tree.rows(start, start + WINDOW), ...extra }
}
