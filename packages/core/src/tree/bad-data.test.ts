import { describe, expect, test } from 'vitest'
import { createTree, createTreeStore } from '../index'
import { example, refusal, text } from '../testing/example'
import { parse, type Item } from '../testing/notation'

const BAD_DATA = [
  ['an object for the array', { key: 'a' }, 'invalid-data', /array as data, not an object/],
  ['text for the array', 'a', 'invalid-data', /array as data/],
  ['a null item', [{ key: 'a', children: [{ key: 'b' }, null] }], 'invalid-data', /a › item 1/],
  ['a hole', new Array(1), 'invalid-data', /item 0/],
  ['an object for children', [{ key: 'a', children: {} }], 'invalid-data', /children of a/],
  ['text for children', [{ key: 'a', children: 'bc' }], 'invalid-data', /children of a/],
  ['an object for a key', [{ key: {} }], 'invalid-data', /item 0 is an object/],
  ['NaN for a key', [{ key: NaN }], 'invalid-data', /item 0 is NaN/],
  ['no key', [{ key: 'a', children: [{ label: 'B' }] }], 'missing-key', /a › item 0.*getKey/],
  ['one key twice', parse('a(b) c(b)'), 'duplicate-key', /"b" at a › b and at c › b/],
] as const

describe.each(BAD_DATA)('data with %s', (_, data, code, message) => {
  test('is refused with its cause and place', () => {
    expect(refusal(code, () => createTree(data as never))).toMatch(message)
  })

  test('leaves a store as it was, and usable', () => {
    const { store, rows, value, listener } = example('x(y)')
    refusal(code, () => store.setOptions({ data: data as never, filter: 'y' }))
    expect(listener).not.toHaveBeenCalled()
    store.check(['y'])
    expect([rows(), value()]).toEqual(['x', 'x y'])
  })
})

test('tells data that contains itself from an item that is used twice', () => {
  const loop: Item = { key: 'a', children: [] }
  loop.children!.push({ key: 'b', children: [loop] })
  expect(refusal('cycle', () => createTree([loop]))).toContain('a › b › a')
  const twice = { key: 'a' }
  refusal('duplicate-key', () => createTree([twice, twice]))
})

test('finds a cycle at once even when its keys never repeat', () => {
  const loop: Item = { children: [] }
  loop.children!.push({ children: [{ children: [loop] }] })
  let count = 0
  refusal('cycle', () => createTree([loop], { getKey: () => count++ }))
  expect(count).toBeLessThan(20)
})

test('writes nothing to frozen items or to instances of a class', () => {
  class Place {
    readonly #code: string
    constructor(
      code: string,
      readonly children?: readonly Place[],
    ) {
      this.#code = code
      Object.freeze(this)
    }
    get id() {
      return this.#code
    }
  }
  const data = Object.freeze([new Place('a', Object.freeze([new Place('b')]))])
  const store = createTreeStore({ data, defaultExpandedKeys: 'all', filter: 'b' })
  store.check(['b'])
  expect(store.getCheckedKeys()).toEqual(['a', 'b'])
  expect(store.getRows()[0].data).toBe(data[0])
})

test.each(['__proto__', 'constructor', '"] <b>', 'all', '.*'])(
  'takes %s as any other key',
  (key) => {
    const store = createTreeStore({ data: [{ key, children: [{ key: 'b' }] }, { key: 'c' }] })
    store.toggleExpanded(key)
    store.toggleChecked(key)
    store.toggleSelected(key)
    expect(text(store.getRows())).toBe(`${key} b c`)
    expect(store.getRow(key)).toMatchObject({ label: key, selected: true })
    expect(store.getCheckedKeys()).toEqual([key, 'b'])
  },
)
