import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTree, createTreeEditor, createTreeStore } from '../index'

const anyKey = fc.oneof(
  fc.integer({ min: -40, max: 40 }),
  fc.integer({ min: -40, max: 40 }).map(String),
  fc.double({ noNaN: true }).map((key) => key + 0),
  fc.string({ unit: 'binary' }),
)

test('finds exactly the keys that are in the tree, as nodes come and go', () => {
  const toggles = fc.array(anyKey, { maxLength: 300, size: 'max' })
  const property = fc.property(toggles, (keys) => {
    const store = createTreeStore({ data: [] })
    const editor = createTreeEditor(store)
    const present = new Set()
    for (const key of keys) {
      if (present.delete(key)) editor.remove([key])
      else editor.insert([{ key, isLeaf: present.add(key).size % 3 > 0 }], { into: null })
    }
    expect(store.tree.size).toBe(present.size)
    expect(keys.map((key) => store.tree.getNode(key)?.key)).toEqual(
      keys.map((key) => (present.has(key) ? key : undefined)),
    )
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('finds keys that were made to collide', () => {
  // The table's own mixing of a whole number, undone, from hashes that share their low bits.
  const unmix = (hash) => {
    const product = Math.imul(hash ^ (hash >>> 13) ^ (hash >>> 26), 0xa5cb9243)
    return product ^ (product >>> 16) ^ 0x011c9dc5
  }
  const keys = Array.from({ length: 12_000 }, (_, at) => unmix(at << 17))
  const tree = createTree(keys.map((key) => ({ key })))
  expect(keys.map((key) => tree.getNode(key)?.index)).toEqual(keys.map((_, at) => at))
})
