import { beforeEach, describe, expect, it, vi } from 'vitest'
import { sourceServer } from '../packages/core/src/testing/source-server'
import { act, fireEvent, user } from './testing/harness'
import { container, fakeLayout, focused, renderTree, row } from './testing/render-tree'

const leaves = (prefix: string) => Array.from({ length: 30 }, (_, at) => ({ key: prefix + at }))
const DATA = [...leaves('a'), { key: 'b', children: [{ key: 'c', children: leaves('c') }] }]
const topOf = (label: string) => row(label).getBoundingClientRect().top
const scrollTop = () => container().parentElement!.scrollTop

beforeEach(() => fakeLayout())

describe.each([undefined, 20])('scrollTo, with a rowHeight of %s', (rowHeight) => {
  it('expands the ancestors, scrolls, and leaves focus and selection alone', async () => {
    const { view } = await renderTree(DATA, { rowHeight })
    await user.click(row('a1'))
    await act(() => view().scrollTo('c20'))
    expect([topOf('c20'), focused()]).toEqual([90, 'a1'])
    expect(view().state).toMatchObject({ focusedKey: 'a1', selectedKeys: ['a1'] })
  })

  it.each([
    ['nearest', 100],
    ['start', 0],
    ['center', 90],
    ['end', 180],
  ])('puts a row that is in view where %s says', async (align, top) => {
    const { view } = await renderTree(DATA, { rowHeight })
    await act(() => view().scrollTo('a15', { align: 'start' }))
    await act(() => view().scrollTo('a20', { align }))
    expect(topOf('a20')).toBe(top)
  })

  it('wins over focus that is asked for with it', async () => {
    const { view } = await renderTree(DATA, { rowHeight })
    await act(() => {
      view().store.focus('a15')
      view().scrollTo('a15', { align: 'start' })
    })
    expect(topOf('a15')).toBe(0)
  })

  it('asks once for a controlled expansion, and scrolls when it comes', async () => {
    const onExpandedKeysChange = vi.fn()
    const { view, update } = await renderTree(DATA, {
      rowHeight,
      expandedKeys: [],
      onExpandedKeysChange,
    })
    await act(() => view().scrollTo('c20', { align: 'end' }))
    await update({ expandedKeys: [] })
    expect([scrollTop(), onExpandedKeysChange.mock.calls.length]).toEqual([0, 1])
    await update({ expandedKeys: onExpandedKeysChange.mock.calls[0][0] })
    expect(topOf('c20')).toBe(180)
  })

  it('waits for a node that comes with new data', async () => {
    const { view, update } = await renderTree(leaves('a'), { rowHeight })
    await act(() => view().scrollTo('c20'))
    await update({ data: DATA })
    expect(topOf('c20')).toBe(90)
  })

  it("fetches the path of a source's node, and scrolls when it arrives", async () => {
    const server = sourceServer(DATA, { pageSize: 30 })
    const { view } = await renderTree(null, { rowHeight, source: server.source, autoLoad: false })
    await act(() => server.call('/').answer())
    await act(() => view().scrollTo('c20', { align: 'end' }))
    expect(scrollTop()).toBe(0)
    await act(() => server.call('paths c20').answer())
    expect(topOf('c20')).toBe(180)
    await act(() => server.answerAll())
    expect([topOf('c20'), view().state.focusedKey]).toEqual([180, null])
  })

  it('waits for a filter that hides the node to be cleared', async () => {
    const { view, update } = await renderTree(DATA, { rowHeight, filter: 'a' })
    await act(() => view().scrollTo('c20'))
    await update({ filter: '' })
    expect(topOf('c20')).toBe(90)
  })

  it.each([
    ['turns the wheel', () => fireEvent.wheel(row('a1'))],
    ['presses a row', () => fireEvent.pointerDown(row('a1'))],
    ['types', () => fireEvent.keyDown(row('a1'), { key: 'Shift' })],
    ['is taken to another row', (view) => act(() => view.store.focus('a1'))],
    ['is shown another row', (view) => act(() => view.scrollTo('a1'))],
  ])('stops waiting when the user %s', async (_, interrupt) => {
    const { view, update } = await renderTree(leaves('a'), { rowHeight })
    await act(() => view().scrollTo('c20'))
    await interrupt(view())
    await update({ data: DATA })
    expect([scrollTop(), view().state.expandedKeys]).toEqual([0, []])
  })
})

it('scrollTo names an alignment that does not exist, and changes nothing', async () => {
  const { view } = await renderTree(DATA)
  expect(() => view().scrollTo('c20', { align: 'top' })).toThrow(/align is "top"/)
  expect(view().store.getExpandedKeys()).toEqual([])
})
