const QUALITIES = 'Amber Broad Early Golden Hardy Northern Silver Sweet Tall Weeping Wild'.split(
  ' ',
)
const PLANTS =
  'alder apple birch cedar cherry elm fig hazel larch magnolia mango maple oak pear plum rowan yew'.split(
    ' ',
  )

/** A third of the labels have "m", one in 17 has "map", and one in 150 has "maple 1". */
export const SEARCH_WORD = 'maple 12'

function item(number, names) {
  const words = names
    ? [names[number % names.length], number]
    : [QUALITIES[number % QUALITIES.length], PLANTS[number % PLANTS.length], number]
  return { key: `n${number}`, label: words.join(' ') }
}

/** `size` nodes, filled level by level, with ten roots and ten children a node. Labels use `names`, if given. */
export function tenWay(size, names) {
  const itemsFrom = (first) =>
    Array.from({ length: Math.min(10, size - first) }, (_, index) => {
      const firstChild = (first + index + 1) * 10
      const { key, label } = item(first + index, names)
      return firstChild < size ? { key, label, children: itemsFrom(firstChild) } : { key, label }
    })
  return itemsFrom(0)
}

/** One root, with every other node as its child. */
export function wide(size) {
  return [{ ...item(0), children: Array.from({ length: size - 1 }, (_, i) => item(i + 1)) }]
}

/** A chain of branches, each followed by nine leaves. */
export function deep(levels) {
  let items = []
  for (let level = levels - 1; level >= 0; level--) {
    const [first, ...leaves] = Array.from({ length: 10 }, (_, index) => item(level * 10 + index))
    items = [items.length > 0 ? { ...first, children: items } : first, ...leaves]
  }
  return items
}

/** Calls `visit(item, parent, index)` in row order. */
export function eachItem(items, visit, parent = null) {
  items.forEach((item, index) => {
    visit(item, parent, index)
    if (item.children) eachItem(item.children, visit, item)
  })
}

/** The state that every engine starts in: each branch open, and every second leaf checked. */
export function startingState(data) {
  const [expanded, checked] = [[], []]
  let leaves = 0
  eachItem(data, ({ key, children }) => {
    if (children) expanded.push(key)
    else if (leaves++ % 2 === 0) checked.push(key)
  })
  return { expanded, checked }
}
