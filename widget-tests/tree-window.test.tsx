import { describe, expect, it } from 'vitest'
import { act, press, render, user } from './testing/harness'
import {
  Tree,
  container,
  enter,
  fakeLayout,
  focused,
  renderTree,
  row,
  scrollTo,
  shown,
  watchConsole,
} from './testing/render-tree'

const numbers = (count: number) => Array.from({ length: count }, (_, key) => ({ key }))
const range = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, at) => start + at).join(' ')
const topOf = (label: string) => row(label).getBoundingClientRect().top
const WINDOWED = { rowHeight: 20 }

describe('rowHeight', () => {
  it('renders the first 50 rows until measured', async () => {
    await renderTree(numbers(1000), WINDOWED)
    expect(shown()).toBe(range(0, 50))
  })

  it("supplies the spacing, and merges the user's style", async () => {
    await renderTree(numbers(1000), { ...WINDOWED, treeProps: { style: { color: 'red' } } })
    expect(container().style).toMatchObject({ height: '20000px', color: 'red' })
  })

  it('follows scrolling, and leaves rowCount and getRows whole', async () => {
    fakeLayout()
    const lines = watchConsole()
    const { view } = await renderTree(numbers(1000), WINDOWED)
    expect(shown()).toBe(range(0, 15))
    await act(() => scrollTo(2000))
    expect([shown('[tabindex="-1"]'), topOf('100')]).toEqual([range(95, 115), 0])
    expect([view().rowCount, view().getRows(500, 501)[0].key]).toEqual([1000, 500])
    expect(view().getRows(100, 101)[0]).toBe(view().rows.find(({ key }) => key === 100))
    expect(lines).toEqual([])
  })

  it.each([2000, 19_000])('keeps the focused row mounted, out of sight, at %i px', async (top) => {
    fakeLayout()
    await renderTree(numbers(1000), WINDOWED)
    await act(() => scrollTo(10_000))
    await user.click(row('500'))
    await act(() => scrollTo(top))
    expect([focused(), topOf(String(top / 20))]).toEqual(['500', 0])
    expect(topOf('500') <= -20 || topOf('500') >= 200).toBe(true)
    await press('{ArrowDown}')
    expect([focused(), topOf('501')]).toEqual(['501', 90])
  })

  it('reaches the last of a million rows under the height that browsers allow', async () => {
    fakeLayout()
    await renderTree(numbers(1_000_000), WINDOWED)
    expect(parseFloat(container().style.height)).toBeLessThan(17_000_000)
    await enter('{End}')
    expect([focused(), topOf('999999')]).toEqual(['999999', 180])
    await press('{Home}')
    expect([focused(), topOf('0')]).toEqual(['0', 0])
  })

  it('centres a far row that the store focuses, and scrolls the least for a near one', async () => {
    fakeLayout()
    const { view } = await renderTree(numbers(1000), WINDOWED)
    await act(() => view().store.focus(700))
    expect(topOf('700')).toBe(90)
    await act(() => view().store.focus(706))
    expect([topOf('706'), view().tabStopIndex]).toEqual([180, 706])
  })

  it('shows what is left when the data shrinks under the window', async () => {
    fakeLayout()
    const { update } = await renderTree(numbers(1000), WINDOWED)
    await act(() => scrollTo(10_000))
    await update({ data: numbers(3) })
    expect(shown()).toBe('0 1 2')
  })

  it('still describes the members of a heading that has scrolled away', async () => {
    fakeLayout()
    await renderTree([{ key: 'g', type: 'group', children: numbers(1000) }], WINDOWED)
    await act(() => scrollTo(10_000))
    expect(row('500').getAttribute('aria-description')).toBe('g')
    expect(row('500').hasAttribute('aria-describedby')).toBe(false)
  })

  it.each([
    ['rows of another height', { rowHeight: 28 }, /rowHeight is 28.*20px/],
    [
      'a tree that scrolls itself',
      { ...WINDOWED, treeProps: { style: { overflowY: 'auto' } } },
      /inside a scrolling element/,
    ],
  ])('warns once of %s', async (_, options, message) => {
    fakeLayout()
    const lines = watchConsole()
    await renderTree(numbers(100), options)
    await act(() => scrollTo(400))
    expect(lines).toEqual([expect.stringMatching(message)])
  })

  it.each([0, -1, NaN, '28px'])('refuses %s', async (rowHeight) => {
    watchConsole()
    await expect(render(<Tree data={[]} rowHeight={rowHeight} />)).rejects.toThrow(/rowHeight is/)
  })
})
