import { eachItem, startingState } from './generate.js'
import { makeData, SHAPES } from './shapes.js'

/** So many places, this far apart, that a window has left any cache before its turn comes again. */
const PLACES = 997
const LEAST_GAP = 100

/** The rows that pass `test`, spread evenly from the top of the tree to the bottom. */
function spread(rows, test) {
  const gap = Math.max(LEAST_GAP, rows.length / PLACES)
  const chosen = []
  for (const row of rows) {
    if (row.row >= (chosen.at(-1)?.row ?? 0) + gap && test(row)) chosen.push(row)
  }
  return chosen
}

/** The same entries, in an order in which each is far from the one before. */
export function scatter(list) {
  const place = (index) => ((index + 1) * 0.618034) % 1
  return [...list.keys()].sort((a, b) => place(a) - place(b)).map((index) => list[index])
}

/** A shape's data and starting state, and the nodes to act on, each with its row number. */
export function createFixture(shape) {
  const data = makeData(shape)
  const rows = []
  eachItem(data, (item, parent, index) => rows.push({ item, parent, index, row: rows.length }))
  const state = startingState(data)
  const checked = new Set(state.checked)
  const target = ({ item, parent, row, index }) => ({
    item,
    key: item.key,
    parentKey: parent?.key,
    row,
    index,
    isChecked: checked.has(item.key),
  })
  const isLeafAmongOthers = ({ item, parent }) => !item.children && parent?.children.length > 2
  const isLowestBranch = ({ item }) => item.children?.every((child) => !child.children)
  return {
    data,
    size: rows.length,
    word: SHAPES[shape].word,
    ...state,
    root: target(rows[0]),
    leaf: target(rows.slice(rows.length >> 1).find(isLeafAmongOthers)),
    leaves: scatter(spread(rows, isLeafAmongOthers)).map(target),
    branches: spread(rows, isLowestBranch).map(target),
  }
}
