import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { deep, SEARCH_WORD, tenWay, wide } from './generate.js'
import { placeNames } from './place-names.js'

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

const sized = (size) => ({ title: `${size.toLocaleString('en')} nodes`, size, word: SEARCH_WORD })

const named = (language, word) => ({
  title: `1,000,000 nodes with ${language} place names`,
  size: 1_000_000,
  names: () => placeNames(language.toLowerCase()),
  word,
})

/** `word` is what a search types. A shape with no `make` has ten children a node. */
export const SHAPES = {
  '1k': sized(1000),
  '10k': sized(10_000),
  '100k': sized(100_000),
  '1m': sized(1_000_000),
  chinese: named('Chinese', '克拉斯诺'),
  cyrillic: named('Cyrillic', 'новос'),
  wide: {
    title: 'Wide: 100,000 nodes under one root',
    make: () => wide(100_000),
    word: SEARCH_WORD,
  },
  // At twice this depth treemate and rc-tree overflow the stack, leaving nothing to compare.
  deep: { title: 'Deep: 10,000 nodes in 1,000 levels', make: () => deep(1000), word: SEARCH_WORD },
  mdn: { title: "MDN's browser features", make: mdn, word: 'media' },
}

export function makeData(shape) {
  const { make, size, names } = SHAPES[shape]
  return make ? make() : tenWay(size, names?.())
}
