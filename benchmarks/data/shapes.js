import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { deep, eachItem, SEARCH_WORD, startingState, tenWay, wide } from './generate.js'

/** The features of MDN's browser-compat-data (CC0), nested as they are there. */
function mdn() {
  const file = createRequire(import.meta.url).resolve('@mdn/browser-compat-data')
  let count = 0
  const itemsOf = (features) =>
    Object.entries(features)
      .filter(([name]) => !name.startsWith('__') && name !== 'browsers')
      .map(([label, below]) => {
        const [key, children] = [`n${count++}`, itemsOf(below)]
        return children.length > 0 ? { key, label, children } : { key, label }
      })
  return itemsOf(JSON.parse(readFileSync(file, 'utf8')))
}

export const SHAPES = {
  '10k': { title: '10,000 nodes', make: () => tenWay(10_000) },
  '100k': { title: '100,000 nodes', make: () => tenWay(100_000) },
  '1m': { title: '1,000,000 nodes', make: () => tenWay(1_000_000) },
  wide: { title: 'Wide: 100,000 nodes under one root', make: () => wide(100_000) },
  // At twice this depth treemate and rc-tree overflow the stack, leaving nothing to compare.
  deep: { title: 'Deep: 10,000 nodes in 1,000 levels', make: () => deep(1000) },
  mdn: { title: "MDN's browser features", make: mdn, word: 'media' },
}

/** A shape's data and starting state, and the nodes to act on, each with its row number. */
export function createFixture(shape) {
  const { make, word = SEARCH_WORD } = SHAPES[shape]
  const data = make()
  const rows = []
  eachItem(data, (item, parent, index) => rows.push({ item, parent, index, row: rows.length }))
  const isLeafAmongOthers = ({ item, parent }) => !item.children && parent?.children.length > 2
  const leaf = rows.slice(rows.length >> 1).find(isLeafAmongOthers)
  const branch = rows.find(({ item }) => item === leaf.parent)
  const state = startingState(data)
  const isChecked = state.checked.includes(leaf.item.key)
  const target = ({ item, row, index }) => ({ key: item.key, row, index })
  return {
    data,
    size: rows.length,
    word,
    ...state,
    root: target(rows[0]),
    branch: target(branch),
    leaf: { ...target(leaf), isChecked },
  }
}
