import { expect, test, vi } from 'vitest'
import { createTree, createTreeStore } from '../index'
import { watchConsole } from '../testing/page'

test('warns once for a store whose labels are in another field', () => {
  const lines = watchConsole()
  const store = createTreeStore({
    data: [
      { key: 'fr', title: 'France' },
      { key: 'es', title: 'Spain' },
    ],
  })
  store.setOptions({ data: [{ key: 'it', title: 'Italy' }] })
  expect(lines).toEqual([expect.stringMatching(/at fr .* getLabel: \(item\) => item\.title\.$/)])
})

test('warns of a divider that has children', () => {
  const lines = watchConsole()
  const data = [{ type: 'divider' }, { id: 'screen', type: 'divider', children: [{ id: 'oak' }] }]
  createTree(data)
  expect(lines).toEqual([expect.stringMatching(/at screen .* getIgnored: \(\) => false/)])
  expect(createTree(data.slice(1), { getIgnored: () => false }).size).toBe(2)
})

test.each([
  ['items with nothing but keys', [{ key: 'a', size: 1 }], {}],
  ['a title beside a name', [{ key: 'a', name: 'Ada', title: 'Countess' }], {}],
  ['your own getLabel', [{ key: 'a', title: 'A' }], { getLabel: () => undefined }],
  ['your own getIgnored', [{ children: [{ key: 'a' }] }], { getIgnored: () => true }],
  [
    'a getChildren that expects no divider',
    [{ type: 'divider' }],
    { getChildren: (item) => item.parts.slice() },
  ],
])('says nothing of %s', (_, data, options) => {
  const lines = watchConsole()
  createTree(data, options)
  expect(lines).toEqual([])
})

test('says nothing in production', () => {
  const lines = watchConsole()
  vi.stubEnv('NODE_ENV', 'production')
  createTree([
    { key: 'a', title: 'A' },
    { type: 'divider', children: [{ key: 'b' }] },
  ])
  vi.unstubAllEnvs()
  expect(lines).toEqual([])
})

test.each([
  [{ title: 'France', value: 'fr' }, 'value'],
  [{ parentId: 1, code: 'fr', ID: 2 }, 'ID'],
  [{ parent_id: 1, user_id: 2 }, 'user_id'],
])('the error for %j names the field to read as its key', (item, field) => {
  expect(() => createTree([item])).toThrow(
    `It has "${field}": pass getKey: (item) => item.${field}.`,
  )
})

test('the error for blank keys says so, and gives their positions', () => {
  expect(() => createTree([{ id: '' }, { id: 'a', children: [{ id: 'b' }, { id: '' }] }])).toThrow(
    'Duplicate key "" at item 0 and at a › item 1. It is blank',
  )
})
