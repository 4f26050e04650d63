import { createTree, createTreeStore } from '@espalier/core'
import { expect, it, vi } from 'vitest'
import { createDirectoryLoader, readDirectory, writeDirectory } from './fs/index'
import { fromParentIds, fromPaths, map, move, validate } from './index'
import { parse, treeError } from './testing/outline'
import { scratch } from './testing/scratch'

const labels = (store) => store.getRows().map((row) => row.label)

it('gives trees that createTree reads with no options', () => {
  const rows = [
    { '\uFEFFid': '2', parentId: '1' },
    { '\uFEFFid': '1', parentId: '' },
  ]
  expect(createTree(fromParentIds(rows)).getParent('2').key).toBe('1')
  expect(createTree(fromPaths(['a/b', 'c/b'])).getPath('c/b')).toHaveLength(2)
  const foreign = { code: 1, parts: [{ code: 2 }] }
  const mapped = map(foreign, ({ code }) => ({ key: code }), {
    childrenField: 'parts',
    into: 'children',
  })
  expect(createTree(mapped).getChild(1).key).toBe(2)
})

it('gives edits that the store takes as new data', () => {
  const data = parse('a(b) c')
  const store = createTreeStore({ data, defaultExpandedKeys: ['a', 'c'] })
  store.setOptions({ data: move(data, 'b', { into: 'c' }) })
  expect(labels(store)).toEqual(['a', 'c', 'b'])
})

it.each([[[null]], [[{}]], [[{ id: {} }]], [[{ id: 1, children: 'x' }]], [parse('a(a)')]])(
  'reports the code that createTree throws for %j',
  (data) => expect(() => createTree(data)).toThrow(treeError(validate(data)[0].code)),
)

it('loads a directory into the store, folder by folder', async () => {
  const root = await scratch()
  await writeDirectory(fromPaths(['src/empty/', 'src/a.ts', 'z.md']), root)
  const store = createTreeStore({
    data: await readDirectory(root, { depth: 1 }),
    loadChildren: createDirectoryLoader(root),
  })
  expect(labels(store)).toEqual(['src', 'z.md'])
  store.expand(['src'])
  await vi.waitFor(() => expect(labels(store)).toEqual(['src', 'a.ts', 'empty', 'z.md']))
  await store.load('src/empty')
  expect(store.tree.getNode('src/empty')).toMatchObject({ loaded: true, isLeaf: false })
})
