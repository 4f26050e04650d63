// What an app has to write itself around an engine that keeps no state, written to be quick.

/** A look-up of each key's check state. */
export function checkStates(checkedKeys, mixedKeys) {
  const [checked, mixed] = [new Set(checkedKeys), new Set(mixedKeys)]
  return (key) => (checked.has(key) ? 'checked' : mixed.has(key) ? 'mixed' : 'unchecked')
}

export function withKey(keys, key, isIn) {
  return isIn ? [...keys, key] : keys.filter((other) => other !== key)
}

/** The items that match, with those above and below them. */
export function prune(items, text) {
  const kept = []
  for (const item of items) {
    if (item.label.toLowerCase().includes(text)) kept.push(item)
    else if (item.children) {
      const children = prune(item.children, text)
      if (children.length > 0) kept.push({ ...item, children })
    }
  }
  return kept
}

/** Copies only the items along `path`, a list of keys, and changes the children of the last. */
function withChildren(items, path, change, depth = 0) {
  if (depth === path.length) return change(items)
  const index = items.findIndex(({ key }) => key === path[depth])
  const children = withChildren(items[index].children, path, change, depth + 1)
  return items.with(index, { ...items[index], children })
}

export function moveItem(data, item, fromPath, toPath, index) {
  const without = withChildren(data, fromPath, (items) => items.filter((other) => other !== item))
  return withChildren(without, toPath, (items) => items.toSpliced(index, 0, item))
}

/** The keys from the root down to a node that has `key` and `parent`. */
export function pathOf(node) {
  const path = []
  for (let above = node; above; above = above.parent) path.push(above.key)
  return path.reverse()
}
