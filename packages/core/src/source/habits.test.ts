// What impatient users and ordinary back ends do, and trees often get wrong.
import { expect, it, vi } from 'vitest'
import { createTreeSource } from '../index'
import { settled } from '../testing/server'
import { connect, started, useSearchClock } from './testing/example'

useSearchClock()

it('asks once for a branch that is toggled again and again while it loads', async () => {
  const { store, server, rows } = await started('a(1 2)')
  for (let count = 0; count < 5; count++) store.toggleExpanded('a')
  await server.answerAll()
  expect([rows(), server.log()]).toEqual(['a 1 2', '/, a'])
})

it.each(['answer', 'fail'] as const)(
  'ignores the late %s of a request that a reload replaced',
  async (end) => {
    const { store, server, rows } = await started('a(old)')
    store.expand(['a'])
    const first = server.call('a')
    server.items[0].children = [{ key: 'new' }]
    void store.load('a')
    await server.answerAll()
    await (end === 'fail' ? first.fail(first.signal.reason) : first.answer())
    expect([rows(), store.getRow('a')!.error]).toEqual(['a new', undefined])
  },
)

it('keeps what is open and checked further down when the roots are reloaded', async () => {
  const { store, server, rows, value } = await started('a(b(1 2))', {
    defaultExpandedKeys: ['a', 'b'],
  })
  store.check([2])
  void store.load(null)
  await server.answerAll()
  expect([rows(), value()]).toEqual(['a b 1 2', '2'])
})

it('unchecks a folder that has turned out to be empty', async () => {
  const { store, expand, value } = await started('a(b?() c)')
  await expand('a')
  store.check(['a'])
  await expand('b')
  expect(value()).toBe('a b c')
  store.toggleChecked('a')
  expect(value()).toBe('')
})

it('asks once for a saved key that the server gives back as a number, and warns of it', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store, server } = connect('a(1)', { defaultCheckedKeys: ['1'] })
  await server.call('paths 1').answer([[{ key: 'a', isLeaf: false }, { key: 1 }]])
  await server.answerAll()
  expect([store.getCheckedKeys(), server.log()]).toEqual([['1'], '/, paths 1'])
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})

it.each([
  ['numbers that count down to 0', [1, 0]],
  ['BigInts', [1n, 2n]],
  ['dates', [new Date(1), new Date(2)]],
  ['objects', [{ after: [1n, new Date(1)] }, { after: [1n, new Date(2)] }]],
  ['URLs', [new URL('https://example.com/?page=2'), new URL('https://example.com/?page=3')]],
  ['query strings', [new URLSearchParams('page=2'), new URLSearchParams('page=3')]],
  ['Maps', [new Map([['id', 1]]), new Map([['id', 2]])]],
])('follows cursors that are %s', async (_, cursors: unknown[]) => {
  const source = createTreeSource({
    async loadChildren(_, { cursor }) {
      const page = cursors.indexOf(cursor) + 1
      return { items: [{ key: page }], next: cursors[page] }
    },
  })
  const { store, rows, more } = connect('', { source })
  await settled()
  await store.load(more(null).key)
  expect(more(null).error).toBeUndefined()
  await store.load(more(null).key)
  expect(rows()).toBe('0 1 2')
})

it('takes pages from a cache that adds each to the same array', async () => {
  const items: object[] = []
  const loadChildren = async () => ({ items, next: items.push({ key: items.length }) % 3 || null })
  const { store, rows, more } = connect('', { source: createTreeSource({ loadChildren }) })
  await settled()
  while (more(null)) await store.load(more(null).key)
  expect([rows(), items.length]).toEqual(['0 1 2', 3])
})

it('shows the error of a function that throws instead of rejecting', async () => {
  const throwing = (error: string) => () => {
    throw error
  }
  const source = createTreeSource({
    loadChildren: throwing('No roots'),
    search: throwing('No search'),
  })
  const { store, type } = connect('', { source })
  type('a')
  await settled()
  expect([store.error, store.searchError, store.loading]).toEqual(['No roots', 'No search', false])
})

it('does not search for spaces, nor again for a space after the text', async () => {
  const { server, type } = await started('a(b)')
  type('  ')
  type('b')
  await server.answerAll()
  type('b ')
  expect(server.log()).toBe('/, search b')
})
