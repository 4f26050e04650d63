import type { Key } from '../index'

/** An item in the shape that the default accessors read. Only a divider has no key. */
export interface Item {
  key?: Key
  label?: string
  type?: 'group' | 'divider'
  disabled?: boolean
  isLeaf?: boolean
  children?: Item[]
}

const TOKEN = /'[^']*'|[()[\]!?]|[^\s()[\]!?]+/g

function toKey(token: string): Key {
  if (token.startsWith("'")) return token.slice(1, -1)
  return /^\d+$/.test(token) ? Number(token) : token
}

/**
 * Makes items from a short notation: `a(b c)` is a node with two children, `b!` is disabled, `b?`
 * is not loaded, `b?()` is an empty folder, `[g b c]` is a group and `-` a divider. Digits make a
 * number key, and quotes a string: `0('' 1 '1')`.
 */
export function parse(text: string): Item[] {
  const tokens: string[] = text.match(TOKEN) ?? []

  function readNode(): Item {
    const token = tokens.shift()
    if (!token || /^[()[\]!?]$/.test(token)) throw new Error(`A key is missing in "${text}".`)
    const item: Item = token === '-' ? { type: 'divider' } : { key: toKey(token) }
    while (tokens[0] === '!' || tokens[0] === '?') {
      Object.assign(item, tokens.shift() === '!' ? { disabled: true } : { isLeaf: false })
    }
    return item
  }

  function readList(end?: string): Item[] {
    const items: Item[] = []
    while (tokens[0] !== end) {
      if (take('[')) items.push({ ...readNode(), type: 'group', children: readList(']') })
      else items.push({ ...readNode(), ...(take('(') && { children: readList(')') }) })
    }
    tokens.shift()
    return items
  }

  const take = (token: string): boolean => tokens[0] === token && tokens.shift() === token

  return readList()
}

/** Makes keys from the same notation: `keys("a 1 '1'")` is `['a', 1, '1']`. */
export function keys(text: string): Key[] {
  return (text.match(TOKEN) ?? []).map(toKey)
}
