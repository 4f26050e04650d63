import { stickyRows } from '@espalier/core'
import { describe, expect, it, vi } from 'vitest'
import { sourceServer } from '../packages/core/src/testing/source-server'
import { act, press, screen, user } from './testing/harness'
import {
  OPEN,
  enter,
  fakeLayout,
  focused,
  renderEditable,
  renderTree,
  row,
  scrollTo,
  selected,
  shown,
} from './testing/render-tree'

const sort = (a, b) => a.label.localeCompare(b.label, 'en', { numeric: true })
const SORTED = { ...OPEN, sort }
const alt = (arrow: string) => `{Alt>}{Arrow${arrow}}{/Alt}`
const said = () => screen.getByRole('status').textContent
const topOf = (label: string) => row(label).getBoundingClientRect().top

/** From `99` down to `0`. */
const leaves = Array.from({ length: 100 }, (_, at) => 99 - at).join(' ')

describe('a sorted tree', () => {
  it('takes keys, letters and ranges in the order of the rows', async () => {
    await renderTree('c b2(y x) a b1', { ...SORTED, selectionMode: 'multiple' })
    await enter()
    const visited = [focused()]
    for (const key of ['b', '{ArrowDown}', '{ArrowRight}', '{End}', '{ArrowUp}']) {
      await press(key)
      visited.push(focused())
    }
    expect(visited.join(' ')).toBe('a b1 b2 x c y')
    expect(row('x').getAttribute('aria-posinset')).toBe('1')
    await user.click(row('x'))
    await press('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
    expect(selected()).toBe('x y c')
  })

  it('keeps focus and selection when the sort goes and comes', async () => {
    const { update } = await renderTree('c(z y) b a', SORTED)
    await user.click(row('y'))
    await update({ sort: undefined })
    expect([shown(), focused(), selected()]).toEqual(['c z y b a', 'y', 'y'])
    await update({ sort })
    expect([shown(), focused(), selected()]).toEqual(['a b c y z', 'y', 'y'])
  })

  it('renders the sticky ancestors of the rows in view, and scrolls to a row', async () => {
    fakeLayout()
    const options = { ...SORTED, rowHeight: 20, sticky: stickyRows() }
    const { view } = await renderTree(`z(y) b(d c(${leaves})) a`, options)
    await act(() => scrollTo(1060))
    expect([shown(), topOf('50')]).toEqual([expect.stringMatching(/^a b c 45 46 /), 0])
    await act(() => view().scrollTo(10, { align: 'start' }))
    expect(topOf('10')).toBe(40)
  })
})

describe('guides in a sorted tree', () => {
  const drawn = ({ rows }) =>
    rows.map((row) => row.guides.map((on) => (on ? '|' : '.')).join('') + row.label).join(' ')

  it('end at the last row, as the sort, a filter and a new name change it', async () => {
    const { view, update } = await renderEditable('r(d(x2 x1) c(x3) e)', OPEN)
    await update({ sort })
    expect(drawn(view())).toBe('r |c |.x3 |d ||x1 |.x2 .e')
    await act(() => view().startRename('c'))
    await press('f{Enter}')
    expect(drawn(view())).toBe('r |d ||x1 |.x2 |e .f ..x3')
    await update({ filter: 'x' })
    expect(drawn(view())).toBe('r |d ||x1 |.x2 .f ..x3')
  })

  it("follow a source's order where a branch has several pages", async () => {
    const { source, answerAll } = sourceServer('b(z y) a(w v u)')
    const options = { source, sort, autoLoad: false, defaultExpandedKeys: ['a', 'b'] }
    const { view } = await renderTree(null, options)
    await act(answerAll)
    await user.click(row('Load more'))
    await act(answerAll)
    expect(drawn(view())).toBe('a |w |v .u b |y .z')
  })
})

describe('editing a sorted tree', () => {
  it('moves nothing on Alt + Up or Down', async () => {
    const onDataChange = vi.fn()
    await renderEditable('c b a', { sort, onDataChange })
    await enter('b' + alt('Up') + alt('Down'))
    expect([shown(), focused(), onDataChange.mock.calls]).toEqual(['a b c', 'b', []])
  })

  it('keeps the edits and their history when the sort goes', async () => {
    const { update } = await renderEditable('c b a', { sort })
    await enter('{Delete}')
    await update({ sort: undefined })
    expect(shown()).toBe('c b')
    await press('{Control>}z{/Control}')
    expect(shown()).toBe('c b a')
  })

  it('indents into the row above, and says where the row is shown', async () => {
    await renderEditable('d(x) c b(y a)', SORTED)
    await enter('c' + alt('Right'))
    expect([shown(), said()]).toEqual(['b a c y d x', 'Moved c to position 2 of 3 in b.'])
    await press('{ArrowUp}' + alt('Left'))
    expect([shown(), focused(), said()]).toEqual([
      'a b c y d x',
      'a',
      expect.stringContaining('position 1 of 3'),
    ])
  })

  it('pastes a copy beside its original', async () => {
    await renderEditable('c a b', { sort, copyItem: ({ key }) => ({ key: `${key}2` }) })
    await enter('{Control>}cv{/Control}')
    expect([shown(), focused()]).toEqual(['a a2 b c', 'a2'])
  })

  describe.each([undefined, 20])('with a rowHeight of %s', (rowHeight) => {
    it('follows a row to where its new name puts it, and back on undo', async () => {
      fakeLayout()
      await renderEditable(leaves, { sort, rowHeight })
      await enter('{F2}50a{Enter}')
      expect(focused()).toBe('50a')
      expect(topOf('50a')).toSatisfy((top: number) => top >= 0 && top <= 180)
      await press('{Control>}z{/Control}')
      expect([focused(), topOf('0')]).toEqual(['0', 0])
    })

    it('stays at a row whose click has ended the rename', async () => {
      fakeLayout()
      await renderEditable(leaves, { sort, rowHeight })
      await enter('{F2}50a')
      await user.click(row('3'))
      expect([focused(), topOf('3')]).toEqual(['3', 40])
    })
  })
})
