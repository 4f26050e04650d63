import { expect, test } from 'vitest'
import { createTree, createTreeEditor, createTreeStore } from '../index'
import { refusal } from '../testing/example'
import type { Item } from '../testing/notation'

function chain(levels: number): Item[] {
  let items: Item[] = [{ key: levels - 1 }]
  for (let key = levels - 2; key >= 0; key--) items = [{ key, children: items }]
  return items
}

const siblings = (length: number, fields?: Item): Item[] =>
  Array.from({ length }, (_, key) => ({ key, ...fields }))

test('works through 100,000 levels', () => {
  const last = 99_999
  const store = createTreeStore({ data: chain(100_000) })
  const editor = createTreeEditor(store)
  expect([store.tree.maxLevel, store.tree.getPath(last).length]).toEqual([last, 100_000])
  store.reveal(last)
  store.check([last])
  store.focus(last)
  expect(store.getRows(-1)).toMatchObject([{ key: last, focused: true, checkState: 'checked' }])
  expect([store.getRowIndex(last), store.getRows().length]).toEqual([last, 100_000])
  expect(store.getCheckedKeys('parent')).toEqual([0])
  store.restore(store.snapshot())
  store.setOptions({ filter: String(last) })
  expect([store.matchCount, store.rowCount]).toEqual([1, 100_000])

  refusal('too-large', () => editor.insert([{ key: 'deeper' }], { into: last }))
  editor.move([last], { into: null })
  expect(store.rowCount).toBe(1)
  editor.undo()
  store.collapse('all')
  expect([store.rowCount, store.focusedKey]).toEqual([1, 0])
})

test('works through 1,000,000 siblings', () => {
  const data = [{ key: 'top', children: siblings(1_000_000) }]
  const store = createTreeStore({ data, selectionMode: 'multiple', defaultExpandedKeys: ['top'] })
  store.check(['top'])
  store.uncheck([500_000])
  store.moveFocus('last')
  expect(store.getRows(-1)).toMatchObject([{ focused: true, posInSet: 1e6, setSize: 1e6 }])
  expect(store.getCheckedKeys()).toHaveLength(999_999)
  store.selectRange(800_000)
  expect(store.getSelectedKeys()).toHaveLength(200_000)
  createTreeEditor(store).remove([500_000])
  expect(store.getCheckedKeys('parent')).toEqual(['top'])
})

test('steps over 200,000 disabled siblings in a row', () => {
  const tree = createTree([{ key: 'a' }, ...siblings(200_000, { disabled: true }), { key: 'z' }])
  expect([tree.getNext('a')!.key, tree.getPrev('z')!.key]).toEqual(['z', 'a'])
  expect(tree.check('all', []).checkedKeys).toEqual(['a', 'z'])
})

test('refuses one level more, with a message of readable length', () => {
  expect(refusal('too-large', () => createTree(chain(100_001))).length).toBeLessThan(300)
})

test('refuses more than 5,000,000 nodes before it reads them', () => {
  refusal('too-large', () => createTree(new Array(5_000_001)))
})

test('refuses children that never end long before keys built from paths fill the memory', () => {
  let read = 0
  const options = {
    getChildren: () => [{ name: 'left' }, { name: 'right' }],
    getKey: ({ name }, _, parent) => (read++, `${parent?.key}/${name}`),
  }
  expect(refusal('too-large', () => createTree([{ name: 'a' }], options)).length).toBeLessThan(2000)
  expect(read).toBeLessThan(10_000)
})
