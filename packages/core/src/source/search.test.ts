import { expect, it, vi } from 'vitest'
import { createTreeEditor } from '../index'
import { started, useSearchClock } from './testing/example'

useSearchClock()

const TREE = 'a(a1 a2 x1 b(b1 x2)) c d(x3)'

it('goes to the server after a pause, and leaves the rows until the latest answer comes', async () => {
  const { store, server, rows, type } = await started(TREE)
  store.setOptions({ filter: 'b' })
  vi.advanceTimersByTime(100)
  type('x')
  type(' x2 ')
  expect([rows(), store.searching, server.log()]).toEqual(['a c …', true, '/, search x, search x2'])
  await server.call('search x2').answer()
  await server.call('search x').answer()
  expect([rows(), store.searching, store.matchCount]).toEqual(['a b x2', false, 1])
  expect(store.getRows().map(({ matched }) => matched)).toEqual([false, false, true])
})

it('gives back the earlier view with no request, and frees what no value needs', async () => {
  const { store, server, rows, type, expand, onExpanded } = await started(TREE)
  await expand('a')
  const [before, size] = [store.getRows(), store.tree.size]
  type('x')
  await server.answerAll()
  expect(rows()).toBe('a x1 b x2 d x3')
  type('')
  expect([store.getRows(), store.tree.size]).toEqual([before, size])
  expect([server.log(), onExpanded.mock.calls.length]).toEqual(['/, a, search x', 1])
})

it('leaves a branch that it went through as not loaded', async () => {
  const { store, server, type } = await started(TREE)
  type('x1')
  await server.answerAll()
  type('')
  expect(store.tree.getNode('a')!.loaded).toBe(false)
})

it('checks no unseen sibling, and loses no earlier check', async () => {
  const { store, server, type, value, stateOf } = await started(TREE, { checkStrategy: 'parent' })
  type('x2')
  await server.answerAll()
  store.toggleChecked('a')
  type('x3')
  await server.answerAll()
  store.toggleChecked('x3')
  type('')
  expect([value(), stateOf('b'), stateOf('d')]).toEqual(['x2 x3', 'mixed', 'mixed'])
  expect(server.log()).toBe('/, search x2, search x3')
})

it('keeps the node of a pick that has not been passed back yet', async () => {
  const { store, server, type } = await started(TREE, { selectedKeys: [] })
  type('x3')
  await server.answerAll()
  store.batch(() => (store.select(['x3']), store.setOptions({ filter: '' })))
  store.setOptions({ selectedKeys: ['x3'] })
  expect([store.getRow('x3')!.selected, server.open()]).toEqual([true, []])
})

it('refuses to give up the rest of a checked branch', async () => {
  const { store, server, type, value } = await started(TREE, {
    checkStrategy: 'child',
    defaultCheckedKeys: ['a'],
  })
  type('x1')
  await server.answerAll()
  store.toggleChecked('x1')
  store.toggleChecked('a')
  expect(value()).toBe('a')
  type('')
  expect([value(), store.tree.getNode('x1')]).toEqual(['a', null])
})

it('checks a branch that matches whole, and lets it load', async () => {
  const { store, server, rows, type, value, expand } = await started('a(1 2 3)', {
    checkStrategy: 'parent',
  })
  type('a')
  await server.answerAll()
  await expand('a')
  store.toggleChecked('a')
  expect([rows(), value()]).toEqual(['a 1 2 …', 'a'])
})

it('keeps the rows when it fails, and forgets the failure with the text', async () => {
  const { store, server, rows, type } = await started(TREE)
  type('x')
  await server.call('search x').fail('down')
  vi.runAllTimers()
  expect([rows(), store.searching, store.searchError, server.open()]).toEqual([
    'a c …',
    false,
    'down',
    [],
  ])
  type('x3')
  expect([store.searching, store.searchError]).toEqual([true, undefined])
  await server.call('search x3').answer(null)
  expect(store.searchError.message).toContain('search gave null')
})

it('is asked again after a reload, and under another sourceKey', async () => {
  const { store, server, rows, type } = await started(TREE)
  type('x3')
  await server.answerAll()
  for (const change of [() => store.load(null), () => store.setOptions({ sourceKey: 2 })]) {
    void change()
    await server.answerAll()
    vi.runAllTimers()
    await server.answerAll()
    expect(rows()).toBe('d x3')
  }
})

it('keeps what has been edited, so that it can be undone', async () => {
  const { store, server, type } = await started(TREE)
  const editor = createTreeEditor(store)
  type('x')
  await server.answerAll()
  editor.remove(['x2'])
  type('')
  editor.undo()
  expect(store.tree.getPath('x2').map(({ key }) => key)).toEqual(['a', 'b', 'x2'])
})

it('filters what is loaded if the source has no search', async () => {
  const { store, rows, type } = await started(TREE, {}, { hasSearch: false })
  type('c')
  expect([rows(), store.searching]).toEqual(['c', false])
})
