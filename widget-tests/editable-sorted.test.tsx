import { describe, expect, it, vi } from 'vitest'
import { act, press } from './testing/harness'
import { copyItem, ctrlOn, dataOf, fakeClipboard, renderPanes, said } from './testing/panes'
import { focused, row, shown } from './testing/render-tree'

const sort = (a, b) => a.label.localeCompare(b.label)

describe('pasting among sorted rows', () => {
  it.each([
    ['its own row', 'b', 'x', 'm(z c b) | y', 'Moved b to position 1 of 3 in m.'],
    ['a copy', 'b', 'c', 'm(z c b+) b | y', 'Copied b to position 1 of 3 in m.'],
    ['a row of another tree', 'y', 'x', 'm(z c y) b |', 'Moved y to position 2 of 3 in m.'],
  ])('adds %s to the parent, and says where it is shown', async (_, from, key, after, words) => {
    const { outline } = await renderPanes('m(z c) b', 'y', { left: { sort, copyItem } })
    await ctrlOn(row(from), key)
    await ctrlOn(row('z'), 'v')
    expect([outline(), said(), focused()[0]]).toEqual([after, words, from])
  })

  it('gives onDropData the parent', async () => {
    const [clipboard, onDropData] = [fakeClipboard(), vi.fn()]
    await renderPanes('m(z c) b', '', { left: { sort, onDropData } })
    clipboard.data = dataOf({ 'text/plain': 'note' })
    for (const name of ['c', 'b']) await ctrlOn(row(name), 'v', clipboard)
    expect(onDropData.mock.calls.map(([, place]) => place)).toEqual([{ into: 'm' }, { into: null }])
  })

  it('refuses a move to the parent that the row has', async () => {
    const { outline } = await renderPanes('m(z c)', '', { left: { sort } })
    await ctrlOn(row('z'), 'x')
    await ctrlOn(row('c'), 'v')
    expect([outline(), said()]).toEqual(['m(z c) |', 'Cannot move z there.'])
  })
})

it('among sorted rows, Alt + Up and Down do nothing, and indenting follows what is shown', async () => {
  const { outline } = await renderPanes('z(y) m b(c)', '', { left: { sort } })
  await act(() => row('m').focus())
  await press('{Alt>}{ArrowUp}{ArrowDown}{ArrowDown}{/Alt}')
  expect([outline(), focused()]).toEqual(['z(y) m b(c) |', 'm'])
  await press('{Alt>}{ArrowRight}{/Alt}')
  expect(outline()).toBe('z(y) b(c m) |')
  await press('{Alt>}{ArrowLeft}{/Alt}')
  expect([shown(), said()]).toEqual(['b c m z y', 'Moved m to position 2 of 3 at the top level.'])
})
