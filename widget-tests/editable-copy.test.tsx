import { describe, expect, it, vi } from 'vitest'
import { fakeServer } from '../packages/core/src/testing/server'
import { act, press } from './testing/harness'
import { copyItem, ctrlOn, dataOf, fakeClipboard, said } from './testing/panes'
import {
  OPEN,
  container,
  focused,
  parse,
  renderEditable,
  row,
  shown,
  watchConsole,
} from './testing/render-tree'

async function copy(from: string, to: string) {
  await ctrlOn(row(from), 'c')
  await ctrlOn(row(to), 'v')
}

describe('copying rows', () => {
  it.each([
    ['goes into a branch', 'a b(c)', 'a', 'b', 'a b(c a+)'],
    ['goes after a leaf', 'a b c', 'a', 'b', 'a b a+ c'],
    ['goes after the copied row itself', 'a(b) c', 'a', 'a', 'a(b) a+(b+) c'],
    [
      'copies all below, and keeps an empty folder one',
      'a(b(c) d?()) e',
      'a',
      'e',
      'a(b(c) d?()) e a+(b+(c+) d+?())',
    ],
    ['never goes into itself', 'a(b(c))', 'a', 'b', 'a(b(c))'],
  ])('%s', async (_, items, from, to, after) => {
    const { view } = await renderEditable(items, { ...OPEN, copyItem })
    await copy(from, to)
    expect(view().editor.getData()).toEqual(parse(after))
  })

  it('is announced, focuses the copy, and is one undo step', async () => {
    await renderEditable('a b c(d)', {
      copyItem,
      selectionMode: 'multiple',
      defaultSelectedKeys: ['b', 'a'],
    })
    await ctrlOn(row('a'), 'c')
    expect([said(), shown('[data-cut]')]).toEqual(['Copied 2 items.', ''])
    await ctrlOn(row('c'), 'v')
    expect([shown(), focused()]).toEqual(['a b c d a+ b+', 'a+'])
    expect(said()).toBe('Copied 2 items to position 2 of 3 in c.')
    await press('{Control>}z')
    expect(shown()).toBe('a b c d')
  })

  it('can be pasted again and again', async () => {
    let count = 0
    const { view } = await renderEditable('a', { copyItem: () => ({ key: `n${++count}` }) })
    expect(view().state.canPaste).toBe(false)
    await act(() => view().runCommand('copy', 'a'))
    await act(() => view().runCommand('paste', 'a'))
    await act(() => view().runCommand('paste', 'a'))
    expect([shown(), view().state.canPaste]).toEqual(['a n2 n1', true])
  })

  it('leaves Ctrl + C to the browser without copyItem, even in a read-only tree', async () => {
    await renderEditable('a', { readOnly: true })
    expect([await ctrlOn(row('a'), 'c'), said()]).toEqual([true, ''])
  })

  it('tells canDrop that it is a copy', async () => {
    const canDrop = vi.fn(() => false)
    await renderEditable('a b', { copyItem, canDrop })
    await copy('a', 'b')
    expect(canDrop.mock.lastCall).toMatchObject([{ parent: null, index: 2, isCopy: true }])
    expect([shown(), said()]).toEqual(['a b', 'Cannot copy a there.'])
  })

  it('takes the rows that a filter hides below, and may itself be hidden', async () => {
    const { view } = await renderEditable('a(b c)', {
      copyItem,
      filter: 'b',
      matches: ({ key }) => key === 'b',
    })
    await copy('a', 'a')
    expect(view().editor.getData()).toEqual(parse('a(b c) a+(b+ c+)'))
    expect(said()).toBe('Copied a to position 2 of 2 at the top level.')
  })

  it('loads all below first, since no server knows the new keys', async () => {
    const { requests, loadChildren } = fakeServer()
    const { view } = await renderEditable('a? z', { copyItem, loadChildren })
    await copy('a', 'z')
    expect(said()).toBe('Loading a.')
    await act(() => requests[0].answer(parse('b? c')))
    await act(() => requests[1].answer(parse('d')))
    expect(view().editor.getData().at(-1)).toEqual(parse('a+?(b+?(d+) c+)')[0])
  })

  it('copies nothing if a load fails', async () => {
    const { requests, loadChildren } = fakeServer()
    await renderEditable('a? z', { copyItem, loadChildren })
    await copy('a', 'z')
    await act(() => requests[0].fail(new Error('offline')))
    expect([shown(), said()]).toEqual(['a z', 'Could not load a.'])
  })

  it('gives up on a tree that has no end', async () => {
    const loadChildren = async ({ key }) =>
      parse(Array.from({ length: 40 }, (_, at) => `${key}.${at}?`).join(' '))
    await renderEditable('a? z', { copyItem, loadChildren })
    await copy('a', 'z')
    expect([shown(), said()]).toEqual(['a z', 'There is too much to load in a.'])
  })

  it.each([
    ['keeps the key', (item) => item, /"a"/],
    ['gives nothing', () => undefined, /copyItem gave no item/],
  ])('reports a copyItem that %s, and changes nothing', async (_, copyItem, error) => {
    const lines = watchConsole()
    await renderEditable('a b', { copyItem })
    await copy('a', 'b')
    expect([shown(), lines]).toEqual(['a b', [expect.stringMatching(error)]])
  })
})

