// The least that indexing by key can cost: visit every node and put it in a Map.

export function create({ data }) {
  const items = new Map()
  const visit = (list) => {
    for (const item of list) {
      items.set(item.key, item)
      if (item.children) visit(item.children)
    }
  }
  visit(data)
  return { rowCount: () => items.size, rows: () => undefined }
}
