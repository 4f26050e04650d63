import { describe, expect, it } from 'vitest'
import { parse } from '../testing/notation'
import { connect, started } from './testing/example'

const TREE = 'a(1 2 3 b(4 5 6) 7) c d(8)'
const path = (text: string) => parse(text)

describe('keys that are not in the tree', () => {
  it('go to loadPaths together and once, and are put in place without their siblings', async () => {
    const options = { defaultCheckedKeys: [6, 'gone'], defaultSelectedKeys: [8] }
    const { store, server, rows, value, stateOf, onChecked } = await started(TREE, options)
    store.check(['c'])
    store.uncheck(['c'])
    expect([rows(), server.log()]).toEqual(['a c d …', '/, paths 6 gone 8'])
    expect([value(), stateOf('a'), stateOf('b'), store.tree.size]).toEqual([
      '6 gone',
      'mixed',
      'mixed',
      6,
    ])
    expect(onChecked).toHaveBeenCalledTimes(2)
    store.uncheck(['a'])
    expect(value()).toBe('gone')
  })

  it('stay after the paged ones until a page lists them', async () => {
    const { store, rows, expand, loadMore } = await started(TREE, { defaultCheckedKeys: [7, 3] })
    await expand('a')
    expect([rows(), store.getRow(1)!.setSize]).toEqual(['a 1 2 3 7 … c …', 5])
    await loadMore('a')
    expect(rows()).toBe('a 1 2 3 b 7 … c …')
    await loadMore('a')
    expect(rows()).toBe('a 1 2 3 b 7 c …')
  })

  it('can arrive ahead of the roots', async () => {
    const { store, server, rows } = connect(TREE, { defaultSelectedKeys: [8] })
    await server.call('paths 8').answer()
    expect([rows(), store.loading]).toEqual(['d …', true])
    await server.answerAll()
    expect([rows(), server.log()]).toEqual(['a c d …', '/, paths 8'])
  })

  it('are revealed when their path has come, with no request for a page', async () => {
    const { store, server, rows } = await started(TREE)
    store.reveal(5)
    await server.answerAll()
    expect([rows(), server.log()]).toEqual(['a b 5 … … c …', '/, paths 5'])
  })

  it('are asked for again when a reload drops them', async () => {
    const { store, server, stateOf } = await started(TREE, { defaultCheckedKeys: [8] })
    void store.load(null)
    await server.answerAll()
    expect([stateOf(8), server.log()]).toEqual(['checked', '/, paths 8, /, paths 8'])
  })

  it('of a new controlled value are asked for alone', async () => {
    const { store, server } = await started(TREE, { checkedKeys: ['gone'] })
    store.setOptions({ checkedKeys: ['gone', 4] })
    expect(server.log()).toBe('/, paths gone, paths 4')
  })

  it('move a node that an earlier answer put elsewhere', async () => {
    const { store, server, expand } = await started('a(b(1)) c(2)')
    await expand('a')
    server.items = parse('a(0) c(b(1))')
    store.reveal(1)
    await server.answerAll()
    expect(store.tree.getPath(1).map(({ key }) => key)).toEqual(['c', 'b', 1])
  })

  it('are aborted with the store', () => {
    const { store, server } = connect(TREE, { defaultCheckedKeys: [8] })
    store.destroy()
    expect(server.open()).toEqual([])
  })
})

describe('a snapshot', () => {
  it('is restored with one request for paths, and one for each open branch', async () => {
    const first = await started(TREE)
    await first.expand('a')
    await first.loadMore('a')
    await first.expand('b')
    await first.loadMore('b')
    first.store.check([6])
    first.store.focus(3)
    const { store, server, rows, value } = await started(TREE)
    store.restore(JSON.parse(JSON.stringify(first.store.snapshot())))
    await server.answerAll()
    expect([rows(), value(), store.focusedKey]).toEqual(['a 1 2 3 b 4 5 6 … … c …', '6', 3])
    expect(server.log()).toBe('/, paths 6 b 3, a, b')
  })
})

describe('bad paths', () => {
  it.each([
    [{ paths: [] }, 'loadPaths gave an object. Return an array of paths'],
    [path('a? 1'), 'loadPaths gave an object as a path'],
    [[['a', 1]], '"a" with no key'],
    [[path('a? b? 4'), path('d? b? 5')], 'contradict each other: a › b and d › b'],
    [[path('a? b? a? 4')], 'contradict each other: a and a › b › a'],
    [[path('4 b? a?')], 'a path through the leaf 4'],
  ])('%j are an error in the state, and change nothing', async (answer, message) => {
    const { store, server, value } = connect(TREE, { defaultCheckedKeys: [4, 5] })
    await server.call('/').answer()
    await server.call('paths 4 5').answer(answer)
    expect(store.error.message).toContain(message)
    expect([value(), store.tree.size, server.open()]).toEqual(['4 5', 2, []])
  })
})