describe('the system’s clipboard', () => {
  const getDragData = (nodes) => ({ 'text/plain': nodes.map(({ label }) => label).join() })

  it.each(['c', 'x'])('gets the data of the rows on Ctrl + %s', async (key) => {
    const clipboard = fakeClipboard()
    await renderEditable('a b', {
      getDragData,
      selectionMode: 'multiple',
      defaultSelectedKeys: ['a', 'b'],
    })
    await ctrlOn(row('a'), key)
    expect([clipboard.data.getData('text/plain'), shown()]).toEqual(['a,b', 'a b'])
  })

  it('is left alone by a tree that has none of the options', async () => {
    const clipboard = fakeClipboard()
    clipboard.data = dataOf({ 'text/plain': 'mine' })
    await renderEditable('a b')
    await ctrlOn(row('a'), 'x')
    expect(clipboard.data.getData('text/plain')).toBe('mine')
  })

  it('gives files to onDropData, with the place, and their names stay text', async () => {
    const [clipboard, onDropData, canDropData] = [fakeClipboard(), vi.fn(), vi.fn(() => true)]
    clipboard.data = dataOf([new File([], '<img src=x>.txt')])
    await renderEditable('a(b) c', { onDropData, canDropData })
    await ctrlOn(row('a'), 'v', clipboard)
    expect(canDropData).toHaveBeenLastCalledWith(['Files'], { into: 'a' })
    expect(onDropData.mock.calls).toEqual([[clipboard.data, { into: 'a' }]])
    expect([said(), shown(), document.querySelector('img')]).toEqual([
      'Received <img src=x>.txt in a.',
      'a b c',
      null,
    ])
  })

  it.each([
    ['canDropData', { canDropData: () => false }, 'Cannot put that there.'],
    ['readOnly', { readOnly: true }, expect.stringMatching(/read.only/i)],
  ])('is refused by %s', async (_, options, words) => {
    const [clipboard, onDropData] = [fakeClipboard(), vi.fn()]
    clipboard.data = dataOf({ 'text/plain': 'note' })
    await renderEditable('a', { onDropData, ...options })
    await ctrlOn(row('a'), 'v', clipboard)
    expect([onDropData.mock.calls, said()]).toEqual([[], words])
  })

  it('decides between rows and data by which was copied last', async () => {
    const [clipboard, onDropData] = [fakeClipboard(), vi.fn()]
    await renderEditable('a b', { onDropData, getDragData })
    await ctrlOn(row('a'), 'x')
    await ctrlOn(row('b'), 'v', clipboard)
    await ctrlOn(row('b'), 'v', clipboard)
    expect([shown(), onDropData.mock.calls]).toEqual(['b a', []])

    await ctrlOn(row('b'), 'x')
    clipboard.data = dataOf({ 'text/plain': 'note' })
    await ctrlOn(row('a'), 'v', clipboard)
    expect([shown(), shown('[data-cut]')]).toEqual(['b a', ''])
    expect(onDropData.mock.calls).toEqual([[clipboard.data, { after: 'a' }]])
  })

  it('pastes into an empty tree, which Tab then stops on', async () => {
    const [clipboard, onDropData] = [fakeClipboard(), vi.fn()]
    clipboard.data = dataOf({ 'text/plain': 'note' })
    await renderEditable('', { onDropData })
    await ctrlOn(container(), 'v', clipboard)
    expect([container().tabIndex, onDropData.mock.lastCall[1]]).toEqual([0, { into: null }])
  })

  it('keeps the data until a branch has loaded', async () => {
    const [clipboard, onDropData, { requests, loadChildren }] = [
      fakeClipboard(),
      vi.fn(),
      fakeServer(),
    ]
    clipboard.data = dataOf({ 'text/plain': 'note' })
    await renderEditable('a?', { onDropData, loadChildren })
    await ctrlOn(row('a'), 'v', clipboard)
    clipboard.data.clearData()
    expect(onDropData).not.toHaveBeenCalled()
    await act(() => requests[0].answer([]))
    expect(onDropData.mock.lastCall[0].getData('text/plain')).toBe('note')
  })

  it('is left to the input that renames a row', async () => {
    const [clipboard, onDropData] = [fakeClipboard(), vi.fn()]
    clipboard.data = dataOf({ 'text/plain': 'note' })
    const { view } = await renderEditable('a', { onDropData })
    await act(() => view().startRename('a'))
    await ctrlOn(document.querySelector('input')!, 'v', clipboard)
    expect(onDropData).not.toHaveBeenCalled()
  })

  it('is read by the paste command, for a button', async () => {
    const onDropData = vi.fn()
    const { view } = await renderEditable('a', { onDropData })
    await navigator.clipboard.writeText('note')
    await act(() => view().runCommand('paste', 'a'))
    await act(() => vi.waitFor(() => expect(onDropData).toHaveBeenCalled()))
    expect(onDropData.mock.lastCall[0].getData('text/plain')).toBe('note')
  })

  it('takes only text from getDragData', async () => {
    const { view } = await renderEditable('a', { getDragData: () => ({ 'application/json': {} }) })
    expect(() => view().runCommand('copy', 'a')).toThrow(
      'getDragData gave an object for "application/json"',
    )
  })
})

it.each([
  ['dragGroup', 7, 'dragGroup is 7, and is ignored. Pass a string.'],
  ['copyItem', true, 'copyItem is true, and is ignored. Pass a function.'],
  ['getDragData', 'text', 'getDragData is "text", and is ignored. Pass a function.'],
])('ignores a %s of the wrong type, and warns once', async (name, value, warning) => {
  const lines = watchConsole()
  await renderEditable('a b', { [name]: value })
  await copy('a', 'b')
  expect([shown(), lines]).toEqual(['a b', [`Espalier: ${warning}`]])
})
